using System.Text;

namespace NfLcd.Cli.Files;

/// <summary>Tells a file's kind from its first bytes. Its extension is never asked.</summary>
internal static class FileKinds
{
    private static readonly (FileKind Kind, int Offset, string[] Marks, string Description)[] Known =
    [
        (FileKind.Png, 0, ["\u0089PNG"], "a PNG image"),
        (FileKind.Jpeg, 0, ["\u00FF\u00D8\u00FF"], "a JPEG image"),
        (FileKind.Gif, 0, ["GIF87a", "GIF89a"], "a GIF image"),
        (FileKind.Bmp, 0, ["BM"], "a BMP image"),
        (FileKind.WebP, 8, ["WEBP"], "a WebP image"),
        (FileKind.Tiff, 0, ["II*\0", "MM\0*"], "a TIFF image"),
        (FileKind.Heif, 4, ["ftyphei", "ftypmif1", "ftypavif"], "a HEIF or AVIF image"),
        (FileKind.OutlineFont, 0, ["\0\u0001\0\0", "OTTO", "true\0", "ttcf"], "a TrueType or OpenType font"),
        (FileKind.WebFont, 0, ["wOFF", "wOF2"], "a WOFF font"),
        (FileKind.PcfFont, 0, ["\u0001fcp"], "a PCF font (pcf2bdf converts it)"),
        (FileKind.Gzip, 0, ["\u001F\u008B"], "a gzip archive"),
        (FileKind.Zip, 0, ["PK\u0003\u0004"], "a ZIP archive"),
        (FileKind.Pdf, 0, ["%PDF"], "a PDF document"),
    ];

    public static FileKind Of(byte[] bytes)
    {
        string head = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 16)).PadRight(16);
        return Array.Find(Known, known => known.Marks.Any(mark => head[known.Offset..].StartsWith(mark, StringComparison.Ordinal))).Kind;
    }

    public static string? Describe(FileKind kind) => Array.Find(Known, known => known.Kind == kind).Description;
}
