using System.Collections.Immutable;

namespace NfLcd.Simulator.Modules;

/// <summary>The cells of a character module. They tile the glass's dots without gaps.</summary>
/// <param name="Columns">Cells in a row.</param>
/// <param name="CellWidth">Dots across a cell.</param>
/// <param name="CellHeight">Dots down a cell.</param>
/// <param name="Text">Each row, one character a cell. CGRAM glyphs 0 to 7 read as the subscripts ₀ to ₇.</param>
public sealed record CellGrid(int Columns, int CellWidth, int CellHeight, ImmutableArray<string> Text)
{
    public int Rows => Text.Length;
}
