using System.Text.RegularExpressions;
using NfLcd.Simulator;

namespace NfLcd.Drivers.Tests.Boards;

public class WiringCheckTests
{
    [Theory]
    [InlineData("esp32-devkitc", "GPIO6", "the flash or RAM chip uses it")]
    [InlineData("esp32-wrover", "GPIO16", "the flash or RAM chip uses it")]
    [InlineData("esp32-s3", "GPIO35", "the flash or RAM chip uses it")]
    [InlineData("esp32-devkitc", "GPIO1", "the debugger uses it")]
    [InlineData("esp32-c3", "GPIO18", "the debugger uses it")]
    [InlineData("esp32-devkitc", "GPIO36", "it is input only")]
    [InlineData("esp32-devkitc", "GPIO20", "the board has no such pin")]
    [InlineData("esp32-devkitc", "GPIO18", "it also carries SpiClock")]
    [InlineData("nucleo-f411re", "PA2", "the debugger uses it")]
    [InlineData("nucleo-f411re", "PC14", "a part on the board uses it")]
    [InlineData("nucleo-f411re", "PE0", "the board has no such pin")]
    [InlineData("nucleo-f411re", "PB14", "it also carries SpiMiso")]
    [InlineData("f429i-disco", "PD0", "the flash or RAM chip uses it")]
    [InlineData("f4-disco", "PE3", "a part on the board uses it")]
    public void A_bad_pin_is_refused_untouched_with_the_reason_and_pins_that_would_do(string id, string pin, string reason)
    {
        using var rig = new Rig(id);
        St7529Module module = St7529Module.Cg160160B();
        Wiring wiring = rig.Board.DefaultWiring(module).With(Signal.Reset, rig.Board.Pin(pin));

        string message = Assert.Throws<ArgumentException>(() => rig.Board.OpenSt7529(module, wiring)).Message;

        Assert.StartsWith($"{id}: Reset cannot be on {pin}: {reason}. Free pins: ", message, StringComparison.Ordinal);
        Assert.Equal((0, 0), (rig.Total.PinCalls, rig.Total.BusBytes));
        Assert.Empty(rig.OpenPins);
        int[] offered = [.. Regex.Match(message, "Free pins: (.*)\\.").Groups[1].Value.Split(' ').Select(rig.Board.Pin)];
        Assert.Subset(Manual.Pins(Manual.FreePins[id]).Except(Manual.PinsOf(wiring)).ToHashSet(), offered.ToHashSet());
    }

    [Fact]
    public void A_pin_given_twice_is_refused()
    {
        Board board = Stm32Board.NucleoF411RE();
        Wiring wiring = board.DefaultWiring(Hd44780Module.C1602()).With(Signal.D4, 32).With(Signal.Enable, 32);
        AssertRefused(() => board.Check(Hd44780Module.C1602(), wiring), "D4 cannot be on PC0: it also carries Enable. Free pins: P");
    }

    [Fact]
    public void A_pin_set_free_twice_is_offered_once()
    {
        Board board = new Board("own", "target", 128, 64).WithPins(PinKind.Free, "1-8").WithPins(PinKind.Taken, "7").WithPins(PinKind.Free, "7 8 9 9");
        Wiring wiring = new Wiring(BusKind.Gpio4).With(Signal.RegisterSelect, 1).With(Signal.Enable, 2).With(Signal.D4, 3).With(Signal.D5, 4).With(Signal.D6, 5).With(Signal.D7, 50);
        AssertRefused(() => board.Check(Hd44780Module.C1602(), wiring), "Free pins: 6 7 8 9.");
    }

    [Fact]
    public void A_missing_or_needless_signal_is_refused()
    {
        Board board = Esp32Board.DevKitC();
        Hd44780Module module = Hd44780Module.C1602();
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.Enable, Wiring.NoPin)), "needs a pin for Enable");
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.Reset, 22)), "has no line Reset");
    }

    [Fact]
    public void An_ESP32_checks_the_bus_lines_too()
    {
        Board board = Esp32Board.DevKitC();
        St7529Module module = St7529Module.Cg160160B();
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.SpiMosi, 39)), "SpiMosi cannot be on GPIO39: it is input only");
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.SpiMiso, 7)), "SpiMiso cannot be on GPIO7: the flash");
    }

    [Fact]
    public void An_STM32s_bus_cannot_move()
    {
        Board board = Stm32Board.NucleoF411RE();
        St7529Module module = St7529Module.Cg160160B();
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.SpiMosi, 7)), "SpiMosi cannot be on PA7: bus 2 has that line on PB15");

        Wiring wiring = board.DefaultWiring(module);
        wiring.BusId = 1;
        AssertRefused(() => board.Check(module, wiring), "no working SPI bus 1. Set BusId to one of: 2.");
    }

    [Fact]
    public void A_scan_clock_on_the_system_timer_is_refused_with_the_pins_that_have_PWM()
    {
        Board board = Stm32Board.F429IDiscovery();
        Sed1520Module module = Sed1520Module.NmtgS12232();
        AssertRefused(() => board.Check(module, board.DefaultWiring(module).With(Signal.LcdClock, board.Pin("PA5"))), "LcdClock cannot be on PA5: the firmware has no PWM there. Free pins: PB7.");
    }

    [Theory]
    [InlineData("esp32-c3", "c1602", "gpio8", "needs 2 more pins")]
    [InlineData("esp32-wrover", "nmtg-s12232", "i8080", "needs 1 more pin")]
    [InlineData("nucleo-f091rc", "lmg-s16016001", "i8080", "its 68 KB of flash hold no graphic driver")]
    [InlineData("nucleo-f091rc", "c1602", "hc595", "no working SPI bus")]
    [InlineData("nucleo-f091rc", "c1602", "pcf8574", "no working I2C bus")]
    [InlineData("esp32-devkitc", "cg160160b", "i8080", "has no I8080 bus. It has: Spi4 Spi3")]
    public void What_does_not_fit_says_why(string board, string module, string bus, string reason) =>
        AssertRefused(() => Catalogue.Board(board).DefaultWiring(Catalogue.Module(module), Catalogue.Bus(bus)), reason);

    [Fact]
    public void A_small_heap_is_refused_a_full_buffer_and_pointed_to_band_mode()
    {
        using var rig = new Rig("nucleo-f411re");
        Board board = new Stm32Board("mine", "MINE", 256, 22).WithPins(PinKind.Free, "PC0-PC2").WithSpi(2, "PB13", "PB15", "PB14");

        AssertRefused(() => board.OpenSt7529(St7529Module.Cg160160B()), "heap of 22 KB is too small", "OpenSt7529Banded");
        Assert.Empty(rig.OpenPins);
        using St7529BandDisplay lcd = board.OpenSt7529Banded(St7529Module.Cg160160B());
        Assert.Equal([32, 33, 34], rig.OpenPins);
    }

    [Fact]
    public void A_strapping_pin_can_be_chosen_or_set_free()
    {
        Sed1520Module module = Sed1520Module.NmtgS12232();
        Wiring wiring = Esp32Board.Wrover().WithPins(PinKind.Free, "5").DefaultWiring(module);

        Assert.Contains(5, Manual.PinsOf(wiring));
        Esp32Board.Wrover().Check(module, wiring);
    }

    [Fact]
    public void Default_wirings_pass_over_a_pin_that_the_user_has_taken()
    {
        Wiring wiring = new Board("mine", "MINE", 128, 64).WithPins(PinKind.Free, "9-2").WithPins(PinKind.Taken, "7  4").DefaultWiring(Hd44780Module.C1602());
        Assert.Equal([9, 8, 6, 5, 3, 2], Manual.PinsOf(wiring));
    }

    [Fact]
    public void Nothing_is_taken_for_null()
    {
        Board board = Esp32Board.DevKitC();
        Assert.All<Action>(
            [() => board.OpenHd44780(null), () => board.OpenSt7529(St7529Module.Cg160160B(), null), () => board.OpenSed1520(null, new Wiring(BusKind.M6800)),
                () => board.FindBackpack(Hd44780Module.C1602(), null), () => board.Pin(null), () => board.WithPins(PinKind.Free, null), () => board.WithPwm(null)],
            call => Assert.Throws<ArgumentNullException>(call));
    }

    internal static void AssertRefused(Action call, params string[] parts)
    {
        string message = Assert.Throws<ArgumentException>(call).Message;
        Assert.All(parts, part => Assert.Contains(part, message, StringComparison.Ordinal));
    }
}
