using NfLcd.Emulator;
using NfLcd.Simulator.Modules;
using static NfLcd.Simulator.Tests.Modules.Bench;

namespace NfLcd.Simulator.Tests.Modules;

public class SimulatedHd44780Tests
{
    private const string Id = "c1602";

    // Section 15.1 of the C1602-17's datasheet prints its function set as 30h, one line, and says that it selects two: 38h.
    [Fact]
    public void TheDatasheetsEightBitExample()
    {
        Bench bench = PoweredUp("gpio8").Send("38,08,0E,06").Type("S");
        bench.AssertText("S", "");
        AssertCursor(bench, column: 1, row: 0);
        bench.Type("DEC").Send("C0").Type("CR").AssertText("SDEC", "CR");
        AssertCursor(bench.Send("10"), column: 1, row: 1);
        bench.Type("O., LTD.").AssertText("SDEC", "CO., LTD.");

        // The table writes one byte, 78h, and shows a space before it.
        bench.Send("07").Type("x").AssertText("DEC", "O., LTD.x");
        bench.Send("02").AssertText("SDEC", "CO., LTD.x");
        AssertCursor(bench, column: 0, row: 0);
        bench.AssertNoBreach();
    }

    [Fact]
    public void TheEightBitExampleAsPrintedLosesItsSecondLine() => PoweredUp("gpio8").Send("30,08,0E,06").Type("SDEC").Send("C0").Type("CR").AssertText("SDEC", "");

    [Fact]
    public void TheDatasheetsFourBitExample()
    {
        Bench bench = PoweredUp("gpio4").Strobe(false, 0x20).Wait(Millisecond).Send("20,0E,06").Type("S");
        bench.AssertText("S", "");
        AssertCursor(bench, column: 1, row: 0);
        bench.AssertNoBreach();
    }

    [Theory]
    [InlineData(250_000, 0x80, 40_000)]
    [InlineData(250_000, 0x01, 1_640_000)]
    [InlineData(250_000, 0x02, 1_640_000)]
    [InlineData(190_000, 0x80, 52_631)]
    [InlineData(190_000, 0x01, 2_157_894)]
    public void AWriteWhileBusyIsLost(int hertz, int instruction, long busy)
    {
        // The bench's strobes end 4 µs apart.
        Bench Run(long gap) => Ready(Id, "gpio8", new() { Hd44780Hertz = hertz }).Write(false, instruction).Wait(gap - (4 * Microsecond)).Type("A");
        Run(busy).AssertText("A", "");
        Run(busy).AssertNoBreach();
        Run(busy - 1).AssertText("", "");
        Run(busy - 1).AssertBreach(BreachKind.Busy, "another 1 ns");
    }

    [Fact]
    public void TheAddressFollowsTheBusyFlagByFourMicroseconds()
    {
        Bench bench = Ready(Id, "gpio8").Write(false, 0xC5);
        Assert.Equal(0x80, bench.Read(false));
        Assert.Equal(0x00, bench.Wait(34 * Microsecond).Read(false));
        Assert.Equal(0x45, bench.Read(false));
        bench.AssertNoBreach();
    }

    [Fact]
    public void FourLinesReadTheHighNibbleFirst()
    {
        Bench bench = Ready(Id, "gpio4").Send("C5 7A,C5");
        Assert.Equal([0x40, 0x50, 0x70, 0xA0], [bench.Read(false), bench.Read(false), bench.Read(true), bench.Read(true)]);
        bench.AssertNoBreach();
        bench.Read(true);
        bench.AssertBreach(BreachKind.Busy, "read while");
    }

    [Fact]
    public void PowerUpNeedsFifteenMilliseconds() => new Bench(Id, "gpio4").Rest().Wait(14 * Millisecond).Strobe(false, 0x30).AssertBreach(BreachKind.Wait, "power-up");

    [Theory]
    [InlineData(4000, 100)]
    [InlineData(4100, 90)]
    public void InitialisationNeedsItsWaits(int first, int second) =>
        PoweredUp("gpio4").InitialiseByInstruction(first * Microsecond, second * Microsecond).AssertBreach(BreachKind.Wait, "4.1 ms");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InitialisationSurvivesARestartInMidByte(bool isData)
    {
        for (int nibble = 0; nibble < 16; nibble++)
        {
            Bench bench = Ready(Id, "gpio4").Strobe(isData, nibble << 4).Wait(Millisecond).InitialiseByInstruction().Type("ok");
            bench.AssertText("ok", "");
            bench.AssertNoBreach();
        }
    }

    [Fact]
    public void NibblesOutOfStepAreABreachIfNoInitialisationFollows() =>
        Ready(Id, "gpio4").Strobe(true, 0x80).Strobe(false, 0x30).Wait(5 * Millisecond).Send("0C").AssertBreach(BreachKind.Sequence, "out of step");

    [Fact]
    public void TheCursorBlinksEvery410Milliseconds()
    {
        SimulatedModule module = Ready(Id, "gpio4").Send("0D").Module;
        Assert.Equal([0, 31, 0], [module.GetGlass(409 * Millisecond)[0, 0], module.GetGlass(410 * Millisecond)[0, 0], module.GetGlass(820 * Millisecond)[0, 0]]);
    }

    [Fact]
    public void TheSecondEnableHasTheLowerRowsAndItsOwnBusyFlag()
    {
        Bench bench = Ready("c4004", "gpio4");
        bench.Enable = Line.Enable2;
        bench.InitialiseByInstruction().Write(true, 'B').Enable = Line.Enable;
        bench.Type("A").AssertText("A", "", "B", "");
        bench.AssertNoBreach();
    }

    [Fact]
    public void TheBacklightChangesTheTint()
    {
        Bench bench = Ready(Id, "gpio4");
        Assert.Equal(Tint.YellowGreen, bench.Module.Glass.Tint);
        Assert.NotEqual(Tint.YellowGreen, bench.Set(Line.Backlight, false).Module.Glass.Tint);
    }

    private static Bench PoweredUp(string bus) => new Bench(Id, bus, new() { Hd44780ClearsAtPowerUp = true }).Rest().Wait(15 * Millisecond);

    private static void AssertCursor(Bench bench, int column, int row)
    {
        Glass glass = bench.Module.Glass;
        Assert.Equal(Enumerable.Range(column * 5, 5), Enumerable.Range(0, glass.Width).Where(x => glass[x, (row * 8) + 7] != 0));
    }
}
