using NfLcd.Cli.Assets;

namespace NfLcd.Cli.Fonts;

/// <summary>Writes a font as docs/data-formats.md lays it out.</summary>
internal static class FontData
{
    private const int Kind = 0x4C46;

    public static ushort[] Encode(FontLayout font, bool smooth)
    {
        int planes = smooth ? 2 : 1;
        int layers = AssetData.Layers(font.Height);
        List<(int First, int Last)> ranges = CharacterSet.Runs(font.Characters);
        List<int> words = [font.Height, font.Baseline, planes, ranges.Count, font.Cells.Count, font.FixedWidth, font.Replacement];
        foreach ((int first, int last) in ranges)
        {
            words.AddRange(first, last, font.Characters.BinarySearch(first));
        }

        if (font.FixedWidth == 0)
        {
            words.Add(0);
            foreach (Cell cell in font.Cells)
            {
                words.Add(words[^1] + cell.Width);
            }
        }

        AssetData.CheckFits(
            words.Count + ((long)planes * layers * font.Cells.Sum(cell => cell.Width)),
            $"These {font.Characters.Count:N0} characters",
            "Keep fewer with --range or --chars, as in --range latin1, or take a smaller font.");

        for (int bit = planes - 1; bit >= 0; bit--)
        {
            for (int layer = 0; layer < layers; layer++)
            {
                words.AddRange(
                    from cell in font.Cells
                    from x in Enumerable.Range(0, cell.Width)
                    select AssetData.Column(layer, font.Height, y => ((cell[x, y] >> bit) & 1) != 0));
            }
        }

        return AssetData.Seal(Kind, words);
    }
}
