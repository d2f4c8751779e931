namespace NfLcd.Cli.Tests.Fonts;

public sealed class BdfTests : IDisposable
{
    private static readonly string Tiny = File.ReadAllText(Samples.Fixture("Fonts", "Tiny.bdf"));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_proportional_font_has_the_words_of_the_format()
    {
        int[] words = Samples.WordsIn(Convert(Tiny).AssertSucceeded().Out);

        Assert.Equal([0x4C46, 1, words.Skip(3).Aggregate(0, (sum, word) => ((sum * 31) + word) % 65536)], words[..3]);
        Assert.Equal(
            [
                5, 4, 1, 3, 4, 0, 3,
                'L', 'L', 0, 'j', 'j', 1, 'é', 'é', 2,
                0, 3, 6, 10, 14,
                0b01110, 0b01000, 0, 0b10000, 0b01100, 0, 0b01110, 0b01110, 0b01010, 0b00001, 0b01111, 0b01001, 0b01111, 0,
            ],
            words[3..]);
    }

    [Fact]
    public void A_tall_fixed_font_has_two_layers_and_no_column_numbers()
    {
        string font = Bdf.Font("DEFAULT_CHAR 0", Bdf.Glyph('A', 2, 0, 0, ["#.", .. Enumerable.Repeat("..", 15), ".#"]), Bdf.Glyph(0, 2, 0, 0, "##"));

        Assert.Equal([17, 17, 1, 1, 2, 2, 1, 'A', 'A', 0, 1, 0, 0, 0, 0, 1, 1, 1], Samples.WordsIn(Convert(font).Out)[3..]);
    }

    [Theory]
    [MemberData(nameof(SavedAs.Names), MemberType = typeof(SavedAs))]
    public void However_it_is_saved_no_ink_is_cut_off(string way) => Assert.Equal(
        [
            ".........####.",
            "#.....###.#.#.",
            "#...#.##..#.#.",
            "##..#.###.###.",
            "...#..........",
        ],
        Preview.Of("font", _folder.Write("wrong name.ttf", SavedAs.Way(way, Tiny)), "--sample", "Ljé?").Rows);

    [Fact]
    public void Random_glyphs_keep_their_shape_and_place()
    {
        var random = new Random(7);
        for (int round = 0; round < 40; round++)
        {
            (int ascent, int descent) = (random.Next(1, 30), random.Next(0, 9));
            string[] expected = [.. Enumerable.Repeat("", ascent + descent)];
            List<string> glyphs = [];
            string text = string.Concat(Enumerable.Range(0, 6).Select(i => (char)(0x100 + (2 * i) + random.Next(2))));
            foreach (char c in text)
            {
                (int width, int height) = (random.Next(1, 20), random.Next(1, expected.Length + 1));
                (int left, int right, int top) = (random.Next(3), random.Next(3), random.Next(expected.Length - height + 1));
                string[] ink = [.. Enumerable.Range(0, height).Select(_ => new string(random.GetItems<char>(".#", width)))];
                glyphs.Insert(random.Next(glyphs.Count + 1), Bdf.Glyph(c, left + width + right, left, ascent - top - height, ink));
                expected = [.. expected.Select((row, y) => row + (ink.ElementAtOrDefault(y - top) ?? "").PadLeft(left + width, '.') + new string('.', right))];
            }

            string path = _folder.Write("random.bdf", SavedAs.AnyWay(random, Bdf.Font($"FONT_ASCENT {ascent}\nFONT_DESCENT {descent}", glyphs)));
            Assert.Equal(expected, Preview.Of("font", path, "--sample", text).Rows);
        }
    }

    [Theory]
    [InlineData("ISO8859", "2", 0xA3, 'Ł')]
    [InlineData("ISO8859", "7", 0xA4, '€')]
    [InlineData("iso8859", "16", 0xAA, 'Ș')]
    [InlineData("KOI8", "R", 0xF6, 'Ж')]
    [InlineData("Microsoft", "CP1252", 0x80, '€')]
    [InlineData("IBM", "CP437", 0xF8, '°')]
    [InlineData("JISX0201.1976", "0", 0xB1, 'ｱ')]
    [InlineData("JISX0208.1983", "0", 0x2422, 'あ')]
    [InlineData("GB2312.1980", "0", 0x3021, '啊')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    [InlineData("KSC5601.1987", "0", 0x3453, '닒')]
    [InlineData("Big5", "0", 0xA440, '一')]
    [InlineData("Home", "Made", 0xA3, '£')]
    public void Codes_become_Unicode(string registry, string encoding, int code, char character)
    {
        string glyph = Bdf.Glyph(code, 1, 0, 0, "#");
        ToolRun byProperty = Convert(Bdf.Font($"CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"", glyph));
        ToolRun byName = Convert(Bdf.Font($"FONT -a-b-c-d-e--1-10-75-75-C-10-{registry}-{encoding}", glyph));

        Assert.Equal(character, Samples.WordsIn(byProperty.Out)[10]);
        Assert.Equal(character, Samples.WordsIn(byName.Out)[10]);
        Assert.Equal(registry == "Home", byProperty.Error.Contains("is unknown"));
    }

    [Theory]
    [InlineData("BBX 2 3 0 0", "BBX 2 x 0 0", "line 18: BBX needs 4 whole numbers")]
    [InlineData("BBX 2 3 0 0", "BBX 2 -3 0 0", "line 18: BBX has a negative size")]
    [InlineData("BBX 2 3 0 0", "BBX 2000000000 3 0 0", "line 18: BBX has 2000000000, and the limit is")]
    [InlineData("BBX 2 3 0 0", "BBX 2 4 0 0", "line 23: the glyph has 3 rows")]
    [InlineData("BBX 2 3 0 0", "BBX 2 2 0 0", "line 22: expected ENDCHAR")]
    [InlineData("BBX 2 3 0 0", "BBX 9 3 0 0", "line 20: expected a row of 9 pixels")]
    [InlineData("80\n80\n", "80\n8G\n", "line 21: expected a row")]
    [InlineData("ENCODING 76\n", "", "line 18: the glyph has no ENCODING")]
    [InlineData("STARTCHAR j\n", "", "line 24: ENCODING is outside a glyph")]
    [InlineData("SIZE 4 75 75", "SIZE 4 75 75 2", "line 4: the font has several bits a pixel")]
    [InlineData("DWIDTH 2 0", "DWIDTH 300 0", "U+006A j is 301 dots wide")]
    [InlineData("FONT_ASCENT 3", "FONT_ASCENT 300", "301 dots high")]
    public void A_fault_is_named(string good, string bad, string message) => Convert(Tiny.Replace(good, bad)).AssertRefused(message);

    [Fact]
    public void A_file_cut_anywhere_is_refused_and_writes_nothing()
    {
        for (int length = 0; length < Tiny.TrimEnd().Length; length += 3)
        {
            Convert(Tiny[..length], "-o", _folder["Font.cs"]).AssertRefused(length >= "STARTFONT".Length ? ", line " : "font.bdf: ");
        }

        Assert.Equal(["font.bdf"], _folder.Names);
    }

    [Theory]
    [InlineData("\0")]
    [InlineData(" \0")]
    public void A_stray_NUL_in_a_comment_is_not_taken_for_UTF_16(string stray) => Assert.Equal(Convert(Tiny), Convert(Tiny.Replace("é.", "é." + stray)));

    [Fact]
    public void Damage_is_survived() => Samples.AssertSurvivesDamage(SavedAs.Way("clean", Tiny), path => ["font", path]);

    [Fact]
    public void Work_grows_in_step_with_the_number_of_glyphs()
    {
        long BytesAllocatedFor(int count)
        {
            string path = _folder.Write("large.bdf", Bdf.Font("", Enumerable.Range(1, count).Select(code => Bdf.Glyph(code, 2, 0, 0, "#."))));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Contains("with 95 characters", ToolRun.Of("font", path, "--range", "ascii").AssertSucceeded().Error);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange((double)BytesAllocatedFor(50_000) / BytesAllocatedFor(12_500), 3, 4.5);
        ToolRun.Of("font", _folder["large.bdf"], "--spacing", "1").AssertRefused("12,500 characters would take 75,032 bytes", "60,000", "--range");
    }

    private ToolRun Convert(string text, params string[] options) => ToolRun.Of(["font", _folder.Write("font.bdf", text), .. options]);
}
