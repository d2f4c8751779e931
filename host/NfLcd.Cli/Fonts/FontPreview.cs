using NfLcd.Cli.Assets;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Fonts;

/// <summary>Draws a converted font as the library does: dark on blank, cell against cell, line against line.</summary>
internal static class FontPreview
{
    private const int LeastSheetWidth = 160;
    private const int MostDots = 4_000_000;

    public static Glass OfText(FontLayout font, string text) =>
        Draw(font, [.. text.ReplaceLineEndings("\n").Split('\n').Select(line => line.EnumerateRunes().Select(rune => font.CellOf(rune.Value)).ToList())]);

    /// <summary>Draws every glyph in order, the replacement included, on a sheet about twice as wide as it is high.</summary>
    public static Glass OfAll(FontLayout font)
    {
        int width = Math.Max(LeastSheetWidth, (int)Math.Sqrt(2.0 * font.Height * font.Cells.Sum(cell => cell.Width)));
        List<List<Cell>> lines = [[]];
        int x = 0;
        foreach (Cell cell in font.Cells)
        {
            if (x > 0 && x + cell.Width > width)
            {
                lines.Add([]);
                x = 0;
            }

            lines[^1].Add(cell);
            x += cell.Width;
        }

        return Draw(font, lines);
    }

    private static Glass Draw(FontLayout font, List<List<Cell>> lines)
    {
        int width = Math.Max(1, lines.Max(line => line.Sum(cell => cell.Width)));
        if ((long)width * lines.Count * font.Height > MostDots)
        {
            throw new UsageException($"The preview would have over {MostDots:N0} dots. Give a shorter --sample.");
        }

        var picture = new Raster(width, lines.Count * font.Height);
        for (int row = 0; row < picture.Height; row++)
        {
            int column = 0;
            foreach (Cell cell in lines[row / font.Height])
            {
                for (int x = 0; x < cell.Width; x++)
                {
                    picture[column++, row] = ((Glass.Dark * cell[x, row % font.Height]) + 1) / Glyph.Full;
                }
            }
        }

        return picture.ToGlass(Tint.White);
    }
}
