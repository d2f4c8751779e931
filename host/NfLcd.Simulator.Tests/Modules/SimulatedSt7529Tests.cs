using NfLcd.Emulator;
using NfLcd.Simulator.Modules;
using static NfLcd.Simulator.Tests.Modules.Bench;

namespace NfLcd.Simulator.Tests.Modules;

public class SimulatedSt7529Tests
{
    private const string Id = "cg160160b";

    [Theory]
    [InlineData("spi4")]
    [InlineData("spi3")]
    public void CloversListingLightsTheGlass(string bus)
    {
        Bench bench = Ready(Id, bus).Send(Clover + ",5C F8 00 80");
        Assert.Equal([31, 0, 16], bench.Module.Glass.Dots[..3].ToArray());
        Assert.Equal("C 5C, D F8, D 00, D 80", bench.Received(4));
        Assert.Empty(bench.Module.UnmovedPins);
        bench.AssertNoBreach();
    }

    [Fact]
    public void RaisingXcsDropsAPartWordAndKeepsTheParameterList()
    {
        Bench bench = Ready(Id, "spi3").Send("75 05").Shift(0x1F, 5).Set(Line.ChipSelect, true).Shift(0, 3).Set(Line.ChipSelect, false).Write(true, 9);
        Assert.Equal(9, ((St7529Panel)bench.Module.Panel).GetParameter(0x75, 1));
        bench.AssertNoBreach();
    }

    [Theory]
    [InlineData(Line.SpiMosi, 29, 30, BreachKind.SetupTime, "SI")]
    [InlineData(Line.SpiMosi, 30, 29, BreachKind.HoldTime, "SI")]
    [InlineData(Line.RegisterSelect, 39, 30, BreachKind.SetupTime, "A0")]
    [InlineData(Line.RegisterSelect, 40, 29, BreachKind.HoldTime, "A0")]
    public void LinesMustBeStillAroundTheLastClock(Line line, int setup, int hold, BreachKind kind, string name)
    {
        // The last bit of 30h.
        Bench bench = Ready(Id, "spi4").Shift(0x18, 7).Set(Line.SpiClock, false).Set(line, true);
        bench.Set(line, false, setup).Set(Line.SpiClock, true, hold).Set(line, true).AssertBreach(kind, name);
    }

    [Theory]
    [InlineData(49, 51, BreachKind.PulseWidth, "high time")]
    [InlineData(51, 49, BreachKind.PulseWidth, "low time")]
    [InlineData(49, 50, BreachKind.CycleTime, "period was 99 ns")]
    public void TheClockIsTimed(int high, int low, BreachKind kind, string says)
    {
        Bench bench = Ready(Id, "spi4").Set(Line.SpiClock, false).Set(Line.SpiClock, true, high).Set(Line.SpiClock, false, low).Set(Line.SpiClock, true);
        Assert.Equal(kind, bench.Module.Breaches[^1].Kind);
        Assert.Contains(says, bench.Module.Breaches[^1].Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(19, 50, BreachKind.SetupTime)]
    [InlineData(20, 49, BreachKind.HoldTime)]
    public void XcsIsTimed(int setup, int hold, BreachKind kind) => Ready(Id, "spi4").Set(Line.ChipSelect, true).Set(Line.SpiClock, false)
        .Set(Line.ChipSelect, false, setup).Set(Line.SpiClock, true, hold).Set(Line.ChipSelect, true).AssertBreach(kind, "XCS");

    [Fact]
    public void AnUnwiredA0IsReported()
    {
        Bench bench = Ready(Id, "spi4");
        bench.Module.Release(Line.RegisterSelect, bench.Now);
        bench.Shift(0x25, 8).AssertBreach(BreachKind.FloatingInput, "A0");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(Millisecond)]
    public void TheClocksOfAnOpeningSpiDeviceAreForgivenEachTime(long openingPulse)
    {
        Bench bench = new Bench(Id, "spi4").Rest();
        for (int opening = 0; opening < 2; opening++)
        {
            bench.PulseReset(openingPulse).Set(Line.RegisterSelect, false).Set(Line.ChipSelect, false).Shift(0, 32).PulseReset().Send(Clover);
            bench.Module.Release(Line.Reset, bench.Now);
        }

        Assert.True(((St7529Panel)bench.Module.Panel).IsOn);
        bench.AssertNoBreach();
    }

    [Fact]
    public void ThoseClocksAreABreachAfterTheLastReset() =>
        new Bench(Id, "spi4").Rest().PulseReset().Set(Line.ChipSelect, false).Shift(0, 32).Send(Clover).AssertBreach(BreachKind.UnknownCommand, "00h");

    [Fact]
    public void HarmBeforeTheFirstResetIsNotForgiven() =>
        new Bench(Id, "spi4").Rest().Set(Line.ChipSelect, false).Send("20 0B").PulseReset().AssertBreach(BreachKind.Voltage, "booster");

    [Fact]
    public void WithoutAResetTheGlassStaysBlank()
    {
        Bench bench = new Bench(Id, "spi4").Rest().Set(Line.ChipSelect, false).Send(Clover);
        bench.AssertBreach(BreachKind.Reset, "RST has had no pulse");
        Assert.All(bench.Module.Glass.Dots, dot => Assert.Equal(0, dot));
        Assert.Equal("RST", Assert.Single(bench.Module.UnmovedPins).Name);
    }

    [Fact]
    public void AShortFirstResetIsReported() =>
        new Bench(Id, "spi4").Rest().PulseReset(1499).Set(Line.ChipSelect, false).Send(Clover).AssertBreach(BreachKind.Reset, "1499 ns");

    [Fact]
    public void AShortLaterResetIsReported() => Ready(Id, "spi4").PulseReset(1499).AssertBreach(BreachKind.Reset, "1499 ns");

    [Fact]
    public void ACommandMustWaitForTheReset()
    {
        Ready(Id, "spi4").PulseReset(1500, 0).Shift(0x25, 8).AssertBreach(BreachKind.Reset, "wait after a reset");
        Ready(Id, "spi4").Set(Line.Reset, false).Send("25").AssertBreach(BreachKind.Reset, "while RST was low");
    }

    [Theory]
    [InlineData("CD 00", "FD", 99, 100, "before reading or writing")]
    [InlineData("CD 20", "FC", 99, 100, "before reading or writing")]
    [InlineData("CD 00", "FD", 100, 99, "before closing")]
    [InlineData("CD 20", "FC", 100, 100, null)]
    public void TheEepromNeedsItsWaits(string open, string access, int before, int after, string? says)
    {
        Bench bench = Ready(Id, "spi4").Send("07 19,31," + open).Wait(before * Millisecond).Send(access).Wait(after * Millisecond).Send("CC");
        if (says is null)
        {
            bench.AssertNoBreach();
        }
        else
        {
            bench.AssertBreach(BreachKind.Wait, says);
        }
    }

    [Theory]
    [InlineData(11, 1)]
    [InlineData(13, 0)]
    public void PowerOffNeedsTwelveMillisecondsOfReset(int milliseconds, int breaches)
    {
        Bench bench = Ready(Id, "spi4").Set(Line.Reset, false, milliseconds * Millisecond);
        bench.Module.Release(Line.Reset, bench.Now);
        bench.Module.PowerOff(bench.Now);
        Assert.Equal(breaches, bench.Module.Breaches.Count);
    }

    [Fact]
    public void SdecsListingIsForAnotherGlass()
    {
        Bench bench = Ready("lmg-s16016001", "i8080").Send("30,04 3E,94,D1,CA 04 1D 00,BB 01,31,32 00 01 05,30,81 2F 02,20 0B,07 19,31,CD 00");
        bench.Wait(100 * Millisecond).Send("FD").Wait(100 * Millisecond).Send("CC,30,A6,BC 02 01 01,AF,15 00 EF");
        Assert.Equal([BreachKind.Drive, BreachKind.Drive, BreachKind.Parameter], bench.Module.Breaches.Select(breach => breach.Kind));
        Assert.Contains("04h", Assert.Single(bench.Module.Warnings).Cause, StringComparison.Ordinal);
        Assert.Equal(10_600, ((St7529Panel)bench.Module.Panel).Millivolts);
    }
}
