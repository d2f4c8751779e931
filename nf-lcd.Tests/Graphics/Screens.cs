using NfLcd.Emulator;

namespace NfLcd.Tests.Graphics
{
    /// <summary>One display of each controller, shared by a class's tests, which must show the same picture.</summary>
    internal static class Screens
    {
        internal delegate void Drawing(GraphicDisplay lcd);

        internal static St7529Panel GreyGlass { get; private set; }

        internal static St7529Display Grey { get; private set; }

        internal static Sed1520Panel MonoGlass { get; private set; }

        internal static Sed1520Display Mono { get; private set; }

        internal static void Open()
        {
            // A small glass keeps an interpreter quick. It starts one pixel into a group.
            GreyGlass = new St7529Panel(new St7529Glass { Width = 32, Height = 32, FirstSegment = 49, CommonScan = 0 });
            St7529Module module = St7529Module.Cg160160B();
            module.Width = module.Height = 32;
            module.FirstSegment = 49;
            module.CommonScan = St7529CommonScan.None;
            Grey = new St7529Display(module, new PanelBus(GreyGlass));
            MonoGlass = new Sed1520Panel { ClockHertz = 2000 };
            Mono = new Sed1520Display(Sed1520Module.NmtgS12232(), new PanelBus(MonoGlass));
        }

        internal static void Close()
        {
            Grey = null;
            GreyGlass = null;
            Mono = null;
            MonoGlass = null;
        }

        internal static void Draw(GraphicDisplay lcd, Drawing drawing)
        {
            lcd.Rotation = Rotation.None;
            lcd.Clear();
            drawing(lcd);
            lcd.Flush();
        }

        internal static void BothShow(Drawing drawing, params string[] rows)
        {
            Draw(Grey, drawing);
            GlassAssert.Shows(GreyGlass, rows);
            Draw(Mono, drawing);
            GlassAssert.Shows(MonoGlass, rows);
        }

        /// <summary>Puts in the checksum, as docs/data-formats.md gives it.</summary>
        internal static ushort[] Sealed(params ushort[] data)
        {
            int sum = 0;
            for (int i = 3; i < data.Length; i++)
            {
                sum = ((sum * 31) + data[i]) % 65536;
            }

            data[2] = (ushort)sum;
            return data;
        }
    }
}
