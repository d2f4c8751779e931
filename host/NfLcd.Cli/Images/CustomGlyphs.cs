using NfLcd.Cli.Assets;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Images;

/// <summary>An image cut into the 5x8 glyphs of a character module's CGRAM, and padded with blank to whole cells.</summary>
internal sealed class CustomGlyphs
{
    private const int Slots = 8;
    private const int CellWidth = 5;
    private const int CellHeight = 8;

    private readonly Raster _image;
    private readonly int _columns;
    private readonly int _rows;

    public CustomGlyphs(Raster image)
    {
        _image = image;
        (_columns, _rows) = CellsOf(image.Width, image.Height);
    }

    public static bool Fit(int width, int height) => CellsOf(width, height) is (int columns, int rows) && (long)columns * rows <= Slots;

    public static void CheckFits(int width, int height)
    {
        if (!Fit(width, height))
        {
            (int columns, int rows) = CellsOf(width, height);
            throw new UsageException(
                $"An image of {width}x{height} takes {columns}x{rows} cells of {CellWidth}x{CellHeight}, and the module has {Slots} custom glyphs. Make it smaller with --fit.");
        }
    }

    /// <summary>Gives the size in dots of each block of cells that the slots can fill on a module.</summary>
    public static IEnumerable<(int Width, int Height)> Blocks(CellGrid cells) =>
        Enumerable.Range(1, cells.Rows).Select(rows => (Math.Min(Slots / rows, cells.Columns) * CellWidth, rows * CellHeight));

    public Asset ToAsset()
    {
        int count = _columns * _rows;
        IEnumerable<string> glyphs = Enumerable.Range(0, count).Select(cell =>
            $"    new byte[] {{ {string.Join(", ", Enumerable.Range(0, CellHeight).Select(y => $"0b{RowOf(cell, y):B5}"))} }},");
        string summary = $"Custom glyphs for a block of cells {_columns} wide and {_rows} high, left to right and then down.";
        return new Asset("Glyphs", "byte[][]", ["new byte[][]", "{", .. glyphs, "}"], summary, [], Footprint.OfByteArrays(count, CellHeight));
    }

    public Glass Preview(Tint tint)
    {
        var padded = new Raster(_columns * CellWidth, _rows * CellHeight);
        for (int y = 0; y < _image.Height; y++)
        {
            for (int x = 0; x < _image.Width; x++)
            {
                padded[x, y] = _image[x, y];
            }
        }

        return padded.ToGlass(tint, new CellGrid(_columns, CellWidth, CellHeight, [.. Enumerable.Repeat(new string(' ', _columns), _rows)]));
    }

    private static (int Columns, int Rows) CellsOf(int width, int height) => ((width + CellWidth - 1) / CellWidth, (height + CellHeight - 1) / CellHeight);

    // The leftmost dot is bit 4.
    private int RowOf(int cell, int row)
    {
        int y = (cell / _columns * CellHeight) + row;
        return Enumerable.Range(cell % _columns * CellWidth, CellWidth)
            .Aggregate(0, (bits, x) => (bits << 1) | (x < _image.Width && y < _image.Height && _image[x, y] != 0 ? 1 : 0));
    }
}
