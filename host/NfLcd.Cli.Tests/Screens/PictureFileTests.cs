using NfLcd.Cli.Screens;
using SkiaSharp;

namespace NfLcd.Cli.Tests.Screens;

public sealed class PictureFileTests
{
    // The frame and the margin around the dots, and the pitch of a small glass.
    private const int Border = 32;
    private const int Pitch = 8;

    private static readonly SKColor Gap = new(0, 255, 0);

    [Fact]
    public void A_PGM_runs_from_255_for_blank_to_0_for_dark() =>
        Assert.Equal([.. "P5\n2 2\n255\n"u8, 255, 247, 123, 0], Pgm.Encode(Panels.Graphic(2, 2, (x, y) => y == 0 ? x : 16 + (15 * x)).Glass));

    [Fact]
    public void A_PNG_shows_each_dot_in_its_tint_with_gaps_between()
    {
        using SKBitmap png = SKBitmap.Decode(PngSheet.Encode([Panels.Graphic(3, 1, (x, _) => x * 31 / 2)]));

        Assert.Equal(((3 * Pitch) + (2 * Border), Pitch + (2 * Border)), (png.Width, png.Height));
        Assert.Equal(
            [new SKColor(248, 248, 248), Gap, new SKColor(128, 128, 128), Gap, SKColors.Black, Gap],
            Enumerable.Range(0, 6).Select(i => png.GetPixel(Border + (i / 2 * Pitch) + (i % 2 * (Pitch - 1)), Border)));
    }

    [Fact]
    public void Cells_stand_a_dot_apart()
    {
        using SKBitmap png = SKBitmap.Decode(PngSheet.Encode([Panels.Character("ab", "cd")]));
        char At(int x, int y) => png.GetPixel(Border + (x * Pitch), Border + (y * Pitch)) == Gap ? ' ' : '#';

        Assert.Equal("##### ##### ", string.Concat(Enumerable.Range(0, 12).Select(x => At(x, 0))));
        Assert.Equal("######## ######## ", string.Concat(Enumerable.Range(0, 18).Select(y => At(0, y))));
    }

    [Fact]
    public void A_sheet_has_each_glass_under_its_label()
    {
        Panel dark = Panels.Graphic(1, 1, (_, _) => 31);
        using SKBitmap bars = SKBitmap.Decode(PngSheet.Encode([dark with { Label = "|" }, dark with { Label = "|" }, dark with { Label = "|" }]));
        using SKBitmap blanks = SKBitmap.Decode(PngSheet.Encode([dark with { Label = " " }, dark with { Label = " " }, dark with { Label = " " }]));
        int[] labelRows = [.. bars.Pixels.Zip(blanks.Pixels).Index().Where(pixel => pixel.Item.First != pixel.Item.Second).Select(pixel => pixel.Index / bars.Width)];

        Assert.Equal(3 * (Pitch - 1) * (Pitch - 1), bars.Pixels.Count(pixel => pixel == SKColors.Black));
        Assert.Equal(2 * labelRows.Count(row => row > bars.Height / 2), labelRows.Count(row => row < bars.Height / 2));
        Assert.InRange(labelRows[0], 0, Array.IndexOf(bars.Pixels, SKColors.Black) / bars.Width);
    }
}
