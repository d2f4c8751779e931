namespace NfLcd.Cli.Fonts;

/// <summary>A font file's glyphs at one size, by Unicode character.</summary>
internal interface IFace
{
    /// <summary>Gets the name and the copyright that the file states.</summary>
    IReadOnlyList<string> Credits { get; }

    /// <summary>Gets the rows of a line above the baseline.</summary>
    int Ascent { get; }

    int Descent { get; }

    /// <summary>Gets the glyph that the file names for missing characters, if it does.</summary>
    Glyph? Fallback { get; }

    bool Has(int character);

    Glyph GlyphOf(int character);
}
