using System;

namespace NfLcd
{
    /// <summary>The parts of a framebuffer that await a flush, as a few rectangles of words.</summary>
    internal sealed class DirtyRegion
    {
        /// <summary>Left, top, right and bottom of each rectangle; right and bottom are exclusive.</summary>
        internal readonly byte[] Edges = new byte[4 * Capacity];

        /// <summary>The number of <see cref="Edges"/> in use.</summary>
        internal int Length;

        private const int Capacity = 6;

        // Setting up a window costs about as much time as sending this many words.
        private const int WindowWords = 32;

        internal void Add(int left, int top, int right, int bottom)
        {
            byte[] edges = Edges;
            int area = (right - left) * (bottom - top);
            int best = -1;
            int leastWaste = Length == edges.Length ? int.MaxValue : WindowWords;
            for (int i = Length - 4; i >= 0; i -= 4)
            {
                int l = edges[i], t = edges[i + 1], r = edges[i + 2], b = edges[i + 3];
                int growth = (((right > r ? right : r) - (left < l ? left : l)) * ((bottom > b ? bottom : b) - (top < t ? top : t))) - ((r - l) * (b - t));
                if (growth == 0)
                {
                    return;
                }

                if (growth - area < leastWaste)
                {
                    leastWaste = growth - area;
                    best = i;
                }
            }

            if (best >= 0)
            {
                // The union is added afresh, since it may now swallow others.
                left = Canvas.Min(left, edges[best]);
                top = Canvas.Min(top, edges[best + 1]);
                right = Canvas.Max(right, edges[best + 2]);
                bottom = Canvas.Max(bottom, edges[best + 3]);
                Array.Copy(edges, Length -= 4, edges, best, 4);
                Add(left, top, right, bottom);
                return;
            }

            int end = Length;
            edges[end] = (byte)left;
            edges[end + 1] = (byte)top;
            edges[end + 2] = (byte)right;
            edges[end + 3] = (byte)bottom;
            Length = end + 4;
        }

        /// <summary>Follows the rows from top to bottom as they roll up.</summary>
        internal void RollUp(int top, int bottom, int rows)
        {
            byte[] edges = Edges;
            for (int i = 0; i < Length; i += 4)
            {
                int t = edges[i + 1], b = edges[i + 3];
                if (b <= top || t >= bottom)
                {
                    continue;
                }

                // A rectangle that the roll would tear takes in the whole area.
                bool torn = t < top || b > bottom || (t < top + rows && b > top + rows);
                int shift = t < top + rows ? bottom - top - rows : -rows;
                edges[i + 1] = (byte)(torn ? Canvas.Min(t, top) : t + shift);
                edges[i + 3] = (byte)(torn ? Canvas.Max(b, bottom) : b + shift);
            }
        }
    }
}
