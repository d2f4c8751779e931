namespace NfLcd.Cli.Fonts;

/// <summary>A glyph in its place in a converted font: as tall as the line, and as wide as its advance.</summary>
/// <param name="Glyph">The ink.</param>
/// <param name="Width">The advance.</param>
/// <param name="Pen">The column of the cell at which the glyph's own origin lies.</param>
/// <param name="Baseline">The rows above the baseline.</param>
internal sealed record Cell(Glyph Glyph, int Width, int Pen, int Baseline)
{
    /// <summary>Gets the coverage, 0 to 3.</summary>
    public int this[int x, int y] => Glyph[x - Pen, y - Baseline];
}
