using NfLcd.Emulator;
using NfLcd.Simulator.Modules;
using static NfLcd.Simulator.Tests.Modules.Bench;

namespace NfLcd.Simulator.Tests.Modules;

/// <summary>Each limit is met exactly, with no breach, and then missed by a nanosecond.</summary>
public class ParallelBusTests
{
    private const string Sdec = "lmg-s16016001";
    private const string Microtips = "nmtg-s12232";

    public static TheoryData<string, string> Ports => new()
    {
        { Sdec, "i8080" }, { Sdec, "m6800" }, { Microtips, "i8080" }, { Microtips, "m6800" }, { "sed1520-e1e2", "m6800" }, { "c1602", "gpio8" },
    };

    [Theory]
    [InlineData(Sdec, "i8080", 240)]
    [InlineData(Sdec, "m6800", 80)]
    [InlineData(Microtips, "i8080", 400)]
    [InlineData(Microtips, "m6800", 160)]
    [InlineData("c1602", "gpio8", 450)]
    public void WritePulse(string id, string bus, int limit) =>
        AssertLimit(id, bus, limit, BreachKind.PulseWidth, "write strobe", (b, t) => Pulse(b, b.WriteStrobe, t, Microsecond));

    [Theory]
    [InlineData(Sdec, "i8080", 240)]
    [InlineData(Sdec, "m6800", 140)]
    [InlineData(Microtips, "i8080", 400)]
    [InlineData(Microtips, "m6800", 200)]
    [InlineData("c1602", "gpio8", 450)]
    public void ReadPulse(string id, string bus, int limit) =>
        AssertLimit(id, bus, limit, BreachKind.PulseWidth, "read strobe", (b, t) => Pulse(Reading(b), b.ReadStrobe, t, Microsecond));

    [Theory]
    [InlineData(Sdec, "m6800", 140, 240)]
    [InlineData(Microtips, "i8080", 400, 2000)]
    [InlineData("sed1520-e1e2", "m6800", 200, 2000)]
    [InlineData("c1602", "gpio8", 450, 1000)]
    public void Cycle(string id, string bus, int pulse, int limit) =>
        AssertLimit(id, bus, limit, BreachKind.CycleTime, "one strobe to the next", (b, t) => Pulse(Pulse(Reading(b), b.ReadStrobe, pulse, t - pulse), b.ReadStrobe, pulse, 0));

    [Theory]
    [InlineData(Microtips, "i8080", Line.RegisterSelect, 40, "A0")]
    [InlineData(Microtips, "m6800", Line.ChipSelect, 40, "CS1")]
    [InlineData(Microtips, "m6800", Line.ReadWrite, 40, "RW")]
    [InlineData("c1602", "gpio8", Line.RegisterSelect, 100, "RS")]
    public void AddressSetup(string id, string bus, Line line, int limit, string name) =>
        AssertLimit(id, bus, limit, BreachKind.SetupTime, name, (b, t) => Pulse(b.Set(line, true).Set(line, false, t), b.WriteStrobe, Microsecond, 0));

    [Theory]
    [InlineData(Microtips, "i8080", Line.RegisterSelect, 20, "A0")]
    [InlineData(Microtips, "i8080", Line.ChipSelect, 20, "CS1")]
    [InlineData(Microtips, "m6800", Line.D1, 20, "DB1")]
    [InlineData(Sdec, "i8080", Line.D1, 10, "DB1")]
    [InlineData("c1602", "gpio8", Line.ReadWrite, 10, "RW")]
    [InlineData("c1602", "gpio8", Line.D1, 20, "DB1")]
    public void Hold(string id, string bus, Line line, int limit, string name) =>
        AssertLimit(id, bus, limit, BreachKind.HoldTime, name, (b, t) => Pulse(b, b.WriteStrobe, Microsecond, t).Set(line, true));

    [Theory]
    [InlineData(Sdec, "i8080", 150)]
    [InlineData(Sdec, "m6800", 150)]
    [InlineData(Microtips, "i8080", 160)]
    [InlineData("c1602", "gpio8", 100)]
    public void DataSetup(string id, string bus, int limit) => AssertLimit(id, bus, limit, BreachKind.SetupTime, "DB1", (b, t) =>
        b.Set(Line.D1, true).Set(b.WriteStrobe.Line, !b.WriteStrobe.Idle).Set(Line.D1, false, t).Set(b.WriteStrobe.Line, b.WriteStrobe.Idle));

    [Theory]
    [InlineData(Sdec, "i8080", 70)]
    [InlineData(Microtips, "m6800", 180)]
    [InlineData("c1602", "gpio8", 190)]
    public void Access(string id, string bus, int limit) => AssertLimit(id, bus, limit, BreachKind.AccessTime, "DB7", (b, t) =>
        b.Module.Sample(Line.D7, Reading(b).Set(b.ReadStrobe.Line, !b.ReadStrobe.Idle, t).Now));

    [Theory]
    [InlineData(Sdec, 50)]
    [InlineData(Microtips, 120)]
    public void OutputDisable(string id, int limit) =>
        AssertLimit(id, "i8080", limit, BreachKind.Contention, "at once", (b, t) => Pulse(Reading(b), b.ReadStrobe, Microsecond, t).SetData(0));

    [Theory]
    [MemberData(nameof(Ports))]
    public void AReadAgainstDrivenLinesIsContention(string id, string bus)
    {
        Bench bench = Ready(id, bus).Set(Line.ReadWrite, true);
        Pulse(bench, bench.ReadStrobe, Microsecond, 0).AssertBreach(BreachKind.Contention, "release them");
    }

    [Theory]
    [MemberData(nameof(Ports))]
    public void AWriteOfFloatingLinesIsReported(string id, string bus)
    {
        Bench bench = Ready(id, bus).ReleaseData();
        Pulse(bench, bench.WriteStrobe, Microsecond, 0).AssertBreach(BreachKind.FloatingInput, "DB0");
    }

    [Theory]
    [MemberData(nameof(Ports))]
    public void A0MustNotChangeDuringAStrobe(string id, string bus)
    {
        Bench bench = Ready(id, bus);
        bench.Set(bench.WriteStrobe.Line, !bench.WriteStrobe.Idle).Set(Line.RegisterSelect, true).AssertBreach(BreachKind.HoldTime, "during a strobe");
    }

    [Theory]
    [InlineData(Sdec, "i8080", "5C 12 D4,5D", 1)]
    [InlineData(Sdec, "m6800", "5C 12 D4,5D", 1)]
    [InlineData(Microtips, "i8080", "00 12 D4,00", 1)]
    [InlineData(Microtips, "m6800", "00 12 D4,00", 1)]
    [InlineData("sed1520-e1e2", "m6800", "00 12 D4,00", 1)]
    [InlineData("c1602", "gpio8", "80 12 D4,80", 0)]
    public void WhatIsWrittenReadsBack(string id, string bus, string listing, int dummies)
    {
        Bench bench = Ready(id, bus).Send(listing);
        int[] bytes = [.. Enumerable.Range(0, dummies + 2).Select(_ => bench.Wait(Millisecond).Read(true))];
        Assert.Equal([0x12, 0xD4], bytes[dummies..]);
        Assert.Null(bench.Module.GetOutput(Line.D0));
        bench.AssertNoBreach();
    }

    [Fact]
    public void BothStrobesMustNotBeLow() =>
        Ready(Sdec, "i8080").ReleaseData().Set(Line.Read, false).Set(Line.Write, false).AssertBreach(BreachKind.Sequence, "both low");

    [Fact]
    public void ADeselectedChipIgnoresTheBus()
    {
        Bench bench = Ready(Sdec, "i8080").Send("A7").Set(Line.ChipSelect, true).Send("82");
        Assert.Equal("C A7", bench.Received(1));
        Assert.Equal(0, bench.Read(false));
        bench.AssertNoBreach();
    }

    [Fact]
    public void ABreachCarriesItsTime()
    {
        Bench bench = Ready(Sdec, "i8080");
        long start = bench.Now;
        Pulse(bench, bench.WriteStrobe, 200, 0);
        Assert.Equal(new Breach(start + 200, BreachKind.PulseWidth, "A write strobe was 200 ns; it must be at least 240 ns."), Assert.Single(bench.Module.Breaches));
    }

    private static Bench Pulse(Bench bench, (Line Line, bool Idle) strobe, long width, long thenWait) => bench.Set(strobe.Line, !strobe.Idle, width).Set(strobe.Line, strobe.Idle, thenWait);

    private static Bench Reading(Bench bench) => bench.ReleaseData().Set(Line.ReadWrite, true);

    private static void AssertLimit(string id, string bus, int limit, BreachKind kind, string says, Action<Bench, int> act)
    {
        Bench met = Ready(id, bus);
        act(met, limit);
        met.AssertNoBreach();
        Bench missed = Ready(id, bus);
        act(missed, limit - 1);
        missed.AssertBreach(kind, says);
    }
}
