using System.Device.Pwm;

namespace NfLcd
{
    /// <summary>A scan clock from a hardware PWM channel, which runs on while the application is busy or collects garbage.</summary>
    internal sealed class PwmScanClock : ScanClock
    {
        // 32 lines at the datasheet's 64 frames a second.
        private const int Hertz = 2048;

        private readonly PwmChannel _channel;

        internal PwmScanClock(Board board, int pin) =>
            _channel = PwmChannel.CreateFromPin(pin, Hertz, 0.5) ?? throw board.Refusal("the firmware has no PWM on " + board.PinName(pin) + " for LcdClock");

        public override void Start() => _channel.Start();

        public override void Stop() => _channel.Stop();

        public override void Dispose()
        {
            // No firmware stops a channel when it is disposed.
            _channel.Stop();
            _channel.Dispose();
        }
    }
}
