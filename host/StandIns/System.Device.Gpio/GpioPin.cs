namespace System.Device.Gpio
{
    public sealed class GpioPin : IDisposable
    {
        private readonly object _pin;

        internal GpioPin(object pin, int number)
        {
            _pin = pin;
            PinNumber = number;
        }

        /// <summary>Never raised, as no button is simulated. The firmware applies the mode again, which drives an output low.</summary>
        public event PinValueChangedEventHandler ValueChanged
        {
            add => SetPinMode(GetPinMode());
            remove => SetPinMode(GetPinMode());
        }

        public int PinNumber { get; }

        public TimeSpan DebounceTimeout { get; set; }

        public PinMode GetPinMode() => (PinMode)GpioNative.GetMode(_pin);

        public void SetPinMode(PinMode value) => GpioNative.SetMode(_pin, (int)value);

        public bool IsPinModeSupported(PinMode pinMode) => GpioNative.Supports((int)pinMode);

        public PinValue Read() => GpioNative.Read(_pin);

        public void Write(PinValue value) => GpioNative.Write(_pin, (bool)value);

        public void Toggle() => GpioNative.Toggle(_pin);

        public void Dispose() => GpioNative.Release(_pin);
    }
}
