namespace NfLcd.Cli.Files;

/// <summary>The binary formats that the tool reads, and those that people are likely to give it by mistake.</summary>
internal enum FileKind
{
    Unknown,
    Png,
    Jpeg,
    Gif,
    Bmp,
    WebP,
    Tiff,
    Heif,
    OutlineFont,
    WebFont,
    PcfFont,
    Gzip,
    Zip,
    Pdf,
}
