using NfLcd.Simulator.Modules;
using static NfLcd.Simulator.Tests.Modules.Bench;

namespace NfLcd.Simulator.Tests.Modules;

public class FaultTests
{
    [Theory]
    [InlineData(FaultKind.LoseStrobe, 0, "AC")]
    [InlineData(FaultKind.LoseClock, 0, "AC")]
    [InlineData(FaultKind.ExtraStrobe, 0, "ABBC")]
    [InlineData(FaultKind.FlipBit, 5, "AbC")]
    [InlineData(FaultKind.FlipBit, 8, "A")]
    [InlineData(FaultKind.StrayCommand, 0x14, "A BC")]
    public void AFaultStrikesItsStrobe(FaultKind kind, int value, string shown)
    {
        Bench bench = Ready("c1602", "gpio8");
        bench.Module.Faults.Inject(new Fault(kind, After: 1, value));
        Assert.True(bench.Type("A").Module.Faults.IsPending);
        Assert.False(bench.Type("BC").Module.Faults.IsPending);
        bench.AssertText(shown, "");
    }

    [Fact]
    public void ALostNibbleGarblesAllThatFollows()
    {
        Bench bench = Ready("c1602", "gpio4");
        bench.Module.Faults.Inject(new Fault(FaultKind.LoseStrobe));
        foreach (int nibble in (int[])[0x40, 0x50, 0x40, 0x60, 0x40])
        {
            bench.Strobe(true, nibble).Wait(Millisecond);
        }

        bench.AssertText("Td", "");
    }

    [Theory]
    [InlineData(FaultKind.LoseClock, "D 00, D E1")]
    [InlineData(FaultKind.ExtraClock, "D F8, D 7F")]
    public void AClockFaultShiftsTheBits(FaultKind kind, string received)
    {
        Bench bench = Ready("cg160160b", "spi4").Send("5C");
        bench.Module.Faults.Inject(new Fault(kind, Value: 1));
        Assert.Equal(received, bench.Write(true, 0x00).Write(true, 0xF0).Write(true, 0xFF).Received(2));
    }

    [Fact]
    public void ABrownOutResetsASed1520AndLeavesItsBus()
    {
        Bench bench = Ready("nmtg-s12232", "i8080").Send("AF,B8,00 0 0 0 0 0 0 0 0");
        bench.Module.Faults.Inject(new Fault(FaultKind.BrownOut, Value: 9));
        Assert.Equal(0x60, bench.Send("A4").Read(false));
        Assert.Contains(Enumerable.Range(0, 8), x => bench.Send("AF").Module.Glass[x, 0] != 0);
        bench.AssertNoBreach();
    }

    [Fact]
    public void ABrownOutLeavesAnHd44780BusyAndOnEightBits()
    {
        Bench bench = Ready("c1602", "gpio4");
        bench.Module.BrownOut(seed: 3);
        Assert.Equal([0x80, 0x80, 0x00], [bench.Read(false), bench.Read(false), bench.Wait(10 * Millisecond).Read(false)]);
    }

    [Theory]
    [InlineData("high", "D 43", 0x62)]
    [InlineData("low", "D 01", 0x20)]
    [InlineData("open", "D 43", 0x20)]
    [InlineData("swapped", "D 03", 0x22)]
    public void ABadDataLineActsBothWays(string fault, string received, int status)
    {
        Bench bench = Ready("nmtg-s12232", "m6800");
        Faults faults = bench.Module.Faults;
        Action<Line> damage = fault switch { "high" => faults.StickHigh, "low" => faults.StickLow, "open" => faults.Open, _ => line => faults.Swap(line, Line.D1) };
        damage(Line.D1);
        damage(Line.D6);
        Assert.Equal(received, bench.Write(true, 0x41).Received(1));
        Assert.Equal(status, bench.Read(false));
        faults.Clear();
        Assert.Equal(0x60, bench.Read(false));
    }

    [Theory]
    [InlineData("nmtg-s12232", "i8080")]
    [InlineData("c1602", "gpio8")]
    public void TheBusyFlagCanStick(string id, string bus)
    {
        Bench bench = Ready(id, bus);
        bench.Module.Faults.BusyForever = true;
        Assert.Equal(0x80, bench.Wait(1000 * Millisecond).Read(false) & 0x80);
    }

    [Fact]
    public void SeedsReachEveryKindAndPoint()
    {
        Fault[] faults = [.. Enumerable.Range(0, 1000).Select(seed => Fault.Seeded(seed, strobes: 10))];
        Assert.Equal(Enum.GetValues<FaultKind>().Length * 10, faults.DistinctBy(fault => (fault.Kind, fault.After)).Count());
        Assert.Equal(faults[5], Fault.Seeded(5, strobes: 10));
    }

    [Theory]
    [InlineData("lmg-s16016001", "i8080")]
    [InlineData("nmtg-s12232", "m6800")]
    [InlineData("c2004", "gpio4")]
    [InlineData("c1602-a02", "gpio8")]
    public void NoiseIsReportedAndNeverThrows(string id, string bus)
    {
        Random random = new(1);
        Bench bench = Ready(id, bus);
        for (int i = 0; i < 20_000; i++)
        {
            bench.Wait(2 * Millisecond).Strobe(random.Next(2) == 0, random.Next(256));
            _ = i % 7 == 0 ? bench.Read(random.Next(2) == 0) : i % 500 == 0 ? bench.Module.Glass[0, 0] : 0;
        }

        Assert.InRange(bench.Module.Breaches.Count, 100, 1000);
    }

    [Fact]
    public void BytesAreCountedWhileTheLogIsOff()
    {
        Bench bench = Ready("cg160160b", "spi4");
        long before = bench.Module.ReceivedCount;
        bench.Module.ClearReceived();
        bench.Module.LogsBytes = false;
        Assert.Empty(bench.Send("75 00 01").Module.Received);
        Assert.Equal(before + 3, bench.Module.ReceivedCount);
    }
}
