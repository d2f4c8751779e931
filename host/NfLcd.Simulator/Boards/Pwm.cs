namespace NfLcd.Simulator.Boards;

/// <summary>A board's PWM outputs. Channels on one timer share its frequency.</summary>
internal sealed class Pwm(VirtualBoard board)
{
    // They resolve first to TIM2, the system timer, which has no PWM driver.
    private static readonly int[] SystemTimerPins = PinList.Parse("A0-A3 A5 A15 B3 B10 B11");

    private readonly List<Channel> _channels = [];

    public IEnumerable<int> Pins => _channels.Select(channel => channel.Pin);

    /// <summary>Returns null if no timer has the pin.</summary>
    public Channel? Open(int pin)
    {
        BoardFacts facts = board.Facts;
        if (!facts.IsEsp32 && SystemTimerPins.Contains(pin))
        {
            board.Fault($"PWM on {facts.NameOf(pin)} goes to the system timer, whose driver is a null pointer.");
            return null;
        }

        int timer = facts.IsEsp32 ? (board.Routing.PwmFunctionOf(pin) + 1) / 2 : Array.FindIndex(facts.PwmTimers, pins => PinList.Parse(pins).Contains(pin)) + 1;
        if (timer == 0)
        {
            return null;
        }

        board.CheckPin(pin);
        if (!facts.PwmReachesPins)
        {
            board.Fault($"The firmware of {facts.Id} selects the wrong alternate function for PWM, which therefore reaches no pin.");
        }

        // An STM32 restarts the timer, which stops its other channels.
        foreach (Channel other in _channels.Where(other => other.Timer == timer && !facts.IsEsp32))
        {
            other.IsRunning = false;
            Drive(other, other.Hertz);
        }

        _channels.Add(new Channel(this, pin, timer));
        return _channels[^1];
    }

    public void Set(Channel channel, int hertz, double duty, bool running)
    {
        board.Enter();
        if (hertz <= 0 || duty is < 0 or > 1)
        {
            throw new ArgumentException("A PWM channel needs a frequency above 0 and a duty cycle of 0 to 1.");
        }

        (channel.Duty, channel.IsRunning) = (duty, running);
        foreach (Channel shared in _channels.Where(other => other.Timer == channel.Timer))
        {
            Drive(shared, hertz);
        }
    }

    public void Close(Channel channel)
    {
        board.Enter();
        if (_channels.Remove(channel))
        {
            channel.IsRunning = false;
            Drive(channel, channel.Hertz);
        }
    }

    private void Drive(Channel channel, int hertz)
    {
        int pin = board.Facts.PwmReachesPins ? channel.Pin : BoardFacts.NoPin;
        bool swings = channel is { IsRunning: true, Duty: > 0 and < 1 };
        if (swings || channel.Swings)
        {
            board.Wires.DriveClock(pin, swings ? hertz : 0, channel.Duty, board.Cpu.Now);
        }

        if (!swings)
        {
            board.Wires.Drive(pin, channel is { IsRunning: true, Duty: 1 }, board.Cpu.Now);
        }

        (channel.Hertz, channel.Swings) = (hertz, swings);
        board.AfterCall?.Invoke();
    }

    public sealed class Channel(Pwm owner, int pin, int timer)
    {
        public Pwm Owner => owner;

        public int Pin => pin;

        public int Timer => timer;

        public int Hertz { get; set; }

        public double Duty { get; set; }

        public bool IsRunning { get; set; }

        public bool Swings { get; set; }
    }
}
