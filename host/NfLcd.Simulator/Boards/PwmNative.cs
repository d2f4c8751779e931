namespace NfLcd.Simulator.Boards;

/// <summary>The natives of the System.Device.Pwm stand-in.</summary>
public static class PwmNative
{
    public static object? Open(int pin) => VirtualBoard.Call().Pwm.Open(pin);

    public static void Set(object channel, int hertz, double duty, bool running) => ((Pwm.Channel)channel).Owner.Set((Pwm.Channel)channel, hertz, duty, running);

    public static void Close(object channel) => ((Pwm.Channel)channel).Owner.Close((Pwm.Channel)channel);
}
