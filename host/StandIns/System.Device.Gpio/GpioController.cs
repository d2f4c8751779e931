namespace System.Device.Gpio
{
    public sealed class GpioController : IDisposable
    {
        private bool _disposed;

        public GpioController()
        {
        }

        public GpioController(PinNumberingScheme numberingScheme) => NumberingScheme = numberingScheme;

        public PinNumberingScheme NumberingScheme { get; }

        public int PinCount => GpioNative.PinCount();

        public GpioPin OpenPin(int pinNumber) => List(GpioNative.Open(pinNumber), pinNumber);

        public GpioPin OpenPin(int pinNumber, PinMode mode)
        {
            // A mode that is refused leaves the pin taken, and out of ClosePin's reach.
            object pin = GpioNative.Open(pinNumber);
            GpioNative.SetMode(pin, (int)mode);
            return List(pin, pinNumber);
        }

        public void ClosePin(int pinNumber) => GpioNative.Close(pinNumber);

        public bool IsPinOpen(int pinNumber) => GpioNative.IsOpen(pinNumber);

        public PinMode GetPinMode(int pinNumber) => (PinMode)GpioNative.GetMode(GpioNative.Find(pinNumber));

        public void SetPinMode(int pinNumber, PinMode mode) => GpioNative.SetMode(GpioNative.Find(pinNumber), (int)mode);

        public bool IsPinModeSupported(int pinNumber, PinMode mode) => GpioNative.Supports((int)mode);

        public PinValue Read(int pinNumber) => GpioNative.Read(GpioNative.Find(pinNumber));

        public void Write(int pinNumber, PinValue value) => GpioNative.Write(GpioNative.Find(pinNumber), (bool)value);

        public void RegisterCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
            SetPinMode(pinNumber, GetPinMode(pinNumber));

        public void UnregisterCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
        {
            if (IsPinOpen(pinNumber))
            {
                SetPinMode(pinNumber, GetPinMode(pinNumber));
            }
        }

        public void Dispose()
        {
            if (!_disposed)
            {
                _disposed = true;
                GpioNative.ReleaseAll();
            }
        }

        private static GpioPin List(object pin, int number)
        {
            GpioNative.List(pin);
            return new GpioPin(pin, number);
        }
    }
}
