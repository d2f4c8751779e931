using NfLcd.Simulator;
using NfLcd.Simulator.Modules;
using static NfLcd.Drivers.Tests.Boards.WiringCheckTests;

namespace NfLcd.Drivers.Tests.Boards;

public class TwoDisplayTests
{
    [Theory]
    [InlineData("esp32-devkitc", 4)]
    [InlineData("nucleo-f411re", 32)]
    public void Two_displays_share_an_SPI_bus_and_one_outlives_the_other(string id, int latch)
    {
        using var rig = new Rig(id, "cg160160b", "spi4");
        Wiring wiring = rig.Board.DefaultWiring(Hd44780Module.C1602(), BusKind.Hc595).With(Signal.ChipSelect, latch);
        SimulatedModule second = rig.Attach("c1602", wiring);
        Hd44780Display text = rig.Board.OpenHd44780(Hd44780Module.C1602(), wiring);
        using St7529Display graphic = rig.Board.OpenSt7529(St7529Module.Cg160160B());

        text.Write("Two");
        text.Flush();
        text.Dispose();
        graphic.FillRectangle(0, 0, 5, 2, 9);
        graphic.Flush();

        GlassAssert.Shows(rig.Glass, (x, y) => x < 5 && y < 2 ? 9 : 0);
        GlassAssert.Reads(second.GetGlass(rig.Now), "Two", "");
        rig.AssertNoBreach();
    }

    [Theory]
    [InlineData("esp32-devkitc")]
    [InlineData("nucleo-f411re")]
    public void Two_backpacks_share_an_I2C_bus_from_two_threads(string id)
    {
        using var rig = new Rig(id, "c1602", "pcf8574", new RigOptions { Quantum = TimeSpan.FromMilliseconds(0.3) });
        Wiring wiring = rig.Board.DefaultWiring(Hd44780Module.C1602(), BusKind.Pcf8574);
        wiring.I2cAddress = 0x26;
        SimulatedModule other = rig.Attach("c1602", wiring);
        using Hd44780Display first = rig.Board.OpenHd44780(Hd44780Module.C1602(), BusKind.Pcf8574);

        Assert.Equal(0x26, rig.Board.FindBackpack(Hd44780Module.C1602(), rig.Wiring));
        AssertRefused(() => rig.Board.OpenHd44780(Hd44780Module.C1602(), BusKind.Pcf8574), "an open display has the address 0x27");
        using (Hd44780Display second = rig.Board.OpenHd44780(Hd44780Module.C1602(), wiring))
        {
            rig.RunThreads(() => Type(first, "first"), () => Type(second, "second"));
        }

        Type(first, " again");

        GlassAssert.Reads(rig.Glass, "first again", "");
        GlassAssert.Reads(other.GetGlass(rig.Now), "second", "");
        rig.AssertNoBreach();
    }

    [Fact]
    public void A_second_scan_clock_needs_a_timer_of_its_own_on_an_STM32()
    {
        Sed1520Module module = Sed1520Module.NmtgS12232();
        using var rig = new Rig("f4-disco", "nmtg-s12232", "m6800");
        Wiring wiring = Stm32Board.F4Discovery().WithPins(PinKind.Taken, string.Join(' ', Manual.PinsOf(rig.Wiring)) + " PA8 PE9 PE11 PE13 PE14").DefaultWiring(module);
        SimulatedModule other = rig.Attach("nmtg-s12232", wiring);
        int clock = wiring[Signal.LcdClock];
        using Sed1520Display first = rig.Board.OpenSed1520(module);

        AssertRefused(() => rig.Board.OpenSed1520(module, wiring.With(Signal.LcdClock, rig.Board.Pin("PA8"))), "LcdClock cannot be on PA8: its timer clocks another display");
        using Sed1520Display second = rig.Board.OpenSed1520(module, wiring.With(Signal.LcdClock, clock));

        AssertBothShow(rig, first, second, other);
    }

    [Fact]
    public void A_second_scan_clock_gets_a_channel_of_its_own_on_an_ESP32()
    {
        Sed1520Module module = Sed1520Module.NmtgS12232();
        using var rig = new Rig("esp32-s3", "nmtg-s12232", "m6800");

        // Two 14-line modules need the strapping pins too.
        rig.Board.WithPins(PinKind.Free, "0 3 45 46 38");
        Wiring wiring = Esp32Board.S3().WithPins(PinKind.Free, "0 3 45 46 38").WithPins(PinKind.Taken, string.Join(' ', Manual.PinsOf(rig.Wiring))).DefaultWiring(module);
        SimulatedModule other = rig.Attach("nmtg-s12232", wiring);
        using Sed1520Display first = rig.Board.OpenSed1520(module);
        using Sed1520Display second = rig.Board.OpenSed1520(module, wiring);

        AssertBothShow(rig, first, second, other);
    }

    [Theory]
    [InlineData("esp32-devkitc", "pcf8574", Signal.I2cData)]
    [InlineData("nucleo-f411re", "pcf8574", Signal.I2cClock)]
    [InlineData("nucleo-f411re", "hc595", Signal.SpiMosi)]
    public void A_bus_line_that_the_firmware_does_not_reserve_is_kept_for_its_display(string id, string bus, Signal line)
    {
        using var rig = new Rig(id, "c1602", bus);
        Hd44780Module module = Hd44780Module.C1602();
        int pin = rig.Wiring[line];
        Wiring thief = rig.Board.DefaultWiring(module).With(Signal.D4, pin);
        string name = rig.Board.PinName(pin);

        using (rig.Board.OpenHd44780(module, rig.Wiring))
        {
            AssertRefused(() => rig.Board.OpenHd44780(module, thief), $"D4 cannot be on {name}: it is in use");
        }

        using (rig.Board.OpenHd44780(module, thief))
        {
            AssertRefused(() => rig.Board.OpenHd44780(module, rig.Wiring), $"{line} cannot be on {name}: it is in use");
        }
    }

    [Fact]
    public void A_pin_that_the_application_has_open_is_refused_and_left_open()
    {
        using var rig = new Rig("esp32-devkitc", "c1602", "gpio4");
        using var others = new Hd44780Display(Hd44780Module.C1602(), rig.Wiring);

        AssertRefused(() => rig.Board.OpenSt7529(St7529Module.Cg160160B()), "it is in use. Free pins: GPIO4 GPIO16 GPIO17 GPIO19 GPIO21 GPIO22.");

        Assert.Equal(Manual.PinsOf(rig.Wiring).Order(), rig.OpenPins);
    }

    [Fact]
    public void An_open_SPI_bus_on_an_ESP32_keeps_its_pins_and_its_clock()
    {
        using var rig = new Rig("esp32-devkitc", "cg160160b", "spi4");
        Hd44780Module module = Hd44780Module.C1602();
        Wiring moved = new Wiring(BusKind.Hc595).With(Signal.ChipSelect, 4).With(Signal.SpiClock, 16);
        Wiring slower = new Wiring(BusKind.Hc595) { SpiFrequency = 1_000_000 }.With(Signal.ChipSelect, 4);

        using (rig.Board.OpenSt7529(St7529Module.Cg160160B()))
        {
            AssertRefused(() => rig.Board.OpenHd44780(module, moved), "SpiClock cannot be on GPIO16: bus 1 has that line on GPIO18");
            AssertRefused(() => rig.Board.OpenHd44780(module, slower), "keeps the clock of its first device, 4000000 Hz");
        }

        using Hd44780Display lcd = rig.Board.OpenHd44780(module, moved);
        Assert.Equal([4, 16, 23, 34], rig.OpenPins);
    }

    [Fact]
    public void A_third_display_on_an_ESP32s_SPI_bus_is_held_to_the_clock_of_the_first()
    {
        static Wiring Latch(int pin, int hertz) => new Wiring(BusKind.Hc595) { SpiFrequency = hertz }.With(Signal.ChipSelect, pin);
        using var rig = new Rig("esp32-devkitc", "c1602", Latch(17, 2_000_000).With(Signal.SpiClock, 18).With(Signal.SpiMosi, 23));
        Hd44780Module module = Hd44780Module.C1602();
        using Hd44780Display first = rig.Board.OpenHd44780(module, Latch(4, 1_000_000));
        using Hd44780Display second = rig.Board.OpenHd44780(module, Latch(16, 4_000_000));

        AssertRefused(() => rig.Board.OpenHd44780(module, Latch(17, 500_000)), "keeps the clock of its first device, 1000000 Hz");
        using Hd44780Display third = rig.Board.OpenHd44780(module, rig.Wiring);
        Type(third, "third");

        GlassAssert.Reads(rig.Glass, "third", "");
        rig.AssertNoBreach();
    }

    private static void Type(Hd44780Display lcd, string text)
    {
        foreach (char character in text)
        {
            lcd.Write(character);
            lcd.Flush();
        }
    }

    private static void AssertBothShow(Rig rig, Sed1520Display first, Sed1520Display second, SimulatedModule secondModule)
    {
        first.SetPixel(1, 1);
        first.Flush();
        second.SetPixel(100, 2);
        second.Flush();
        rig.Wait(TimeSpan.FromSeconds(2));

        GlassAssert.Shows(rig.Glass, (x, y) => (x, y) == (1, 1) ? 31 : 0);
        GlassAssert.Shows(secondModule.GetGlass(rig.Now), (x, y) => (x, y) == (100, 2) ? 31 : 0);
        rig.AssertNoBreach();
    }
}
