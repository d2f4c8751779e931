using NfLcd.Cli.Tests.Fonts;
using NfLcd.Cli.Tests.Images;
using SkiaSharp;

namespace NfLcd.Cli.Tests.Assets;

public sealed class OnTheGlassTests : IDisposable
{
    private static readonly string Tiny = Samples.Fixture("Fonts", "Tiny.bdf");
    private static readonly string Blocks = Samples.Fixture("Fonts", "Blocks.ttf");

    private readonly TempFolder _inputs = new();
    private readonly Sketch _sketch = new();
    private readonly Random _random = new(11);

    public void Dispose()
    {
        _inputs.Dispose();
        _sketch.Dispose();
    }

    // The two families send a word's bytes in opposite orders.
    [Theory]
    [InlineData("cg160160b", "esp32-devkitc")]
    [InlineData("cg160160b", "nucleo-f411re")]
    [InlineData("nmtg-s12232", "esp32-devkitc")]
    public void Images_and_fonts_show_as_previewed(string module, string board)
    {
        string noise = Noise("noise.png", 20, 19);
        Preview plain = _sketch.Add("image", noise, "--module", module, "--dither", "floyd-steinberg");
        Preview clear = _sketch.Add("image", noise, "--module", module, "--name", "Clear", "--transparent", "--invert");
        Preview mono = _sketch.Add("image", noise, "--module", module, "--name", "Mono", "--mono", "--fit", "17x17");
        Preview bitmap = _sketch.Add("font", Tiny, "--sample", "Ljé?\nj😀L");
        Preview outline = _sketch.Add(["font", Blocks, "--size", "19", "--sample", "Lj/?", "--pack", .. module == "cg160160b" ? ["--smooth"] : Array.Empty<string>()]);

        Preview glass = _sketch.Run(module, """
            lcd.DrawImage(0, 0, Assets.Noise());
            lcd.DrawImage(22, 3, Assets.Clear());
            lcd.DrawImage(44, 1, Assets.Mono());
            lcd.DrawText(1, 21, "Ljé?\nj😀L", Assets.Tiny());
            lcd.DrawText(65, 2, "Lj/?", Assets.Blocks());
            """, board);

        glass.AssertShows(plain, 0, 0);
        glass.AssertShows(clear, 22, 3);
        glass.AssertShows(mono, 44, 1);
        glass.AssertShows(bitmap, 1, 21);
        glass.AssertShows(outline, 65, 2);
    }

    [Fact]
    public void Custom_glyphs_show_as_previewed()
    {
        Preview preview = _sketch.Add("image", Noise("icon.png", 19, 16), "--module", "c1602");

        _sketch.Run("c1602", """
            for (int i = 0; i < 8; i++)
            {
                lcd.SetCursor(i % 4, i / 4);
                lcd.Write(lcd.DefineGlyph(i, Assets.Icon()[i]));
            }
            """).AssertShows(preview, 0, 0);
    }

    [Fact]
    public void A_packed_font_is_smaller_and_draws_the_same()
    {
        string[] rows = [.. Enumerable.Range(0, 18).Select(_ => new string(_random.GetItems<char>(".#", 12)))];
        string text = string.Concat(Enumerable.Range('0', 40).Select(code => (char)code));
        string font = _inputs.Write("cuts.bdf", Bdf.Font("", text.Select(c => Bdf.Glyph(c, c == 'A' ? 60 : 3, 0, 0, [.. rows.Select(row => row.Substring(c % 10, c % 3))]))));
        Preview preview = _sketch.Add("font", font, "--pack", "--sample", $"{text[..20]}\n{text[20..]}");

        _sketch.Run("cg160160b", $"""lcd.DrawText(0, 0, "{text[..20]}\n{text[20..]}", Assets.Cuts());""").AssertShows(preview, 0, 0);
        Assert.InRange(Samples.WordsIn(ToolRun.Of("font", font, "--pack").Out).Length, 1, Samples.WordsIn(ToolRun.Of("font", font).Out).Length / 2);
    }

    [Fact]
    public void No_name_becomes_code()
    {
        string dot = Pictures.Pbm("#");
        _sketch.Add("image", _inputs.Write("2 café-logo (old).pbm", dot), "--module", "cg160160b");
        _sketch.Add("image", _inputs.Write("assets.pbm", dot), "--module", "cg160160b");
        _sketch.Add("image", _inputs.Write("to string.pbm", dot), "--module", "cg160160b");
        _sketch.Add("image", _inputs.Write("---.pbm", dot), "--module", "cg160160b");
        _sketch.Add("image", _inputs.Write("a\u2028#error b.pbm", dot), "--module", "cg160160b", "--name", "x() { } int y", "--class", "NfLcd", "--namespace", "My App.class");
        _sketch.Add("font", _inputs.Write("font.bdf", Bdf.Font("FONT */ \u0085#error a\nCOPYRIGHT \"\u2029#error b </summary>\"", Bdf.Glyph('a', 1, 0, 0, "#"))), "--name", "int");

        Preview glass = _sketch.Run("cg160160b", """
            lcd.DrawImage(0, 0, Assets.Image2CaféLogoOld());
            lcd.DrawImage(1, 0, Assets.AssetsImage());
            lcd.DrawImage(2, 0, Assets.ToStringImage());
            lcd.DrawImage(3, 0, Assets.Image());
            lcd.DrawImage(4, 0, MyApp.@class.NfLcd.XIntY());
            lcd.DrawText(5, 0, "a", Assets.@int());
            """);

        Assert.Equal(["######."], glass.Part(0, 0, 7, 1).Rows);
    }

    // Never convert these again: they stand for the files in users' projects.
    [Fact]
    public void What_version_1_wrote_still_draws()
    {
        Array.ForEach(Directory.GetFiles(Samples.Fixture("Assets", "Version1")), _sketch.AddCopy);

        Preview glass = _sketch.Run("cg160160b", """
            lcd.DrawText(0, 0, "Ljé?", Assets.PlainFont());
            lcd.DrawText(0, 5, "Ljé?", Assets.PackedFont());
            lcd.DrawImage(0, 10, Assets.MonoImage());
            lcd.DrawText(0, 12, "/", Assets.SmoothFont());
            lcd.FillRectangle(5, 12, 4, 1, 5);
            lcd.DrawImage(5, 12, Assets.GreyImage());
            """);

        string[] text = [".........####.", "#.....###.#.#.", "#...#.##..#.#.", "##..#.###.###.", "...#.........."];
        Assert.Equal([.. text, .. text], glass.Part(0, 0, 14, 10).Rows);
        Assert.Equal(["#.#", ".#."], glass.Part(0, 10, 3, 2).Rows);
        Assert.Equal([0, 10, 21, 31, 0, 31, 1, 5, 16], glass.Part(0, 12, 9, 1).Greys);
        Assert.Equal(["#.#..", ".#..."], _sketch.Run("c1602", "lcd.Write(lcd.DefineGlyph(0, Assets.Glyphs()[0]));").Part(0, 0, 5, 2).Rows);
    }

    private string Noise(string name, int width, int height) =>
        _inputs.Write(name, Pictures.Encode(width, height, (_, _) => _random.Next(5) == 0 ? SKColors.Transparent : Pictures.Level((byte)_random.Next(256))));
}
