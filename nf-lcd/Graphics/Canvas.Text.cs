using System;

namespace NfLcd
{
    // Text. The visible columns of a line are gathered from the font, and drawn as a bitmap, a scratch line at a time.
    public abstract partial class Canvas
    {
        // Made on first use.
        private char[] _digits;

        /// <summary>Draws text. A line feed starts a new line, and a character that the font lacks shows as its replacement mark.</summary>
        /// <param name="x">The column that each line starts at, is centred on or ends before.</param>
        /// <param name="y">The top row.</param>
        /// <param name="text">The text.</param>
        /// <param name="font">The font.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        /// <param name="background">The grey behind the glyphs, or <see cref="Grey.None"/> to leave what is there.</param>
        /// <param name="scale">A whole magnification; below 1 nothing is drawn.</param>
        /// <param name="alignment">Where each line stands.</param>
        public void DrawText(int x, int y, string text, Font font, int grey = Grey.Dark, int background = Grey.None, int scale = 1, TextAlignment alignment = TextAlignment.Left)
        {
            CheckText(font, grey, background, alignment);
            int length = Font.LengthOf(text);
            long top = y;
            for (int start = 0, end; start < length && top < _bottom; start = end + 1, top += (long)font.Height * scale)
            {
                end = Font.LineEnd(text, start, length);
                DrawTextLine(text, null, start, end, font, x, top, grey, background, scale, alignment);
            }
        }

        /// <summary>Draws one line of text from an array, so that changing text needs no new string.</summary>
        /// <param name="x">The column that the line starts at, is centred on or ends before.</param>
        /// <param name="y">The top row.</param>
        /// <param name="text">The characters.</param>
        /// <param name="length">How many of them to draw, from the first.</param>
        /// <param name="font">The font.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        /// <param name="background">The grey behind the glyphs, or <see cref="Grey.None"/> to leave what is there.</param>
        /// <param name="scale">A whole magnification; below 1 nothing is drawn.</param>
        /// <param name="alignment">Where each line stands.</param>
        public void DrawText(int x, int y, char[] text, int length, Font font, int grey = Grey.Dark, int background = Grey.None, int scale = 1, TextAlignment alignment = TextAlignment.Left)
        {
            CheckText(font, grey, background, alignment);
            if (text == null || (uint)length > (uint)text.Length)
            {
                throw text == null ? new ArgumentNullException(nameof(text)) : Guard.OutOfRange(length, 0, text.Length, nameof(length));
            }

            DrawTextLine(null, text, 0, length, font, x, y, grey, background, scale, alignment);
        }

        /// <summary>Draws text in a box, breaking lines at spaces, or within a word that is wider than the box.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The box's width.</param>
        /// <param name="text">The text.</param>
        /// <param name="font">The font.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        /// <param name="background">The grey behind the glyphs, or <see cref="Grey.None"/> to leave what is there.</param>
        /// <param name="scale">A whole magnification; below 1 nothing is drawn.</param>
        /// <param name="alignment">Where each line stands.</param>
        public void DrawWrappedText(int x, int y, int width, string text, Font font, int grey = Grey.Dark, int background = Grey.None, int scale = 1, TextAlignment alignment = TextAlignment.Left)
        {
            CheckText(font, grey, background, alignment);
            int length = Font.LengthOf(text);
            long anchor = x + ((long)width * (int)alignment / 2);
            long top = y;
            for (int start = 0, next; start < length && top < _bottom && scale > 0; start = next, top += (long)font.Height * scale)
            {
                DrawTextLine(text, null, start, font.Wrap(text, start, length, width / scale, out next), font, anchor, top, grey, background, scale, alignment);
            }
        }

        /// <summary>Draws a number without making a string.</summary>
        /// <param name="x">The column that it starts at, is centred on or ends before.</param>
        /// <param name="y">The top row.</param>
        /// <param name="value">The number. It is rounded half away from zero.</param>
        /// <param name="font">The font.</param>
        /// <param name="width">The characters to fill, up to 20: aligned right if positive, left if negative; 0 for as many as it takes. A number that does not fit shows # for each digit.</param>
        /// <param name="decimals">The digits after the point, 0 to 9.</param>
        /// <param name="grey">The grey, 0 to 31.</param>
        /// <param name="background">The grey behind the glyphs, or <see cref="Grey.None"/> to leave what is there.</param>
        /// <param name="scale">A whole magnification; below 1 nothing is drawn.</param>
        /// <param name="alignment">Where each line stands.</param>
        public void DrawNumber(int x, int y, double value, Font font, int width = 0, int decimals = 0, int grey = Grey.Dark, int background = Grey.None, int scale = 1, TextAlignment alignment = TextAlignment.Left)
        {
            CheckText(font, grey, background, alignment);
            DrawTextLine(null, _digits ??= new char[Digits.MaxLength], 0, Digits.Format(_digits, value, width, decimals, false), font, x, y, grey, background, scale, alignment);
        }

        /// <summary>Draws the characters from start to just before end, of whichever source is not null.</summary>
        internal void DrawTextLine(string text, char[] chars, int start, int end, Font font, long x, long y, int ink, int paper, int scale, TextAlignment alignment, int maxColumns = int.MaxValue)
        {
            int height = font.Height;
            long bottom = y + ((long)height * scale);
            if (y >= _bottom || bottom <= _top || scale < 1)
            {
                return;
            }

            if (alignment != TextAlignment.Left)
            {
                x -= (long)font.Gather(text, chars, start, end, 0, int.MaxValue, 0, null) * scale * (int)alignment / 2;
            }

            // The columns and rows of the unscaled line that the clip rectangle lets through.
            long skip = x < _left ? (_left - x) / scale : 0;
            long limit = (_right - x + scale - 1) / scale;
            limit = limit < maxColumns ? limit : maxColumns;
            if (limit <= skip)
            {
                return;
            }

            int firstRow = y < _top ? (int)((_top - y) / scale) : 0;
            int endRow = bottom > _bottom ? (int)((_bottom - y + scale - 1) / scale) : height;
            ushort[] columns = _surface.Scratch;
            for (int first = (int)skip, count = columns.Length; count == columns.Length && first < limit; first += count)
            {
                int last = limit - first < count ? (int)limit : first + count;
                long left = x + ((long)first * scale);
                for (int row = firstRow, rows; row < endRow; row += rows)
                {
                    int layer = row / AssetData.LayerRows;
                    int firstBit = row % AssetData.LayerRows;
                    rows = Min(AssetData.LayerRows - firstBit, endRow - row);
                    count = font.Gather(text, chars, start, end, first, last, layer, columns);
                    if (count <= 0)
                    {
                        return;
                    }

                    long top = y + ((long)row * scale);
                    if (font.IsSmooth && _surface is GreySurface grey)
                    {
                        font.Gather(text, chars, start, end, first, last, AssetData.Layers(height) + layer, grey.LowPlane ??= new ushort[columns.Length]);
                        DrawSmoothColumns(grey.LowPlane, count, firstBit, rows, left, top, scale, ink, paper);
                    }
                    else
                    {
                        DrawColumns(columns, 0, count, firstBit, rows, left, top, scale, ink, paper);
                    }
                }

                PaintFar(left, y, left + ((long)count * scale), bottom, Changed);
            }
        }

        internal void CheckText(Font font, int grey, int background, TextAlignment alignment)
        {
            if (font == null || (uint)grey > Grey.Dark || (uint)(background + 1) > Grey.Dark + 1 || (uint)alignment > 2 || _closed)
            {
                Begin(0, 0, 0, 0, grey);
                Guard.NotNull(font, nameof(font));
                Guard.Range(background, Grey.None, Grey.Dark, nameof(background));
                Guard.Range((int)alignment, 0, 2, nameof(alignment));
            }
        }

        private static int Blend(int under, int ink, int thirds) => ((under * (3 - thirds)) + (ink * thirds) + 1) / 3;

        private void DrawSmoothColumns(ushort[] low, int count, int firstBit, int rows, long x, long y, int scale, int ink, int paper)
        {
            ushort[] high = _surface.Scratch;
            if (paper >= 0)
            {
                DrawColumns(low, 0, count, firstBit, rows, x, y, scale, Blend(paper, ink, 1), paper);
                DrawColumns(high, 0, count, firstBit, rows, x, y, scale, Blend(paper, ink, 2), Grey.None);
            }

            for (int i = 0; i < count; i++)
            {
                // With no background, each edge pixel is mixed with whatever lies under it.
                int edges = paper >= 0 ? 0 : ((high[i] ^ low[i]) >> firstBit) & ((1 << rows) - 1);
                for (int row = 0; edges != 0; row++, edges >>= 1)
                {
                    if ((edges & 1) != 0)
                    {
                        BlendSquare(x + ((long)i * scale), y + ((long)row * scale), scale, ink, 1 + ((high[i] >> (firstBit + row)) & 1));
                    }
                }

                high[i] &= low[i];
            }

            DrawColumns(high, 0, count, firstBit, rows, x, y, scale, ink, Grey.None);
        }

        private void BlendSquare(long left, long top, int size, int ink, int thirds)
        {
            int right = left + size < _right ? (int)(left + size) : _right;
            int bottom = top + size < _bottom ? (int)(top + size) : _bottom;
            for (int y = top > _top ? (int)top : _top; y < bottom; y++)
            {
                for (int x = left > _left ? (int)left : _left; x < right; x++)
                {
                    Plot(x, y, Blend(_rotation == Rotation.None ? _surface.Get(x, y) : GetPixel(x, y), ink, thirds));
                }
            }
        }
    }
}
