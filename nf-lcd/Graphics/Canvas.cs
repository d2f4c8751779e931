using System;

namespace NfLcd
{
    /// <summary>
    /// Something to draw on: a graphic display, or one band of it. The origin is the top left pixel. Any <see cref="int"/>
    /// is a safe coordinate or size, what falls outside is clipped, and no call allocates.
    /// </summary>
    public abstract partial class Canvas
    {
        // What Paint can do with an area, besides filling it with a grey.
        private const int Inverted = -2;
        private const int Changed = -3;

        private Surface _surface;
        private Rotation _rotation;
        private bool _closed;

        // The clip rectangle, in the user's coordinates. Right and bottom edges are exclusive throughout.
        private int _left, _top, _right, _bottom;

        internal Canvas()
        {
        }

        /// <summary>Gets the width in pixels, as rotated.</summary>
        public int Width => IsSideways ? _surface.Height : _surface.Width;

        /// <summary>Gets the height in pixels, as rotated.</summary>
        public int Height => IsSideways ? _surface.Width : _surface.Height;

        /// <summary>Gets or sets how later drawing is turned. What is drawn already stays. Setting it removes the clip rectangle.</summary>
        public Rotation Rotation
        {
            get => _rotation;
            set
            {
                _rotation = (uint)value > 3 ? throw Guard.OutOfRange((int)value, 0, 3, nameof(Rotation)) : value;
                ResetClip();
            }
        }

        private bool IsSideways => ((int)_rotation & 1) != 0;

        /// <summary>Confines later drawing to a rectangle, in place of any earlier one.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        public void SetClip(int x, int y, int width, int height)
        {
            ResetClip();
            int right = Fit((long)x + width);
            int bottom = Fit((long)y + height);
            if (!Clip(ref x, ref y, ref right, ref bottom))
            {
                x = y = right = bottom = 0;
            }

            Confine(x, y, right, bottom);
        }

        /// <summary>Removes the clip rectangle.</summary>
        public virtual void ResetClip() => Confine(0, 0, Width, Height);

        /// <summary>Finds the first column from <paramref name="x"/> on where grey images draw and scroll fastest.</summary>
        /// <param name="x">A column.</param>
        /// <returns>That column, or on an ST7529 one of the next two.</returns>
        public int SnapToGrid(int x) => _surface is GreySurface grey ? Fit((long)x + ((6 - grey.Pad - (x % 3)) % 3)) : x;

        /// <summary>Fills everything within the clip rectangle.</summary>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void Clear(int grey = Grey.Blank) => FillRectangle(0, 0, int.MaxValue, int.MaxValue, grey);

        /// <summary>Reads a pixel of the picture drawn so far.</summary>
        /// <param name="x">The column.</param>
        /// <param name="y">The row.</param>
        /// <returns>Its grey, which on a mono display is 0 or 31; 0 outside the clip rectangle.</returns>
        public int GetPixel(int x, int y)
        {
            int right = x + 1;
            int bottom = y + 1;
            if (!Begin(x, y, right, bottom, 0))
            {
                return Grey.Blank;
            }

            Turn(ref x, ref y, ref right, ref bottom);
            return _surface.Get(x, y);
        }

        /// <summary>Sets a pixel.</summary>
        /// <param name="x">The column.</param>
        /// <param name="y">The row.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void SetPixel(int x, int y, int grey = Grey.Dark)
        {
            if (Begin(x, y, x + 1, y + 1, grey))
            {
                Plot(x, y, grey);
                Paint(x, y, x + 1, y + 1, Changed);
            }
        }

        /// <summary>Fills a rectangle.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        public void FillRectangle(int x, int y, int width, int height, int grey = Grey.Dark) => PaintArea(x, y, width, height, grey, grey);

        /// <summary>Replaces each grey <c>g</c> in a rectangle with <c>31 - g</c>.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        public void Invert(int x, int y, int width, int height) => PaintArea(x, y, width, height, 0, Inverted);

        /// <summary>
        /// Moves the contents of a rectangle within it, and fills what they leave. A vertical move of a display's whole
        /// scroll area is done by the controller where it can, so the next flush sends only the new rows.
        /// </summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="dx">How far to move right; negative moves left.</param>
        /// <param name="dy">How far to move down; negative moves up.</param>
        /// <param name="grey">The grey to fill with, 0 to 31.</param>
        /// <exception cref="NotSupportedException">The canvas is a band, which has no earlier picture to move.</exception>
        public virtual void Scroll(int x, int y, int width, int height, int dx, int dy, int grey = Grey.Blank)
        {
            int right = Fit((long)x + width);
            int bottom = Fit((long)y + height);
            if (!Begin(x, y, right, bottom, grey) || !Clip(ref x, ref y, ref right, ref bottom) || (dx | dy) == 0)
            {
                return;
            }

            if (dx <= x - right || dx >= right - x || dy <= y - bottom || dy >= bottom - y)
            {
                FillRectangle(x, y, right - x, bottom - y, grey);
                return;
            }

            int left = x, top = y, glassRight = right, glassBottom = bottom, glassDx = dx, glassDy = dy;
            Turn(ref left, ref top, ref glassRight, ref glassBottom);
            for (Rotation turned = Rotation.None; turned < _rotation; turned++)
            {
                int across = glassDx;
                glassDx = -glassDy;
                glassDy = across;
            }

            if (glassDx != 0 || glassRight - left != _surface.Width || !TryRoll(top, glassBottom, glassDy))
            {
                _surface.Move(Max(left, left + glassDx), Max(top, top + glassDy), Min(glassRight, glassRight + glassDx), Min(glassBottom, glassBottom + glassDy), glassDx, glassDy);
                MarkChanged(left, top, glassRight, glassBottom);
            }

            FillRectangle(dx > 0 ? x : right + dx, y, Max(dx, -dx), bottom - y, grey);
            FillRectangle(x, dy > 0 ? y : bottom + dy, right - x, Max(dy, -dy), grey);
        }

        /// <summary>Cuts a coordinate down to an <see cref="int"/> that is still on the same side of the screen.</summary>
        internal static int Fit(long value) => (int)value == value ? (int)value : value > 0 ? int.MaxValue : int.MinValue;

        internal static int Min(int a, int b) => a < b ? a : b;

        internal static int Max(int a, int b) => a > b ? a : b;

        internal void Attach(Surface surface)
        {
            _surface = surface;
            ResetClip();
        }

        internal void Close() => _closed = true;

        /// <summary>Learns that an area of the glass has been drawn on.</summary>
        internal abstract void MarkChanged(int left, int top, int right, int bottom);

        /// <summary>Rolls whole rows of the glass in hardware, if the controller can do so for just these.</summary>
        internal virtual bool TryRoll(int top, int bottom, int dy) => false;

        internal void Confine(int left, int top, int right, int bottom)
        {
            _left = left;
            _top = top;
            _right = right;
            _bottom = bottom;
        }

        internal bool Clip(ref int left, ref int top, ref int right, ref int bottom)
        {
            left = Max(left, _left);
            top = Max(top, _top);
            right = Min(right, _right);
            bottom = Min(bottom, _bottom);
            return left < right && top < bottom;
        }

        /// <summary>Takes a rectangle from the user's coordinates to the glass's.</summary>
        internal void Turn(ref int left, ref int top, ref int right, ref int bottom) =>
            Turn((int)_rotation, _surface.Width, _surface.Height, ref left, ref top, ref right, ref bottom);

        /// <summary>Takes a rectangle from the glass's coordinates to the user's.</summary>
        internal void TurnBack(ref int left, ref int top, ref int right, ref int bottom) =>
            Turn(-(int)_rotation & 3, Width, Height, ref left, ref top, ref right, ref bottom);

        /// <summary>Turns a rectangle clockwise onto a screen of the given size.</summary>
        private static void Turn(int quarters, int width, int height, ref int left, ref int top, ref int right, ref int bottom)
        {
            int l = left, t = top, r = right, b = bottom;
            switch (quarters)
            {
                case 1: left = width - b; top = l; right = width - t; bottom = r; break;
                case 2: left = width - r; top = height - b; right = width - l; bottom = height - t; break;
                case 3: left = t; top = height - r; right = b; bottom = height - l; break;
            }
        }

        /// <summary>Checks a call's grey, and tells whether its bounds may touch the clip rectangle.</summary>
        private bool Begin(int left, int top, int right, int bottom, int grey)
        {
            if ((uint)grey > Grey.Dark || _closed)
            {
                throw _closed ? Guard.Disposed() : Guard.OutOfRange(grey, Grey.Blank, Grey.Dark, nameof(grey));
            }

            return top < _bottom && bottom > _top && left < _right && right > _left;
        }

        private void PaintArea(int x, int y, int width, int height, int grey, int paint)
        {
            int right = Fit((long)x + width);
            int bottom = Fit((long)y + height);
            if (Begin(x, y, right, bottom, grey))
            {
                Paint(x, y, right, bottom, paint);
                Paint(x, y, right, bottom, Changed);
            }
        }

        private void PaintFar(long left, long top, long right, long bottom, int paint) => Paint(Fit(left), Fit(top), Fit(right), Fit(bottom), paint);

        /// <summary>Clips and turns an area, then fills it with a grey, inverts it or marks it as changed.</summary>
        private void Paint(int left, int top, int right, int bottom, int paint)
        {
            // Clip, written out: every span of every shape passes here, and its five calls would double the cost.
            if (left < _left)
            {
                left = _left;
            }

            if (right > _right)
            {
                right = _right;
            }

            if (top < _top)
            {
                top = _top;
            }

            if (bottom > _bottom)
            {
                bottom = _bottom;
            }

            if (left >= right || top >= bottom)
            {
                return;
            }

            if (_rotation != Rotation.None)
            {
                Turn(ref left, ref top, ref right, ref bottom);
            }

            if (paint >= 0)
            {
                _surface.Fill(left, top, right, bottom, paint);
            }
            else if (paint == Changed)
            {
                MarkChanged(left, top, right, bottom);
            }
            else
            {
                _surface.Invert(left, top, right, bottom);
            }
        }

        private void Plot(int x, int y, int grey)
        {
            if (y < _top || y >= _bottom || x < _left || x >= _right)
            {
                return;
            }

            Surface surface = _surface;
            switch (_rotation)
            {
                case Rotation.None: surface.Set(x, y, grey); break;
                case Rotation.Clockwise90: surface.Set(surface.Width - 1 - y, x, grey); break;
                case Rotation.Clockwise180: surface.Set(surface.Width - 1 - x, surface.Height - 1 - y, grey); break;
                default: surface.Set(y, surface.Height - 1 - x, grey); break;
            }
        }
    }
}
