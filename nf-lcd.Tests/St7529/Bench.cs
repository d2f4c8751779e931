using NfLcd.Emulator;
using NfLcd.Tests.Graphics;

namespace NfLcd.Tests.St7529
{
    /// <summary>An ST7529 display on an emulated glass, with greys 31 and 10 in its top left pixels.</summary>
    internal sealed class Bench
    {
        internal Bench(St7529Module module, St7529Glass glass, St7529Unknowns unknowns = null, bool canRead = true)
        {
            // Narrow, to keep an interpreter quick; all 160 lines are there.
            module.Width = glass.Width = 16;
            Glass = new St7529Panel(glass, 1, unknowns);
            Bus = new PanelBus(Glass, canRead);
            Lcd = new St7529Display(module, Bus);
            Lcd.SetPixel(0, 0);
            Lcd.SetPixel(1, 0, 10);
            Lcd.Flush();
        }

        internal St7529Panel Glass { get; }

        internal PanelBus Bus { get; }

        internal St7529Display Lcd { get; }

        internal St7529Controller Controller => Lcd.Controller;

        internal static Bench Clover(St7529Unknowns unknowns = null, bool canRead = true) => new Bench(St7529Module.Cg160160B(), St7529Glass.Cg160160B(), unknowns, canRead);

        internal void ShowsPicture() => GlassAssert.Greys(Glass, 0, 0, 31, 10, 0);

        internal void ShowsNothing() => GlassAssert.Greys(Glass, 0, 0, 0, 0, 0);
    }
}
