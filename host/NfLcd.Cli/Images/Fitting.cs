using System.Globalization;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Images;

/// <summary>Finds the size that <c>--fit</c> asks for. The picture keeps its shape.</summary>
internal static class Fitting
{
    public static (int Width, int Height) SizeOf(Picture picture, Glass glass, string? fit) => fit?.Trim().ToUpperInvariant() switch
    {
        "NONE" => (picture.Width, picture.Height),
        null when CanShow(glass, picture) => (picture.Width, picture.Height),
        null or "GLASS" => (glass.Cells is null ? [(glass.Width, glass.Height)] : CustomGlyphs.Blocks(glass.Cells))
            .Select(box => Within(picture, box.Width, box.Height))
            .MaxBy(size => size.Width * size.Height),
        string box when box.Split('X', '×') is [string across, string down] && Side(across) is int width and > 0 && Side(down) is int height and > 0 =>
            Within(picture, width, height),
        _ => throw new UsageException($"--fit is {Printable.Quote(fit)}; it must be a size such as 64x32, glass or none."),
    };

    private static bool CanShow(Glass glass, Picture picture) =>
        glass.Cells is null ? picture.Width <= glass.Width && picture.Height <= glass.Height : CustomGlyphs.Fit(picture.Width, picture.Height);

    private static int Side(string text) => ushort.TryParse(text, CultureInfo.InvariantCulture, out ushort side) ? side : 0;

    private static (int Width, int Height) Within(Picture picture, int width, int height)
    {
        double scale = Math.Min((double)width / picture.Width, (double)height / picture.Height);
        return (Math.Max(1, (int)Math.Round(picture.Width * scale)), Math.Max(1, (int)Math.Round(picture.Height * scale)));
    }
}
