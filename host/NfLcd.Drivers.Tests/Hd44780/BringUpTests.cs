using NfLcd.Simulator;
using NfLcd.Simulator.Modules;

namespace NfLcd.Drivers.Tests.Hd44780;

public class BringUpTests
{
    private static readonly Line[] DataLines = [Line.D0, Line.D1, Line.D2, Line.D3, Line.D4, Line.D5, Line.D6, Line.D7];

    [Theory]
    [InlineData("gpio4", 4)]
    [InlineData("gpio8", 0)]
    public void The_self_test_names_a_stuck_or_open_line(string bus, int first) => Assert.All(DataLines[first..], line =>
    {
        Assert.Equal($"{line}: stuck low.", Report(bus, faults => faults.StickLow(line)));
        Assert.Equal($"{line}: stuck high.", Report(bus, faults => faults.StickHigh(line)));
        Assert.Equal($"{line}: not connected.", Report(bus, faults => faults.Open(line)));
    });

    [Theory]
    [InlineData("gpio4", 4)]
    [InlineData("gpio8", 0)]
    public void The_self_test_names_two_swapped_lines(string bus, int first) => Assert.All(
        from low in DataLines[first..] from high in DataLines where high > low select (Low: low, High: high),
        pair => Assert.Equal($"{pair.Low} and {pair.High}: swapped.", Report(bus, faults => faults.Swap(pair.Low, pair.High))));

    [Fact]
    public void The_self_test_fails_behind_a_faulty_backpack() =>
        Assert.Contains("PinMap", Report("pcf8574", faults => faults.Swap(Line.D6, Line.D7)));

    [Theory]
    [InlineData("c0801")]
    [InlineData("c1601-split")]
    [InlineData("c4004")]
    public void The_self_test_passes_and_leaves_the_picture(string module)
    {
        using var station = new Station("gpio4", module, reads: true);
        station.Lcd.Write("fine");
        station.Lcd.Flush();
        Assert.True(station.Lcd.SelfTest(out string report), report);
        Assert.Null(report);
        station.Reads("fine");
    }

    [Fact]
    public void The_pattern_reads_as_documented()
    {
        Assert.Equal(["1°Ω₇defghijklmn1", "2abcdefghijklmn2"], Pattern("c1602", new(16, 2)));
        Assert.Equal(["1°Ω₇defghijklmn1", "2abcdefghijklmn2"], Pattern("c1602-a02", new(16, 2) { Rom = Hd44780Rom.A02 }));
    }

    [Fact]
    public void A_wrong_rom_spoils_two_characters_only()
    {
        Assert.Equal(["1ßô₇defghijklmn1", "2abcdefghijklmn2"], Pattern("c1602-a02", new(16, 2)));
        Assert.Equal(["1ｰ ₇defghijklmn1", "2abcdefghijklmn2"], Pattern("c1602", new(16, 2) { Rom = Hd44780Rom.A02 }));
    }

    [Fact]
    public void Wrong_row_addresses_move_the_row_numbers()
    {
        Assert.Equal(["2abcdefghijklmno", "pqr13abcdefghijk"], Pattern("c1604", new(20, 4)).Skip(1).Take(2));
        Assert.Equal("2abcdefghijklmn24abc", Pattern("c2004", new(16, 4))[1]);
    }

    [Fact]
    public void A_wrong_kind_of_16x1_blanks_the_right_half()
    {
        Assert.Equal(["1°Ω₇defg        "], Pattern("c1601-split", new(16, 1)));
        Assert.Equal(["1°Ω₇defg        "], Pattern("c1601", new(16, 1) { SplitRow = true }));
    }

    private static string? Report(string bus, Action<Faults> spoil)
    {
        using var station = new Station(bus, reads: true, options: new() { Cpu = CpuSpeed.VerySlow });
        spoil(station.Module.Faults);
        Assert.False(station.Lcd.SelfTest(out string report));
        return report;
    }

    private static IReadOnlyList<string> Pattern(string attached, Hd44780Module told)
    {
        using var station = new Station("gpio4", attached, told);
        station.Lcd.ShowTestPattern();
        return station.Text;
    }
}
