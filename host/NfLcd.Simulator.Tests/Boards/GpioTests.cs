namespace NfLcd.Simulator.Tests.Boards;

public sealed class GpioTests
{
    private static readonly Snippet Code = new("""
        static GpioPin Open(int pin, int mode) => new GpioController().OpenPin(pin, (PinMode)mode);
        static void RaiseTwice(int pin) { GpioPin line = Open(pin, 3); line.Write(PinValue.High); line.SetPinMode(PinMode.Output); line.Toggle(); new GpioController().ClosePin(pin); }
        static void Subscribe(int pin) { GpioPin line = Open(pin, 3); line.Toggle(); line.ValueChanged += (_, _) => { }; }
        static bool ReadBack(int pin) { GpioPin line = Open(pin, 3); line.Toggle(); return (bool)line.Read(); }
        static int Highs(int mode) { GpioPin line = Open(4, mode); int highs = 0; for (int i = 0; i < 64; i++) highs += (int)line.Read(); return highs; }
        static void OnInput(bool write) { GpioPin line = Open(4, 0); if (write) line.Write(1); else line.Toggle(); }
        static void DisposeAnother() { GpioPin line = Open(4, 3); Open(5, 3); new GpioController().Dispose(); line.Toggle(); }
        static void Reopen() { Open(4, 3).Dispose(); Open(4, 3); new GpioController().Write(4, 1); }
        static void Close(int pin) => new GpioController().ClosePin(pin);
        """);

    [Theory]
    [InlineData("esp32-devkitc", "RaiseTwice", "0101z")]
    [InlineData("nucleo-f411re", "RaiseTwice", "0101z")]
    [InlineData("esp32-devkitc", "Subscribe", "010")]
    public void An_output_goes_low_whenever_its_mode_is_set(string board, string method, string levels)
    {
        using Rig rig = WithEnableOnPin4(board);
        using var analyser = new Analyser(rig);

        Code.Call(method, 4);

        Assert.Equal(levels, analyser.Levels("E"));
    }

    [Theory]
    [InlineData("esp32-devkitc", false)]
    [InlineData("nucleo-f411re", true)]
    public void A_high_output_reads_low_on_an_esp32(string board, bool level)
    {
        using var rig = new Rig(board);

        Assert.Equal(level, Code.Call("ReadBack", 4));
    }

    [Theory]
    [InlineData(0, 16, 48)]
    [InlineData(1, 0, 0)]
    [InlineData(2, 64, 64)]
    public void An_open_input_follows_its_pull_or_else_noise(int mode, int least, int most)
    {
        using var rig = new Rig("esp32-devkitc");

        Assert.InRange((int)Code.Call("Highs", mode)!, least, most);
    }

    [Fact]
    public void An_input_ignores_a_toggle_and_refuses_a_write()
    {
        using (Rig rig = WithEnableOnPin4("esp32-devkitc"))
        {
            using var analyser = new Analyser(rig);
            Code.Call("OnInput", false);
            Assert.Empty(analyser.Levels("E"));
        }

        using var other = new Rig("esp32-devkitc");
        Assert.Throws<ArgumentException>(() => Code.Call("OnInput", true));
    }

    [Fact]
    public void Disposing_any_controller_closes_every_pin()
    {
        using var rig = new Rig("esp32-devkitc");

        Assert.Throws<ObjectDisposedException>(() => Code.Call("DisposeAnother"));
        Assert.Empty(rig.OpenPins);
    }

    [Fact]
    public void A_pin_that_was_disposed_and_not_closed_hides_its_successor()
    {
        using var rig = new Rig("esp32-devkitc");

        Assert.Throws<ObjectDisposedException>(() => Code.Call("Reopen"));
    }

    [Fact]
    public void A_pin_opens_once_and_closes_once()
    {
        using var rig = new Rig("esp32-devkitc");
        Code.Call("Open", 4, 3);

        Assert.Equal([4], rig.OpenPins);
        Assert.Throws<InvalidOperationException>(() => Code.Call("Open", 4, 3));
        Code.Call("Close", 4);
        Assert.Throws<InvalidOperationException>(() => Code.Call("Close", 4));
    }

    [Theory]
    [InlineData("esp32-devkitc", 20, 3, typeof(InvalidOperationException))]
    [InlineData("esp32-wrover", 6, 3, typeof(InvalidOperationException))]
    [InlineData("esp32-devkitc", 34, 3, typeof(ArgumentException))]
    [InlineData("nucleo-f411re", 4, 5, typeof(ArgumentException))]
    public void The_firmware_refuses_some_pins_and_modes(string board, int pin, int mode, Type exception)
    {
        using var rig = new Rig(board);

        Assert.Throws(exception, () => Code.Call("Open", pin, mode));
    }

    [Theory]
    [InlineData("esp32-devkitc", 6, "GPIO6 belongs to the flash")]
    [InlineData("esp32-wrover", 16, "GPIO16 belongs to the PSRAM")]
    [InlineData("nucleo-f411re", 13, "PA13 belongs to the SWD port")]
    [InlineData("nucleo-f411re", 66, "no free pin PE2")]
    [InlineData("f429i-disco", 21, "PB5 belongs to the SDRAM")]
    public void Others_open_and_break_the_board(string board, int pin, string fault)
    {
        using var rig = new Rig(board);

        Code.Call("Open", pin, 3);

        Assert.Contains(fault, Assert.Throws<SimulatorAssertionException>(rig.AssertNoBreach).Message, StringComparison.Ordinal);
    }

    private static Rig WithEnableOnPin4(string board) => new(board, "c1602", new Wiring(BusKind.Gpio4).With(Signal.Enable, 4));
}
