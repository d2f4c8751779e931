namespace NfLcd.Simulator.Tests.Boards;

public sealed class PwmTests
{
    private static readonly Snippet Code = new("""
        static PwmChannel Start(int pin, int hertz) { PwmChannel channel = PwmChannel.CreateFromPin(pin, hertz); channel?.Start(); return channel; }
        static void Stop(PwmChannel channel) => channel.Stop();
        static void Route(int pin, int number) => Configuration.SetPinFunction(pin, (DeviceFunction)(262144 + 256 * number));
        """);

    [Theory]
    [InlineData("esp32-devkitc", 4, 0)]
    [InlineData("nucleo-f411re", 4, 0)]
    [InlineData("nucleo-f411re", 5, 1)]
    public void A_pin_without_a_timer_gives_null_and_one_of_the_system_timer_a_fault(string board, int pin, int faults)
    {
        using var rig = new Rig(board);

        Assert.Null(Code.Call("Start", pin, 2000));
        Assert.Equal(faults, rig.Faults.Count);
    }

    [Theory]
    [InlineData(2, 10)]
    [InlineData(3, 20)]
    public void Each_pair_of_an_esp32s_functions_shares_a_frequency(int secondFunction, int periods)
    {
        using Rig rig = WithClockOn("esp32-devkitc", 4);
        using var analyser = new Analyser(rig);
        Code.Call("Route", 4, 1);
        Code.Call("Route", 5, secondFunction);
        Code.Call("Start", 4, 2000);
        Code.Call("Start", 5, 1000);

        rig.Wait(TimeSpan.FromMilliseconds(9.7));

        Assert.Equal(periods, analyser.Levels("CL").Count(level => level == '1'));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_stop_or_a_new_channel_on_an_stm32s_timer_leaves_the_pin_low(bool stop)
    {
        using Rig rig = WithClockOn("nucleo-f411re", 8);
        using var analyser = new Analyser(rig);
        object channel = Code.Call("Start", 8, 2000)!;
        rig.Wait(TimeSpan.FromMilliseconds(1.1));

        _ = stop ? Code.Call("Stop", channel) : Code.Call("Start", 9, 2000);
        rig.Wait(TimeSpan.FromMilliseconds(5));

        Assert.Equal("0101010", analyser.Levels("CL"));
    }

    private static Rig WithClockOn(string board, int pin) =>
        new(board, "nmtg-s12232", new Wiring(BusKind.M6800).With(Signal.LcdClock, pin), new RigOptions { Cpu = CpuSpeed.VeryFast });
}
