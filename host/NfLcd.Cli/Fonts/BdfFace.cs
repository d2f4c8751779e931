namespace NfLcd.Cli.Fonts;

/// <summary>A bitmap font, as <see cref="BdfReader"/> read it.</summary>
internal sealed record BdfFace(IReadOnlyList<string> Credits, int Ascent, int Descent, Glyph? Fallback, IReadOnlyDictionary<int, Glyph> Glyphs) : IFace
{
    public bool Has(int character) => Glyphs.ContainsKey(character);

    public Glyph GlyphOf(int character) => Glyphs[character];
}
