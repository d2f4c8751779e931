namespace NfLcd
{
    public abstract partial class Hd44780Bus
    {
        static partial void OpenHc595(Hd44780Module module, Wiring wiring, ref Hd44780Bus bus) =>
            bus = new ExpanderBus(module, module.PinMap ?? ExpanderPinMap.AdafruitSpi(), new Hc595Port(wiring), false);
    }
}
