using System;

namespace NfLcd
{
    /// <summary>A bitmap font, built in (<see cref="Fonts"/>) or as the <c>nf-lcd font</c> command writes it.</summary>
    public sealed class Font
    {
        private const int Kind = 0x4C46;
        private const int FirstRange = 10;

        private readonly ushort[] _data;
        private readonly int _fixedWidth;
        private readonly int _rangesEnd;
        private readonly int _firstLayer;
        private readonly int _columns;

        /// <summary>Checks the data and keeps it, or unpacks it if it is packed.</summary>
        /// <param name="data">The font's words.</param>
        /// <exception cref="ArgumentException">The data is damaged, or of a later format.</exception>
        public Font(ushort[] data)
        {
            data = PackedFont.Unpack(data);
            AssetData.Check(data, Kind, FirstRange);
            _data = data;
            Height = data[3];
            int planes = data[5];
            int glyphs = data[7];
            _fixedWidth = data[8];
            _rangesEnd = FirstRange + (3 * data[6]);
            _firstLayer = _rangesEnd + (_fixedWidth == 0 ? glyphs + 1 : 0);
            AssetData.CheckFit(Height >= 1 && Height <= 255 && Baseline <= Height && (planes == 1 || planes == 2) && _fixedWidth <= 255
                && _rangesEnd > FirstRange && data[9] < glyphs && _firstLayer <= data.Length);

            bool fits = true;
            int last = 0;
            for (int i = FirstRange; i < _rangesEnd; i += 3)
            {
                fits &= data[i] > last && data[i + 1] >= data[i] && data[i + 2] + data[i + 1] - data[i] < glyphs;
                last = data[i + 1];
            }

            for (int i = _rangesEnd + 1; i < _firstLayer; i++)
            {
                fits &= (uint)(data[i] - data[i - 1]) <= 255;
            }

            _columns = _fixedWidth == 0 ? data[_firstLayer - 1] : _fixedWidth * glyphs;
            AssetData.CheckFit(fits && _columns * AssetData.Layers(Height) * planes == data.Length - _firstLayer);
        }

        /// <summary>Gets the height of a line in pixels.</summary>
        public int Height { get; }

        /// <summary>Gets the number of rows above the baseline.</summary>
        public int Baseline => _data[4];

        internal bool IsSmooth => _data[5] == 2;

        /// <summary>Measures the widest line of a text, unscaled.</summary>
        /// <param name="text">The text.</param>
        /// <returns>The width in pixels.</returns>
        public int MeasureWidth(string text)
        {
            int length = LengthOf(text);
            int widest = 0;
            for (int start = 0, end; start < length; start = end + 1)
            {
                end = LineEnd(text, start, length);
                int width = Gather(text, null, start, end, 0, int.MaxValue, 0, null);
                widest = width > widest ? width : widest;
            }

            return widest;
        }

        /// <summary>Measures a text as <see cref="Canvas.DrawWrappedText"/> lays it out, unscaled.</summary>
        /// <param name="text">The text.</param>
        /// <param name="width">The width to wrap at. By default only line feeds end a line.</param>
        /// <returns>The height in pixels.</returns>
        public int MeasureHeight(string text, int width = int.MaxValue)
        {
            int length = LengthOf(text);
            int height = 0;
            for (int start = 0; start < length; height += Height)
            {
                Wrap(text, start, length, width, out start);
            }

            return height;
        }

        internal static int LengthOf(string text) => text == null ? throw new ArgumentNullException(nameof(text)) : text.Length;

        internal static int LineEnd(string text, int start, int length)
        {
            // Not IndexOf: nanoCLR's gives up at a surrogate pair.
            while (start < length && text[start] != '\n')
            {
                start++;
            }

            return start;
        }

        /// <summary>Finds the end of the wrapped line that begins at <paramref name="start"/>, and the start of the next.</summary>
        internal int Wrap(string text, int start, int length, int width, out int next)
        {
            int lineEnd = LineEnd(text, start, length);
            int end = Fit(text, start, lineEnd, width, true);
            next = end;
            if (end < lineEnd)
            {
                // Back to the last space, unless one word fills the line.
                int space = end;
                while (space > start && text[space] != ' ')
                {
                    space--;
                }

                next = end = space > start ? space : end;
                while (end > start && text[end - 1] == ' ')
                {
                    end--;
                }

                while (next < lineEnd && (text[next] == ' ' || text[next] == '\r'))
                {
                    next++;
                }
            }

            if (next == lineEnd)
            {
                next++;
            }

            return end;
        }

        /// <summary>Finds the first character that does not fit a width.</summary>
        internal int Fit(string text, int start, int end, int width, bool atLeastOne)
        {
            // Most lines fit whole.
            if (width >= 0 && Gather(text, null, start, end, 0, width, 0, null) < width)
            {
                return end;
            }

            while (start < end)
            {
                int next = start + (StartsPair(text, null, start, end) ? 2 : 1);
                int advance = Gather(text, null, start, next, 0, int.MaxValue, 0, null);
                if (advance > width && advance > 0 && !atLeastOne)
                {
                    break;
                }

                width = advance > width ? 0 : width - advance;
                atLeastOne = false;
                start = next;
            }

            return start;
        }

        /// <summary>
        /// Copies one layer of a line's columns, from column <paramref name="skip"/> to just before <paramref name="limit"/>,
        /// and returns how many there were. With no target it only counts. Characters come from whichever source is not null.
        /// </summary>
        internal int Gather(string text, char[] chars, int start, int end, int skip, int limit, int layer, ushort[] target)
        {
            ushort[] data = _data;
            int fixedWidth = _fixedWidth;
            int firstCharacter = data[FirstRange];
            int lastCharacter = data[FirstRange + 1];
            int firstOffset = data[FirstRange + 2] - firstCharacter;
            int source = _firstLayer + (layer * _columns);
            int room = limit - skip;
            int x = -skip;
            for (int i = start; i < end; i++)
            {
                int character = text != null ? text[i] : chars[i];
                int glyph = character + firstOffset;
                if (character < firstCharacter || character > lastCharacter)
                {
                    if (character == '\r')
                    {
                        continue;
                    }

                    glyph = Find(character);
                    if (StartsPair(text, chars, i, end))
                    {
                        i++;
                    }
                }

                int width = fixedWidth;
                int column = glyph * width;
                if (width == 0)
                {
                    column = data[_rangesEnd + glyph];
                    width = data[_rangesEnd + glyph + 1] - column;
                }

                if (x < 0)
                {
                    if ((x += width) <= 0)
                    {
                        continue;
                    }

                    column += width - x;
                    width = x;
                    x = 0;
                }

                if (width >= room - x)
                {
                    width = room - x;
                    i = end;
                }

                if (target != null && width > 0)
                {
                    Array.Copy(data, source + column, target, x, width);
                }

                x += width;
            }

            return x;
        }

        // nanoCLR gives the high surrogate for both halves of a pair, so either kind may come second.
        private static bool StartsPair(string text, char[] chars, int i, int end) =>
            ((text != null ? text[i] : chars[i]) & 0xFC00) == 0xD800 && i + 1 < end && ((text != null ? text[i + 1] : chars[i + 1]) & 0xF800) == 0xD800;

        private int Find(int character)
        {
            ushort[] data = _data;
            int low = 0;
            int high = data[6];
            while (low < high)
            {
                int middle = (low + high) >> 1;
                int range = FirstRange + (3 * middle);
                if (character < data[range])
                {
                    high = middle;
                }
                else if (character > data[range + 1])
                {
                    low = middle + 1;
                }
                else
                {
                    return data[range + 2] + character - data[range];
                }
            }

            return data[9];
        }
    }
}
