namespace NfLcd
{
    // Bars, big digits and the marquee. They fill a box of cells, and leave the cursor where it is.
    public sealed partial class Hd44780Display
    {
        private const int MarqueeGap = 3;

        /// <summary>Draws a bar that grows to the right, five dots a cell. It takes one glyph slot at most, and one more on A02.</summary>
        /// <param name="column">The column of its left end.</param>
        /// <param name="row">The row.</param>
        /// <param name="width">Its cells when full.</param>
        /// <param name="value">The value. Beyond 0 and the maximum the bar is empty or full.</param>
        /// <param name="maximum">The value that fills it, at least 1. With 5 times the width, the value counts dots.</param>
        public void DrawBar(int column, int row, int width, int value, int maximum) => DrawBar(column, row, width, 1, value, maximum, 5);

        /// <summary>Draws a bar that grows upwards, eight dots a cell. It takes slots as <see cref="DrawBar(int, int, int, int, int)"/> does.</summary>
        /// <param name="column">The column.</param>
        /// <param name="row">The row of its top end.</param>
        /// <param name="height">Its cells when full.</param>
        /// <param name="value">The value. Beyond 0 and the maximum the bar is empty or full.</param>
        /// <param name="maximum">The value that fills it, at least 1.</param>
        public void DrawVerticalBar(int column, int row, int height, int value, int maximum) => DrawBar(column, row, 1, height, value, maximum, 8);

        /// <summary>Draws big digits, each three columns and a gap, cut off at the right edge. They take three glyph slots, and one more on A02.</summary>
        /// <param name="column">The column of the left edge.</param>
        /// <param name="row">The top row.</param>
        /// <param name="height">The rows to fill: 2 to 4.</param>
        /// <param name="text">Digits and '-'. A '.' or ':' stands in the gap before it. Anything else is a blank digit.</param>
        public void DrawBigText(int column, int row, int height, string text)
        {
            lock (this)
            {
                CheckBig(column, row, height);
                int length = text == null ? 0 : text.Length;
                for (int i = 0, x = column; i < length && i < 2 * Columns; i++)
                {
                    x = DrawBig(x, row, height, text[i], x > column);
                }

                Changed();
            }
        }

        /// <summary>Draws a number in big digits, without making a string.</summary>
        /// <param name="column">The column of the left edge.</param>
        /// <param name="row">The top row.</param>
        /// <param name="height">The rows to fill: 2 to 4.</param>
        /// <param name="value">The number. One that does not fit shows as dashes.</param>
        /// <param name="width">The characters, sign and point included, as for <see cref="WriteNumber"/>.</param>
        /// <param name="decimals">The digits after the point: 0 to 9.</param>
        /// <param name="leadingZeros">True to fill with zeros when aligned right.</param>
        public void DrawBigNumber(int column, int row, int height, double value, int width = 0, int decimals = 0, bool leadingZeros = false)
        {
            lock (this)
            {
                CheckBig(column, row, height);
                int length = _number.Format(value, width, decimals, leadingZeros);
                for (int i = 0; i < length; i++)
                {
                    // Dashes keep the point, so that they cover no more cells than the number did.
                    int c = _number.CharacterAt(i);
                    column = DrawBig(column, row, height, c != '#' ? c : i > 0 && decimals > 0 && i == length - decimals - 1 ? '.' : '-', i > 0);
                }

                Changed();
            }
        }

        /// <summary>Draws one frame of text that runs leftwards through part of a row, endlessly. Text that fits stands still.</summary>
        /// <param name="column">The column of the left end.</param>
        /// <param name="row">The row.</param>
        /// <param name="width">The cells to fill.</param>
        /// <param name="text">The text, or null for none.</param>
        /// <param name="step">The frame: add 1 to move the text by one character.</param>
        public void DrawMarquee(int column, int row, int width, string text, int step)
        {
            lock (this)
            {
                Check(column, row, width, 1);
                int length = text == null ? 0 : text.Length;
                int period = length > width ? length + MarqueeGap : int.MaxValue;
                int i = length > width ? ((step % period) + period) % period : 0;
                for (int x = 0; x < width; i = (i + 1) % period)
                {
                    int c = i < length ? text[i] : ' ';
                    if (Set(column + x, row, c == '\n' || c == '\r' ? ' ' : c))
                    {
                        x++;
                    }

                    if (c >> 10 == 0x36 && i + 1 < length && text[i + 1] >> 11 == 0x1B)
                    {
                        i++;
                    }
                }

                Changed();
            }
        }

        /// <summary>Puts a character in a cell, unless it takes none.</summary>
        private bool Set(int column, int row, int c)
        {
            int cell = _buffer.Slots.Characters.Map(c);
            if (cell != 0)
            {
                _buffer.Set(column, row, cell);
            }

            return cell != 0;
        }

        private void DrawBar(int column, int row, int width, int height, int value, int maximum, int dotsInCell)
        {
            lock (this)
            {
                Check(column, row, width, height);
                if (maximum < 1)
                {
                    throw Guard.OutOfRange(maximum, 1, int.MaxValue, nameof(maximum));
                }

                long dots = (((long)value * width * height * dotsInCell) + (maximum / 2)) / maximum;
                for (int i = 0; i < width * height; i++, dots -= dotsInCell)
                {
                    // The block elements of Unicode: eighths of a cell upwards, and here fifths to the right.
                    int c = dots <= 0 ? ' ' : dots >= dotsInCell ? '█' : dotsInCell == 8 ? '▁' - 1 + (int)dots : '▏' + 1 - (int)dots;
                    Set(column + (i % width), row + height - 1 - (i / width), c);
                }

                Changed();
            }
        }

        private void CheckBig(int column, int row, int height)
        {
            if (height < 2)
            {
                throw Guard.OutOfRange(height, 2, 4, nameof(height));
            }

            Check(column, row, 1, height);
        }

        /// <summary>Draws a big character, and returns the column after it. One that follows another starts with the gap.</summary>
        private int DrawBig(int column, int row, int height, int c, bool follows)
        {
            // Seven segments for each digit from 0, in the usual order: a at the top, clockwise to f, and g in the middle.
            const long Segments0To4 = 0x66_4F_5B_06_3F, Segments5To9 = 0x6F_7F_07_7D_6D;
            int digit = c - '0';
            int segments = c == '-' ? 0x40 : digit < 0 || digit > 9 ? 0 : (int)((digit < 5 ? Segments0To4 : Segments5To9) >> (digit % 5 * 8));
            bool mark = c == '.' || c == ':';
            int end = column + (mark ? 1 : 4);
            if (mark && follows)
            {
                column--;
                end--;
            }

            for (int y = 0; y < height; y++)
            {
                bool upper = y < height / 2;
                bool top = y == 0 && (segments & 0x01) != 0;
                bool bottom = (segments & (y == height - 1 ? 0x08 : y == (height / 2) - 1 ? 0x40 : 0)) != 0;
                int bar = top ? (bottom ? '〓' : '▀') : bottom ? '▃' : ' ';
                for (int x = 0; column + x < end && column + x < Columns; x++)
                {
                    int stem = x == 0 ? (upper ? 0x20 : 0x10) : x == 2 ? (upper ? 0x02 : 0x04) : 0;
                    bool dot = c == '.' ? y == height - 1 : c == ':' && (y == height / 2 || y == (height / 2) - 1);
                    Set(column + x, row + y, dot ? (c == '.' ? '.' : '·') : x == 3 ? ' ' : (segments & stem) != 0 ? '█' : bar);
                }
            }

            return end;
        }
    }
}
