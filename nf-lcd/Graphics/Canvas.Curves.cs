namespace NfLcd
{
    // Round shapes. A pixel is inside if its centre is within the radius plus a half, and on the outline if
    // a pixel beside, above or below it is not. Only visible rows are worked out, so size costs no time.
    public abstract partial class Canvas
    {
        /// <summary>Draws the outline of a circle.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radius">The distance from the centre to the edge.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawCircle(int centerX, int centerY, int radius, int grey = Grey.Dark) =>
            DrawRound(centerX, centerY, centerX, centerY, radius, radius, false, grey);

        /// <summary>Fills a circle.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radius">The distance from the centre to the edge.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillCircle(int centerX, int centerY, int radius, int grey = Grey.Dark) =>
            DrawRound(centerX, centerY, centerX, centerY, radius, radius, true, grey);

        /// <summary>Draws the outline of an ellipse.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radiusX">The distance from the centre to the left and right edges.</param>
        /// <param name="radiusY">The distance from the centre to the top and bottom edges.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawEllipse(int centerX, int centerY, int radiusX, int radiusY, int grey = Grey.Dark) =>
            DrawRound(centerX, centerY, centerX, centerY, radiusX, radiusY, false, grey);

        /// <summary>Fills an ellipse.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radiusX">The distance from the centre to the left and right edges.</param>
        /// <param name="radiusY">The distance from the centre to the top and bottom edges.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillEllipse(int centerX, int centerY, int radiusX, int radiusY, int grey = Grey.Dark) =>
            DrawRound(centerX, centerY, centerX, centerY, radiusX, radiusY, true, grey);

        /// <summary>Draws the outline of a rectangle with round corners.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="cornerRadius">The corners' radius, reduced to what fits.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int cornerRadius, int grey = Grey.Dark) =>
            DrawRounded(x, y, width, height, cornerRadius, false, grey);

        /// <summary>Fills a rectangle with round corners.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="cornerRadius">The corners' radius, reduced to what fits.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillRoundedRectangle(int x, int y, int width, int height, int cornerRadius, int grey = Grey.Dark) =>
            DrawRounded(x, y, width, height, cornerRadius, true, grey);

        /// <summary>Draws part of a circle's outline.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radius">The distance from the centre to the edge.</param>
        /// <param name="startAngle">Where it starts, in degrees clockwise from three o'clock.</param>
        /// <param name="sweepAngle">How far it goes, in degrees; negative is anticlockwise.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void DrawArc(int centerX, int centerY, int radius, int startAngle, int sweepAngle, int grey = Grey.Dark) =>
            DrawSector(centerX, centerY, radius, startAngle, sweepAngle, false, grey);

        /// <summary>Fills a slice of a circle.</summary>
        /// <param name="centerX">The centre's column.</param>
        /// <param name="centerY">The centre's row.</param>
        /// <param name="radius">The distance from the centre to the edge.</param>
        /// <param name="startAngle">Where it starts, in degrees clockwise from three o'clock.</param>
        /// <param name="sweepAngle">How far it goes, in degrees; negative is anticlockwise.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillArc(int centerX, int centerY, int radius, int startAngle, int sweepAngle, int grey = Grey.Dark) =>
            DrawSector(centerX, centerY, radius, startAngle, sweepAngle, true, grey);

        private void DrawRounded(int x, int y, int width, int height, int radius, bool filled, int grey)
        {
            int side = Min(width, height);
            radius = side > 0 ? Max(0, Min(radius, (side - 1) / 2)) : -1;
            DrawRound((long)x + radius, (long)y + radius, (long)x + width - 1 - radius, (long)y + height - 1 - radius, radius, radius, filled, grey);
        }

        /// <summary>Draws four quarter ellipses, given by their centres, and the straight edges between them.</summary>
        private void DrawRound(long left, long top, long right, long bottom, int radiusX, int radiusY, bool filled, int grey)
        {
            int outerTop = Fit(top - radiusY);
            int outerBottom = Fit(bottom + radiusY + 1);
            if (!Begin(_left, outerTop, _right, outerBottom, grey) || (radiusX | radiusY) < 0)
            {
                return;
            }

            // A mono picture is stored by columns, where a vertical span is one word.
            if (_surface is MonoSurface != IsSideways)
            {
                DrawSpans(true, top, left, bottom, right, radiusY, radiusX, Max(Fit(left - radiusX), _left), Min(Fit(right + radiusX + 1), _right), filled, grey);
            }
            else
            {
                DrawSpans(false, left, top, right, bottom, radiusX, radiusY, Max(outerTop, _top), Min(outerBottom, _bottom), filled, grey);
            }

            PaintFar(left - radiusX, outerTop, right + radiusX + 1, outerBottom, Changed);
        }

        private void DrawSpans(bool transposed, long left, long top, long right, long bottom, int radiusX, int radiusY, int y, int end, bool filled, int grey)
        {
            for (int next, outer = 1; y < end; y = next)
            {
                // The rows between the centres are all alike.
                bool straight = y > top && y < bottom;
                int dy = straight ? 0 : (int)(y <= top ? top - y : y - bottom);
                next = !straight ? y + 1 : bottom < end ? (int)bottom : end;
                outer = Curve.Reach(radiusX, radiusY, dy, outer);
                long start = left - outer;
                if (!filled && (straight || dy != radiusY))
                {
                    int inner = straight ? outer : Curve.OutlineStart(radiusX, radiusY, dy, outer);
                    Span(transposed, start, left - inner, y, next, grey);
                    start = right + inner;
                }

                Span(transposed, start, right + outer, y, next, grey);
            }
        }

        private void Span(bool transposed, long first, long last, int y, int next, int grey)
        {
            if (transposed)
            {
                Paint(y, Fit(first), next, Fit(last + 1), grey);
            }
            else
            {
                Paint(Fit(first), y, Fit(last + 1), next, grey);
            }
        }

        private void DrawSector(int x, int y, int radius, int start, int sweep, bool filled, int grey)
        {
            int top = Fit((long)y - radius);
            int bottom = Fit((long)y + radius + 1);
            if (!Begin(_left, top, _right, bottom, grey) || radius < 0 || sweep == 0)
            {
                return;
            }

            sweep = Max(-360, Min(sweep, 360));
            start = (start % 360) + Min(sweep, 0) + 720;
            sweep = Max(sweep, -sweep);

            // Up to a half turn, a slice is what lies on the inner side of both its edges.
            if (sweep > 180)
            {
                DrawSector(x, y, radius, start + 180, sweep - 180, filled, grey);
                sweep = 180;
            }

            int startX = Curve.Sine(start + 90);
            int startY = Curve.Sine(start);
            int endX = Curve.Sine(start + sweep + 90);
            int endY = Curve.Sine(start + sweep);
            for (int row = Max(top, _top), end = Min(bottom, _bottom), outer = 1; row < end; row++)
            {
                long dy = (long)row - y;
                long low = -radius;
                long high = radius;
                Curve.Bound(startY, startX * dy, ref low, ref high);
                Curve.Bound(-endY, -endX * dy, ref low, ref high);
                if (low > high)
                {
                    continue;
                }

                int distance = (int)(dy < 0 ? -dy : dy);
                outer = Curve.Reach(radius, radius, distance, outer);
                int inner = filled ? 0 : Curve.OutlineStart(radius, radius, distance, outer);
                low = low < -outer ? -outer : low;
                high = high > outer ? outer : high;
                if (inner > 0)
                {
                    Span(false, x + low, x + (high < -inner ? high : -inner), row, row + 1, grey);
                    low = low < inner ? inner : low;
                }

                Span(false, x + low, x + high, row, row + 1, grey);
            }

            PaintFar((long)x - radius, top, x + 1L + radius, bottom, Changed);
        }
    }
}
