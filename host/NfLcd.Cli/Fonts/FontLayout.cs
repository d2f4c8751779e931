namespace NfLcd.Cli.Fonts;

/// <summary>
/// Sets glyphs in cells. The library draws a cell at a time, so ink cannot overhang: the line and the cells grow to hold all of it.
/// </summary>
internal sealed class FontLayout
{
    public const int MostSize = 255;

    private const int ReplacementCharacter = 0xFFFD;

    // Twenty times what a font can hold. Drawing on past it could take gigabytes, only to be refused.
    private const int MostInk = 20 << 20;

    private readonly List<Cell> _cells;
    private readonly int _spacing;

    // The width of a cell before spacing, if the glyphs share one advance; otherwise 0.
    private readonly int _pitch;

    /// <summary>Lays out the given characters, ascending. <paramref name="trim"/> drops the rows that none of them inks.</summary>
    public FontLayout(IFace face, List<int> characters, int spacing, bool trim)
    {
        Characters = characters;
        _spacing = spacing;
        List<Glyph> glyphs = GlyphsOf(face, characters);
        Baseline = Math.Max(0, Math.Max(trim ? 0 : face.Ascent, glyphs.Max(glyph => -glyph.Top)));
        Height = Math.Max(1, Baseline + Math.Max(0, Math.Max(trim ? 0 : face.Descent, glyphs.Max(glyph => glyph.Bottom))));
        if (glyphs[0].Advance > 0 && glyphs.TrueForAll(glyph => glyph.Advance == glyphs[0].Advance))
        {
            _pitch = Math.Max(glyphs[0].Advance, glyphs.Max(glyph => glyph.Right - glyph.Left));
        }

        _cells = glyphs.ConvertAll(Place);
        CheckSize();
        Replacement = characters.IndexOf(ReplacementCharacter);
        if (Replacement < 0 || !glyphs[Replacement].HasInk)
        {
            Replacement = _cells.Count;
            Glyph?[] offered = [face.Has(ReplacementCharacter) ? face.GlyphOf(ReplacementCharacter) : null, face.Fallback];
            _cells.Add(Place(Array.Find(offered, CanStandIn) ?? Box()));
        }
    }

    public List<int> Characters { get; }

    /// <summary>Gets a cell for each character, and after them the replacement's if it is not among them.</summary>
    public IReadOnlyList<Cell> Cells => _cells;

    /// <summary>Gets the index of the cell that stands for a missing character.</summary>
    public int Replacement { get; }

    public int Height { get; }

    public int Baseline { get; }

    /// <summary>Gets the width of every cell, or 0 for a proportional font.</summary>
    public int FixedWidth => _pitch > 0 ? _pitch + _spacing : 0;

    public Cell CellOf(int character) => _cells[Characters.BinarySearch(character) is int index and >= 0 ? index : Replacement];

    private static List<Glyph> GlyphsOf(IFace face, List<int> characters)
    {
        List<Glyph> glyphs = [];
        int ink = 0;
        foreach (Glyph glyph in characters.Select(face.GlyphOf))
        {
            glyphs.Add(glyph);
            ink += (glyph.Right - glyph.Left) * (glyph.Bottom - glyph.Top);
            if (ink > MostInk)
            {
                throw new UsageException($"These {characters.Count:N0} characters would take megabytes, far more than an assembly can hold. {FontData.KeepFewer}");
            }
        }

        return glyphs;
    }

    private Cell Place(Glyph glyph)
    {
        if (_pitch > 0)
        {
            // Columns must stay aligned, so overhanging ink moves into the cell.
            return new Cell(glyph, FixedWidth, Math.Clamp(0, -glyph.Left, _pitch - glyph.Right), Baseline);
        }

        int pen = Math.Max(0, -glyph.Left);
        return new Cell(glyph, pen + Math.Max(glyph.Advance, glyph.Right) + _spacing, pen, Baseline);
    }

    // The replacement must be seen, and must not be what makes the font taller or wider.
    private bool CanStandIn(Glyph? glyph) =>
        glyph is { HasInk: true } && -glyph.Top <= Baseline && glyph.Bottom <= Height - Baseline &&
        (_pitch > 0 ? glyph.Right - glyph.Left <= _pitch : Place(glyph).Width <= MostSize);

    private Glyph Box()
    {
        int advance = _pitch > 0 ? _pitch : Math.Min(Math.Max(4, Height / 2), MostSize - _spacing);
        int width = Math.Max(1, advance - 1);
        int height = Baseline > 0 ? Baseline - (Baseline / 5) : Height;
        IEnumerable<byte> outline =
            from y in Enumerable.Range(0, height)
            from x in Enumerable.Range(0, width)
            select x == 0 || y == 0 || x == width - 1 || y == height - 1 ? Glyph.Full : (byte)0;
        return new Glyph(advance, 0, Baseline > 0 ? -height : 0, width, [.. outline]);
    }

    private void CheckSize()
    {
        if (Height > MostSize)
        {
            throw new UsageException($"A line of this font is {Height} dots high, and the limit is {MostSize}.");
        }

        if (_cells.FindIndex(cell => cell.Width > MostSize) is int wide and >= 0)
        {
            throw new UsageException($"{CharacterSet.Describe(Characters[wide])} is {_cells[wide].Width} dots wide, and the limit is {MostSize}.");
        }
    }
}
