namespace NfLcd.Cli.Tests.Fonts;

/// <summary>Writes BDF text for tests.</summary>
internal static class Bdf
{
    public static string Font(string header, params IEnumerable<string> glyphs) => $"STARTFONT 2.1\n{header}\n{string.Concat(glyphs)}ENDFONT\n";

    /// <summary>A glyph from rows of '#' and '.', whose bottom left pixel is at (left, bottom) from the pen.</summary>
    public static string Glyph(int code, int advance, int left, int bottom, params string[] rows)
    {
        IEnumerable<string> hex = rows.Select(row =>
            string.Concat(row.Chunk(8).Select(bits => $"{bits.Select((c, i) => c == '#' ? 0x80 >> i : 0).Sum():X2}")) + "\n");
        return $"STARTCHAR g{code}\nENCODING {code}\nDWIDTH {advance} 0\nBBX {rows.FirstOrDefault()?.Length ?? 0} {rows.Length} {left} {bottom}\nBITMAP\n{string.Concat(hex)}ENDCHAR\n";
    }
}
