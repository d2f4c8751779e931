namespace System.Device.Pwm
{
    /// <summary>The two ways to make a channel from a timer's number are left out: they name no pin, and work on neither family.</summary>
    public sealed class PwmChannel : IDisposable
    {
        private readonly object _channel;
        private int _frequency;
        private double _dutyCycle;
        private bool _running;

        private PwmChannel(object channel, int frequency, double dutyCycle)
        {
            _channel = channel;
            Set(frequency, dutyCycle, false);
        }

        public int Frequency
        {
            get => _frequency;
            set => Set(value, _dutyCycle, _running);
        }

        public double DutyCycle
        {
            get => _dutyCycle;
            set => Set(_frequency, value, _running);
        }

        public static PwmChannel? CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5) =>
            PwmNative.Open(pin) is { } channel ? new PwmChannel(channel, frequency, dutyCyclePercentage) : null;

        public void Start() => Set(_frequency, _dutyCycle, true);

        public void Stop() => Set(_frequency, _dutyCycle, false);

        public void Dispose() => PwmNative.Close(_channel);

        private void Set(int frequency, double dutyCycle, bool running)
        {
            PwmNative.Set(_channel, frequency, dutyCycle, running);
            _frequency = frequency;
            _dutyCycle = dutyCycle;
            _running = running;
        }
    }
}
