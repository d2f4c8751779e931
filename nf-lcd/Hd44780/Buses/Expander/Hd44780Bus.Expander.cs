namespace NfLcd
{
    public abstract partial class Hd44780Bus
    {
        static partial void OpenExpander(Hd44780Module module, ExpanderPort port, bool i2c, ref Hd44780Bus bus) =>
            bus = new ExpanderBus(module, module.PinMap ?? (i2c ? ExpanderPinMap.Common() : ExpanderPinMap.AdafruitSpi()), port, i2c);
    }
}
