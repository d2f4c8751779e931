using System;

namespace NfLcd
{
    // Images, and the column bitmaps that mono images and text have in common.
    public abstract partial class Canvas
    {
        /// <summary>Draws an image.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="image">The image.</param>
        public void DrawImage(int x, int y, Image image) => DrawImage(x, y, image, 0, 0, int.MaxValue, int.MaxValue);

        /// <summary>Draws part of an image, such as one sprite of a sheet. Where the part lies outside the image, nothing is drawn.</summary>
        /// <param name="x">The column for the part's left edge.</param>
        /// <param name="y">The row for the part's top edge.</param>
        /// <param name="image">The image.</param>
        /// <param name="sourceX">The part's left column in the image.</param>
        /// <param name="sourceY">The part's top row in the image.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        public void DrawImage(int x, int y, Image image, int sourceX, int sourceY, int width, int height)
        {
            if (image == null)
            {
                throw new ArgumentNullException(nameof(image));
            }

            long originX = (long)x - sourceX;
            long originY = (long)y - sourceY;
            int left = Max(x, Fit(originX));
            int top = Max(y, Fit(originY));
            int right = Min(Fit((long)x + width), Fit(originX + image.Width));
            int bottom = Min(Fit((long)y + height), Fit(originY + image.Height));
            if (!Begin(left, top, right, bottom, 0) || !Clip(ref left, ref top, ref right, ref bottom))
            {
                return;
            }

            sourceX = (int)(left - originX);
            sourceY = (int)(top - originY);
            int transparent = image.TransparentGrey;
            if (image.IsMono)
            {
                int ink = transparent == Grey.Dark ? Grey.None : Grey.Dark;
                int paper = transparent == Grey.Blank ? Grey.None : Grey.Blank;
                for (int row = top, rows; row < bottom; row += rows, sourceY += rows)
                {
                    int firstBit = sourceY % AssetData.LayerRows;
                    rows = Min(AssetData.LayerRows - firstBit, bottom - row);
                    DrawColumns(image.Data, Image.FirstPixelWord + (sourceY / AssetData.LayerRows * image.Width) + sourceX, right - left, firstBit, rows, left, row, 1, ink, paper);
                }
            }
            else if (_rotation == Rotation.None && _surface is GreySurface surface)
            {
                surface.DrawImage(image, sourceX, sourceY, left, top, right, bottom);
            }
            else
            {
                for (int row = top; row < bottom; row++, sourceY++)
                {
                    for (int column = left; column < right; column++)
                    {
                        int grey = image.GreyAt(sourceX + column - left, sourceY);
                        if (grey != transparent)
                        {
                            Plot(column, row, grey);
                        }
                    }
                }
            }

            Paint(left, top, right, bottom, Changed);
        }

        /// <summary>Draws some bits of column words. Unscaled, they must lie within the clip rectangle.</summary>
        private void DrawColumns(ushort[] columns, int index, int count, int firstBit, int rows, long x, long y, int scale, int ink, int paper)
        {
            if (scale == 1 && _rotation == Rotation.None)
            {
                _surface.DrawColumns(columns, index, firstBit, (int)x, (int)y, (int)x + count, (int)y + rows, ink, paper);
                return;
            }

            if ((ink | paper) >= 0)
            {
                PaintFar(x, y, x + ((long)count * scale), y + ((long)rows * scale), paper);
            }

            // Each vertical run is one fill, and like columns that stand side by side share it.
            int rowMask = (1 << rows) - 1;
            for (int end = index + count; index < end;)
            {
                int word = columns[index];
                int left = Fit(x);
                do
                {
                    x += scale;
                }
                while (++index < end && columns[index] == word);

                int right = Fit(x);
                int bits = ((ink < 0 ? ~word : word) >> firstBit) & rowMask;
                for (long top = y, bottom; bits != 0; top = bottom)
                {
                    for (; (bits & 1) == 0; bits >>= 1)
                    {
                        top += scale;
                    }

                    for (bottom = top; (bits & 1) != 0; bits >>= 1)
                    {
                        bottom += scale;
                    }

                    Paint(left, Fit(top), right, Fit(bottom), ink < 0 ? paper : ink);
                }
            }
        }
    }
}
