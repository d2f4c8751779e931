using SkiaSharp;

namespace NfLcd.Cli.Tests.Images;

/// <summary>Makes image files for tests.</summary>
internal static class Pictures
{
    public static byte[] Encode(int width, int height, Func<int, int, SKColor> colourAt, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        bitmap.Pixels = [.. from y in Enumerable.Range(0, height) from x in Enumerable.Range(0, width) select colourAt(x, y)];
        using SKData data = bitmap.Encode(format, 100);
        return data.ToArray();
    }

    public static byte[] Row(params SKColor[] colours) => Encode(colours.Length, 1, (x, _) => colours[x]);

    /// <summary>The colour that shows as one of the library's greys.</summary>
    public static SKColor Grey(int grey) => Level((byte)Math.Round(255 - (grey * 255 / 31.0)));

    public static SKColor Level(byte level) => new(level, level, level);

    public static string Pbm(params string[] rows) => $"P1\n{rows[0].Length} {rows.Length}\n{string.Join('\n', rows).Replace('#', '1').Replace('.', '0')}\n";
}
