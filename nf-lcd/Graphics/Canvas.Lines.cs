namespace NfLcd
{
    // Shapes with straight edges. Two coordinates can lie 2^32 apart, so products of distances are unsigned 64-bit.
    public abstract partial class Canvas
    {
        /// <summary>Draws a line, both ends included.</summary>
        /// <param name="x0">The first point's column.</param>
        /// <param name="y0">The first point's row.</param>
        /// <param name="x1">The second point's column.</param>
        /// <param name="y1">The second point's row.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawLine(int x0, int y0, int x1, int y1, int grey = Grey.Dark)
        {
            // Rows first: in band mode most lines miss the band.
            int top = y0 < y1 ? y0 : y1;
            int bottom = After(y0 < y1 ? y1 : y0);
            if (!Begin(_left, top, _right, bottom, grey))
            {
                return;
            }

            int left = x0 < x1 ? x0 : x1;
            int right = After(x0 < x1 ? x1 : x0);
            if (x0 == x1 || y0 == y1)
            {
                Paint(left, top, right, bottom, grey);
            }
            else
            {
                long width = x0 < x1 ? (long)x1 - x0 : (long)x0 - x1;
                long height = y0 < y1 ? (long)y1 - y0 : (long)y0 - y1;
                int step = x0 < x1 == y0 < y1 ? 1 : -1;
                if (height > width)
                {
                    DrawRuns(true, top, y0 < y1 ? x0 : x1, height, width, step, Max(top, _top), Min(bottom, _bottom), grey);
                }
                else
                {
                    DrawRuns(false, left, x0 < x1 ? y0 : y1, width, height, step, Max(left, _left), Min(right, _right), grey);
                }
            }

            Paint(left, top, right, bottom, Changed);
        }

        /// <summary>Draws the outline of a rectangle, just inside its edges.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawRectangle(int x, int y, int width, int height, int grey = Grey.Dark)
        {
            long right = (long)x + width;
            long bottom = (long)y + height;
            if (Begin(x, y, Fit(right), Fit(bottom), grey) && width > 0 && height > 0)
            {
                PaintFar(x, y, right, y + 1, grey);
                PaintFar(x, bottom - 1, right, bottom, grey);
                PaintFar(x, y, x + 1, bottom, grey);
                PaintFar(right - 1, y, right, bottom, grey);
                PaintFar(x, y, right, bottom, Changed);
            }
        }

        /// <summary>Draws the outline of a triangle.</summary>
        /// <param name="x0">The first point's column.</param>
        /// <param name="y0">The first point's row.</param>
        /// <param name="x1">The second point's column.</param>
        /// <param name="y1">The second point's row.</param>
        /// <param name="x2">The third point's column.</param>
        /// <param name="y2">The third point's row.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, int grey = Grey.Dark)
        {
            DrawLine(x0, y0, x1, y1, grey);
            DrawLine(x1, y1, x2, y2, grey);
            DrawLine(x2, y2, x0, y0, grey);
        }

        /// <summary>Fills a triangle, its outline included.</summary>
        /// <param name="x0">The first point's column.</param>
        /// <param name="y0">The first point's row.</param>
        /// <param name="x1">The second point's column.</param>
        /// <param name="y1">The second point's row.</param>
        /// <param name="x2">The third point's column.</param>
        /// <param name="y2">The third point's row.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, int grey = Grey.Dark)
        {
            if (y0 > y1 || y1 > y2)
            {
                // Again with two corners exchanged, until they are in order from the top.
                if (y0 > y1)
                {
                    FillTriangle(x1, y1, x0, y0, x2, y2, grey);
                }
                else
                {
                    FillTriangle(x0, y0, x2, y2, x1, y1, grey);
                }

                return;
            }

            DrawTriangle(x0, y0, x1, y1, x2, y2, grey);
            for (int y = Max(y0, _top), end = Min(y2, _bottom); y < end; y++)
            {
                int a = PastEdge(x0, y0, x2, y2, y);
                int b = y < y1 ? PastEdge(x0, y0, x1, y1, y) : PastEdge(x1, y1, x2, y2, y);
                Paint(a < b ? a : b, y, a < b ? b : a, y + 1, grey);
            }

            Paint(Min(x0, Min(x1, x2)), y0, After(Max(x0, Max(x1, x2))), y2, Changed);
        }

        private static int After(int coordinate) => coordinate == int.MaxValue ? coordinate : coordinate + 1;

        /// <summary>Finds the first pixel of a row that lies to the right of a downward edge.</summary>
        private static int PastEdge(int x0, int y0, int x1, int y1, int y)
        {
            // Measured from the edge's left end, so that the division rounds to the left.
            ulong product = x0 < x1 ? (ulong)((long)y - y0) * (ulong)((long)x1 - x0) : (ulong)((long)y1 - y) * (ulong)((long)x0 - x1);
            return After((int)((x0 < x1 ? x0 : x1) + (long)(product / (ulong)((long)y1 - y0))));
        }

        /// <summary>Draws the visible part of a sloping line as runs along its longer axis; each pixel is the one nearest to the line.</summary>
        private void DrawRuns(bool steep, int start, int across, long length, long rise, int step, int from, int end, int grey)
        {
            ulong progress = ((ulong)((long)from - start) * (ulong)rise) + (ulong)(length / 2);
            across = (int)(across + (step * (long)(progress / (ulong)length)));

            // How much more must be risen before the line moves across.
            long remaining = length - (long)(progress % (ulong)length);
            for (; from < end; across += step)
            {
                if (remaining <= rise)
                {
                    remaining += length - rise;
                    if (steep)
                    {
                        Plot(across, from++, grey);
                    }
                    else
                    {
                        Plot(from++, across, grey);
                    }

                    continue;
                }

                long run = (remaining + rise - 1) / rise;
                int next = run < end - from ? from + (int)run : end;
                remaining += length - (run * rise);
                if (steep)
                {
                    Paint(across, from, across + 1, next, grey);
                }
                else
                {
                    Paint(from, across, next, across + 1, grey);
                }

                from = next;
            }
        }
    }
}
