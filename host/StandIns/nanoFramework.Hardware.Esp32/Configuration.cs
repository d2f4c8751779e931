namespace nanoFramework.Hardware.Esp32
{
    public class Configuration
    {
        public static void SetPinFunction(int pin, DeviceFunction value) => Esp32Native.Route(pin, (int)value);

        public static int GetFunctionPin(DeviceFunction function) => Esp32Native.PinOf((int)function);
    }
}
