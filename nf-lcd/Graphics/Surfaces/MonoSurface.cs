using System;
using System.Runtime.CompilerServices;

namespace NfLcd
{
    /// <summary>
    /// A mono picture of up to 32 rows, one word a column with the top row in bit 0, so that nothing drawn straddles a page.
    /// Changes lock this object, which lets a flush on another thread compare and send a picture that holds still.
    /// </summary>
    internal sealed class MonoSurface : Surface
    {
        internal readonly int[] Columns;

        private const int DarkFrom = 16;

        internal MonoSurface(int width)
            : base(width, 32, width / 2)
        {
            Columns = new int[width];
        }

        internal static int Rows(int top, int bottom) => (-1 << top) & ~(-2 << (bottom - 1));

        internal static int RollUp(int column, int rows) => (column << -rows) | (int)((uint)column >> rows);

        internal override int Get(int x, int y) => ((Columns[x] >> y) & 1) * Grey.Dark;

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal override void Set(int x, int y, int grey)
        {
            int[] columns = Columns;
            columns[x] = grey < DarkFrom ? columns[x] & ~(1 << y) : columns[x] | (1 << y);
        }

        internal override void Fill(int left, int top, int right, int bottom, int grey)
        {
            int rows = Rows(top, bottom);
            Change(left, right, ~rows, grey < DarkFrom ? 0 : rows);
        }

        internal override void Invert(int left, int top, int right, int bottom) => Change(left, right, -1, Rows(top, bottom));

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal override void Move(int left, int top, int right, int bottom, int dx, int dy)
        {
            int[] columns = Columns;
            int rows = Rows(top, bottom);
            int step = dx > 0 ? -1 : 1;
            int end = dx > 0 ? left - 1 : right;
            for (int x = dx > 0 ? right - 1 : left; x != end; x += step)
            {
                columns[x] = (columns[x] & ~rows) | ((dy < 0 ? columns[x - dx] >> -dy : columns[x - dx] << dy) & rows);
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal override void DrawColumns(ushort[] columns, int index, int firstBit, int left, int top, int right, int bottom, int ink, int paper)
        {
            bool opaque = ink >= 0 && paper >= 0;
            if (opaque && ink < DarkFrom == paper < DarkFrom)
            {
                Fill(left, top, right, bottom, ink);
                return;
            }

            int[] target = Columns;
            int rows = Rows(top, bottom);

            // Dividing and multiplying move the bits in half the instructions of two shifts by a variable.
            int down = 1 << top;
            int up = 1 << firstBit;
            if (opaque)
            {
                int keep = ~rows;
                int flip = ink < DarkFrom ? rows : 0;
                for (int x = left; x < right; x++)
                {
                    target[x] = (target[x] & keep) | (((columns[index++] / up * down) & rows) ^ flip);
                }
            }
            else
            {
                int flip = ink < 0 ? rows : 0;
                int fill = (ink < 0 ? paper : ink) < DarkFrom ? 0 : rows;
                for (int x = left; x < right; x++)
                {
                    int old = target[x];
                    target[x] = old ^ ((old ^ fill) & (((columns[index++] / up * down) & rows) ^ flip));
                }
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Change(int left, int right, int keep, int flip)
        {
            int[] columns = Columns;
            if ((keep | flip) == 0)
            {
                Array.Clear(columns, left, right - left);
                return;
            }

            for (; left < right; left++)
            {
                columns[left] = (columns[left] & keep) ^ flip;
            }
        }
    }
}
