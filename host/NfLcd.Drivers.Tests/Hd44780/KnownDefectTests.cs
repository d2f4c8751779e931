using NfLcd.Simulator;
using NfLcd.Simulator.Modules;

namespace NfLcd.Drivers.Tests.Hd44780;

/// <summary>Mistakes that HD44780 drivers are known to make, Iot.Device.CharacterLcd among them.</summary>
public class KnownDefectTests
{
    [Fact]
    public void Shifting_the_cursor_is_not_shifting_the_display()
    {
        using var station = new Station("gpio4");
        Assert.EndsWith("C 14", station.Sent(() => station.Lcd.ShiftCursor(1)));
        Assert.EndsWith("C 10", station.Sent(() => station.Lcd.ShiftCursor(-1)));
        Assert.Equal("C 1C", station.Sent(() => station.Lcd.ShiftDisplay(1)));
        Assert.Equal("C 18", station.Sent(() => station.Lcd.ShiftDisplay(-1)));
    }

    [Fact]
    public void Long_text_on_a_20x4_does_not_run_in_memory_order()
    {
        using var station = new Station("gpio4", "c2004");
        string[] rows = [.. "1234".Select(digit => new string(digit, 20))];
        station.Lcd.Write(string.Concat(rows));
        station.Reads(rows);
    }

    [Fact]
    public void A_16x4_has_its_own_row_addresses_and_three_rows_are_accepted()
    {
        using var station = new Station("gpio4", "c1604", new(16, 3));
        station.Lcd.Write(0, 2, "x");
        Assert.Equal("C 90, D 78", station.Sent(station.Lcd.Flush));
    }

    [Fact]
    public void A_column_is_checked_against_the_glass()
    {
        using var station = new Station("gpio4");
        Assert.Contains("0 to 15", Assert.Throws<ArgumentOutOfRangeException>(() => station.Lcd.SetCursor(16, 0)).Message);
    }

    [Fact]
    public void Text_after_a_glyph_does_not_land_in_it()
    {
        using var station = new Station("gpio4");
        station.Lcd.AutoFlush = true;
        station.Lcd.Write(station.Lcd.DefineGlyph(0, [16, 8, 4, 2, 1, 0, 0]));
        station.Lcd.DefineGlyph(7, new byte[8]);
        station.Lcd.Write("        ");
        GlassAssert.Shows(station.Rig.Glass, "#....", ".#...", "..#..", "...#.", "....#");
        Assert.Throws<ArgumentOutOfRangeException>(() => station.Lcd.DefineGlyph(-1, new byte[8]));
    }

    [Theory]
    [MemberData(nameof(Station.Buses), MemberType = typeof(Station))]
    public void Start_up_has_the_order_and_the_waits_of_the_datasheet(string bus)
    {
        using var station = new Station(bus, options: new() { Cpu = CpuSpeed.VeryFast });
        IReadOnlyList<ReceivedByte> bytes = station.Module.Received;

        // Until the switch to four lines, the unwired ones read high.
        byte[] start = bus == "gpio8" ? [0x38, 0x38, 0x38, 0x38] : [0x3F, 0x3F, 0x3F, 0x2F, 0x28];
        Assert.Equal([.. start, 0x08, 0x01, 0x06, 0x0C], bytes.Select(received => received.Value));
        Assert.InRange(bytes[0].Time, 40_000_000, long.MaxValue);
        Assert.InRange(bytes[1].Time - bytes[0].Time, 4_100_000, long.MaxValue);
        Assert.InRange(bytes[2].Time - bytes[1].Time, 100_000, long.MaxValue);
        Assert.InRange(bytes[^2].Time - bytes[^3].Time, 1_640_000, long.MaxValue);
    }

    [Fact]
    public void A_backpack_gets_nibbles_and_rs_settles_before_e_rises()
    {
        var port = new RecordingPort();
        using var rig = new Rig(Station.Esp32);
        using var lcd = new Hd44780Display(Hd44780Module.C1602(), port);
        port.Writes.Clear();
        lcd.Write(1, 1, "A");
        lcd.Flush();

        // The high digit is D7 to D4; in the low one 8 is the backlight, 4 is E and 1 is RS.
        Assert.Equal(["CCC81C18" + "09" + "4D491D19"], port.Writes);
    }

    [Fact]
    public void A_backpack_that_does_not_answer_is_named()
    {
        using var rig = new Rig(Station.Esp32, "c1602", "pcf8574", new() { Module = new() { I2cAddress = 0x3F } });
        Assert.Contains("0x27", Assert.Throws<InvalidOperationException>(() => rig.Board.OpenHd44780(Hd44780Module.C1602(), rig.Wiring)).Message);
        Assert.Equal(0, rig.OpenI2cDevices);
    }

    [Fact]
    public void Dispose_closes_its_own_pins_and_no_others()
    {
        using var station = new Station("gpio4");
        IReadOnlyList<int> before = station.Rig.OpenPins;
        new Hd44780Display(Hd44780Module.C1602(), Station.Beside(station.Rig.Wiring)).Dispose();
        Assert.Equal(before, station.Rig.OpenPins);
        station.Lcd.Write("alive");
        station.Reads("alive");
    }

    [Fact]
    public void A_port_is_disposed_once_whether_or_not_the_display_opens()
    {
        using var rig = new Rig(Station.Esp32);
        RecordingPort opened = new(), refused = new();
        var lcd = new Hd44780Display(Hd44780Module.C1602(), opened);
        lcd.Dispose();
        lcd.Dispose();
        Assert.Throws<ArgumentException>(() => new Hd44780Display(new Hd44780Module(40, 4), refused));
        Assert.Equal((1, 1), (opened.Disposals, refused.Disposals));
    }

    [Fact]
    public void The_backlight_getter_does_not_read_an_output_pin()
    {
        using var station = new Station("gpio4");
        Assert.Equal(0, station.Rig.Measure(() => Assert.True(station.Lcd.Backlight)).PinCalls);
    }

    [Fact]
    public void A_74HC595_never_latches_the_filler_of_an_stm32()
    {
        using var station = new Station("hc595", board: Station.Stm32);
        station.Lcd.Write('A');

        // Nine states, as behind a PCF8574, of one word each.
        Assert.Equal(18, station.Rig.Measure(station.Lcd.Flush).BusBytes);
        station.Reads("A");
    }

    private sealed class RecordingPort : ExpanderPort
    {
        public List<string> Writes { get; } = [];

        public int Disposals { get; private set; }

        public override void Write(byte[] states, int count) => Writes.Add(Convert.ToHexString(states, 0, count));

        public override void Dispose() => Disposals++;
    }
}
