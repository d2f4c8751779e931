namespace NfLcd
{
    // Text and mono images. Three columns of up to ten rows are packed into a "strip", at bits 0, 10 and 20.
    // The eight values of (strip & TopRow) leave different remainders by 9, so one remainder picks a row's word from a table.
    internal sealed partial class GreySurface
    {
        private const int StripRows = 10;
        private const int TopRow = 1 | (1 << StripRows) | (1 << (2 * StripRows));

        private readonly ushort[] _inkWords = new ushort[9];

        // The ink and paper that _inkWords was made for.
        private int _inkAndPaper;

        internal override void DrawColumns(ushort[] columns, int index, int firstBit, int left, int top, int right, int bottom, int ink, int paper)
        {
            if (bottom - top > StripRows)
            {
                DrawColumns(columns, index, firstBit + StripRows, left, top + StripRows, right, bottom, ink, paper);
                bottom = top + StripRows;
            }

            int inkPattern = Ordered(ink * Spread);
            int paperPattern = Ordered(paper * Spread);
            int rows = bottom - top;
            int rowMask = (1 << rows) - 1;
            int row = (top - FirstRow) * Stride;
            left += Pad;
            right += Pad;
            index -= left;
            while (left < right)
            {
                int word = row + (left / 3);
                int whole = (right - left) / 3;
                if (left % 3 == 0 && whole > 0 && (ink | paper) >= 0)
                {
                    PrepareInk(inkPattern, paperPattern);
                    DrawOpaqueStrips(columns, index + left, firstBit, rows, word, whole);
                    left += 3 * whole;
                    continue;
                }

                int strip = 0;
                int covered = 0;
                do
                {
                    int place = 1 << (left % 3 * StripRows);
                    strip += ((columns[index + left] >> firstBit) & rowMask) * place;
                    covered += place;
                }
                while (++left < right && left % 3 != 0);

                if (ink >= 0)
                {
                    Stamp(word, strip, inkPattern);
                }

                if (paper >= 0)
                {
                    Stamp(word, (covered * rowMask) - strip, paperPattern);
                }
            }
        }

        private void PrepareInk(int inkPattern, int paperPattern)
        {
            int key = (inkPattern << 16) | paperPattern;
            if (key != _inkAndPaper)
            {
                _inkAndPaper = key;
                for (int i = 0; i < 9; i++)
                {
                    _inkWords[i] = (ushort)(paperPattern ^ ((inkPattern ^ paperPattern) & _masks[i]));
                }
            }
        }

        private void DrawOpaqueStrips(ushort[] columns, int index, int firstBit, int rows, int word, int count)
        {
            ushort[] words = Words;
            ushort[] inkWords = _inkWords;
            int stride = Stride;
            int wanted = ((1 << rows) - 1) << firstBit;

            // The rows are moved to the top of their ten bits, where the unrolled loop below takes them from.
            int up = 1 << firstBit;
            int down = 1 << (StripRows - rows);
            word -= stride;
            for (int end = word + count; word < end; word++, index += 3)
            {
                int strip = (((columns[index] & wanted) / up) | (((columns[index + 1] & wanted) / up) << StripRows) | (((columns[index + 2] & wanted) / up) << (2 * StripRows))) * down;
                int i = word;
                switch (rows)
                {
                    case 10: words[i += stride] = inkWords[(strip & TopRow) % 9]; goto case 9;
                    case 9: words[i += stride] = inkWords[((strip >> 1) & TopRow) % 9]; goto case 8;
                    case 8: words[i += stride] = inkWords[((strip >> 2) & TopRow) % 9]; goto case 7;
                    case 7: words[i += stride] = inkWords[((strip >> 3) & TopRow) % 9]; goto case 6;
                    case 6: words[i += stride] = inkWords[((strip >> 4) & TopRow) % 9]; goto case 5;
                    case 5: words[i += stride] = inkWords[((strip >> 5) & TopRow) % 9]; goto case 4;
                    case 4: words[i += stride] = inkWords[((strip >> 6) & TopRow) % 9]; goto case 3;
                    case 3: words[i += stride] = inkWords[((strip >> 7) & TopRow) % 9]; goto case 2;
                    case 2: words[i += stride] = inkWords[((strip >> 8) & TopRow) % 9]; goto case 1;
                    case 1: words[i += stride] = inkWords[((strip >> 9) & TopRow) % 9]; break;
                }
            }
        }

        private void Stamp(int i, int strip, int pattern)
        {
            ushort[] words = Words;
            ushort[] masks = _masks;
            for (int stride = Stride; strip != 0; i += stride)
            {
                int pixels = strip & TopRow;
                if (pixels != 0)
                {
                    int word = words[i];
                    words[i] = (ushort)(word ^ ((word ^ pattern) & masks[pixels % 9]));
                }

                strip = (strip - pixels) >> 1;
            }
        }
    }
}
