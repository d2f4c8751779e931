using NfLcd.Cli.Files;

namespace NfLcd.Cli.Images;

internal static class PictureReader
{
    public static Picture Read(InputFile file, List<string> notes) => FileKinds.Of(file.Bytes) switch
    {
        FileKind.Png or FileKind.Bmp or FileKind.Jpeg or FileKind.Gif => CodecReader.Read(file, notes),
        FileKind.Unknown => NetpbmReader.Read(file) ?? XbmReader.Read(file),
        _ => null,
    } ?? throw file.Foreign("a PNG, BMP, JPEG, GIF, PBM, PGM, PPM or XBM image");
}
