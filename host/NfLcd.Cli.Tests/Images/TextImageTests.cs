using System.Text;

namespace NfLcd.Cli.Tests.Images;

/// <summary>The formats that the tool parses itself: PBM, PGM, PPM and XBM.</summary>
public sealed class TextImageTests : IDisposable
{
    private const string Pbm = "P1\n# né\n9 # wide\n2\n1 0 0 0 0 0 0 0 1\n011000000\n";
    private const string Xbm = "/* né {\n */\n#define a-b_width 9\n#define a-b_height 2 // high\n#define a-b_x_hot -1\nstatic unsigned char a-b_bits[] = {\n 0x01, 0x01, /* 0xff, */\n 0x6, 0, };\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(SavedAs.Names), MemberType = typeof(SavedAs))]
    public void However_it_is_saved_the_picture_is_the_same(string way) =>
        Assert.All([Pbm, Xbm], text => Assert.Equal(["#.......#", ".##......"], Preview.Of(Convert(SavedAs.Way(way, text))).Rows));

    [Fact]
    public void Random_bitmaps_read_the_same_in_every_form()
    {
        var random = new Random(3);
        for (int round = 0; round < 25; round++)
        {
            (int width, int height) = (random.Next(1, 40), random.Next(1, 20));
            string[] rows = [.. Enumerable.Range(0, height).Select(_ => new string(random.GetItems<char>(".#", width)))];
            IEnumerable<int> Pack(int bits, Func<int, int> weight) => rows.SelectMany(row => row.Chunk(bits)).Select(dots => dots.Select((c, i) => c == '#' ? weight(i) : 0).Sum());
            string XbmOf(string type, int bits) =>
                $"#define r_width {width}\n#define r_height {height}\nstatic {type} r_bits[] = {{{string.Join(",\n", Pack(bits, i => 1 << i).Select(value => $"0x{value:x}"))}}};\n";
            byte[][] forms =
            [
                SavedAs.AnyWay(random, Pictures.Pbm(rows)),
                [.. Encoding.ASCII.GetBytes($"P4\n{width} {height}\n"), .. Pack(8, i => 0x80 >> i).Select(value => (byte)value)],
                SavedAs.AnyWay(random, XbmOf("char", 8)),
                SavedAs.AnyWay(random, XbmOf("short", 16)),
            ];

            Assert.All(forms, form => Assert.Equal(rows, Preview.Of(Convert(form)).Rows));
        }
    }

    [Theory]
    [InlineData("P2 3 1 31 31 16 0", 15)]
    [InlineData("P5 3 1 31\n\u001F\n\0", 21)]
    [InlineData("P5\r\n# made on Windows\r\n3 1\r\n31\r\n\u001F\r\0", 18)]
    [InlineData("P5 3 1 31#comment\n\u001F\u0010\0\n", 15)]
    [InlineData("P5 3 1 3100\n\u000C\u001C\u0001\u002C\0\0", 28)]
    [InlineData("P3 3 1 9  9 9 9  9 0 0  0 0 0", 22)]
    [InlineData("P6 3 1 9\n\t\t\t\0\t\0\0\0\0", 13)]
    public void Levels_are_shares_of_white(string content, byte middle) => Assert.Equal([0, middle, 31], Preview.Of(Convert(Encoding.Latin1.GetBytes(content))).Greys);

    [Theory]
    [InlineData("P1\n2 2\n1 0\n1 2\n", "line 4: expected a pixel, 0 or 1, found '2'")]
    [InlineData("P1\n2 1\n1 0\n1\n", "line 4: there are more pixels")]
    [InlineData("P2\n2 1\n9\n9\n10\n", "line 5: expected a pixel, 0 to 9")]
    [InlineData("P2\n2 1\n0\n0 0\n", "line 3: expected the value of white")]
    [InlineData("P2\n-2 1\n", "line 2: expected the width")]
    [InlineData("P2\n0 1\n9\n", "has no pixels")]
    [InlineData("P5 2 2 255\nabc", "it has 3 of the 4 bytes")]
    [InlineData("P5 1 1 9\na", "a pixel is 97")]
    [InlineData("P5\r\n2 1\r\n255\r\na\r\n", "line endings")]
    [InlineData("P4 100000 100000\n", "64 megapixels")]
    [InlineData("P1 8000 8000\n1", "cut short")]
    [InlineData("#define a_width 8\nchar a[] = {1};", "line 2: no #define gives the height")]
    [InlineData("#define a_width 8\n#define a_height 2\nchar a[] = {\n1};", "line 4: the array has 1 values")]
    [InlineData("#define a_width 8\n#define a_height 1\nchar a[] = {\n0x100};", "line 4: expected a number from 0 to 255")]
    [InlineData("#define a_width 8\n#define a_height 1\nchar a[] = {010};", "octal")]
    [InlineData("#define a_width 100000\n#define a_height 100000\nchar a[] = {", "64 megapixels")]
    public void A_fault_is_named_and_nothing_is_allocated_for_it(string content, string message)
    {
        string[] arguments = Convert(Encoding.Latin1.GetBytes(content));
        long before = GC.GetAllocatedBytesForCurrentThread();

        ToolRun.Of(arguments).AssertRefused(message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
    }

    [Theory]
    [InlineData(Pbm, 1)]
    [InlineData(Xbm, 2)]
    [InlineData("P4\n9 2\nabcd", 0)]
    public void A_file_cut_anywhere_is_refused(string content, int needlessEnd)
    {
        byte[] whole = Encoding.UTF8.GetBytes(content);
        for (int length = 0; length < whole.Length - needlessEnd; length++)
        {
            ToolRun.Of(Convert(whole[..length])).AssertRefused();
        }

        Samples.AssertSurvivesDamage(whole, path => ["image", path, "--module", "nmtg-s12232"]);
    }

    private string[] Convert(byte[] content) => ["image", _folder.Write("wrong.png", content), "--module", "cg160160b"];
}
