using NfLcd.Emulator;
using NfLcd.Tests.Graphics;

namespace NfLcd.Tests.Sed1520
{
    /// <summary>A SED1520 display on an emulated glass, with a small mark at the top left and the clock on CL.</summary>
    internal sealed class Bench : ScanClock
    {
        internal Bench(bool canRead = true)
        {
            Glass = new Sed1520Panel();
            Bus = new PanelBus(Glass, canRead);
            Lcd = new Sed1520Display(Sed1520Module.NmtgS12232(), Bus, this);
            Lcd.FillTriangle(0, 0, 1, 0, 0, 1);
            Lcd.Flush();
        }

        internal Sed1520Panel Glass { get; }

        internal PanelBus Bus { get; }

        internal Sed1520Display Lcd { get; }

        internal Sed1520Controller Controller => Lcd.Controller;

        public override void Start() => Glass.ClockHertz = 2000;

        public override void Stop() => Glass.ClockHertz = 0;

        public override void Dispose() => Stop();

        internal void ShowsPicture() => GlassAssert.Shows(Glass, "##.", "#..", "...");

        internal void ShowsNothing() => GlassAssert.Shows(Glass, "...", "...");
    }
}
