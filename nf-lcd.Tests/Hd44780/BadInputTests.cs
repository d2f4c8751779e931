using System;
using nanoFramework.TestFramework;
using NfLcd.Emulator;

namespace NfLcd.Tests.Hd44780
{
    [TestClass]
    public static class BadInputTests
    {
        [DataRow(-1, 0)]
        [DataRow(16, 0)]
        [DataRow(0, -1)]
        [DataRow(0, 2)]
        [DataRow(int.MaxValue, int.MinValue)]
        public static void APositionOffTheScreenIsRefused(int column, int row)
        {
            var bench = new Bench();
            Type range = typeof(ArgumentOutOfRangeException);
            bench.Lcd.AutoFlush = true;
            bench.Refuses(range, () => bench.Lcd.SetCursor(column, row));
            bench.Refuses(range, () => bench.Lcd.Write(column, row, "x"));
            bench.Refuses(range, () => bench.Lcd.ReadCell(column, row));
            bench.Refuses(range, () => bench.Lcd.DrawBar(column, row, 1, 1, 1));
            bench.Refuses(range, () => bench.Lcd.DrawBigText(column, row, 2, "1"));
            bench.Refuses(range, () => bench.Lcd.DrawMarquee(column, row, 1, "x", 0));
        }

        [TestMethod]
        public static void BadSizesAreRefused()
        {
            var bench = new Bench();
            Type range = typeof(ArgumentOutOfRangeException);
            bench.Refuses(range, () => bench.Lcd.DrawBar(1, 0, 16, 1, 1));
            bench.Refuses(range, () => bench.Lcd.DrawBar(0, 0, int.MinValue, 1, 1));
            bench.Refuses(range, () => bench.Lcd.DrawBar(0, 0, 4, 1, 0));
            bench.Refuses(range, () => bench.Lcd.DrawVerticalBar(0, 1, 2, 1, 1));
            bench.Refuses(range, () => bench.Lcd.DrawBigNumber(0, 0, 1, 5));
            bench.Refuses(range, () => bench.Lcd.DrawBigNumber(0, 0, 4, 5));
            bench.Refuses(range, () => bench.Lcd.WriteNumber(1, 21));
            bench.Refuses(range, () => bench.Lcd.WriteNumber(1, 0, 10));
            bench.Reads("", "");
        }

        [TestMethod]
        public static void BadModulesAndPinMapsAreRefused()
        {
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new Hd44780Module(41, 2));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => _ = new Hd44780Module(16, 0));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new ExpanderPinMap(0, 2, 4, 5, 6, 6));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new ExpanderPinMap(0, -1, 4, 5, 6, 7));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new ExpanderPinMap(0, 2, 4, 5, 6, 7, backlight: 8));
        }

        [TestMethod]
        public static void AFailedOpenDisposesTheBus()
        {
            FailsToOpen(typeof(ArgumentNullException), null, 0);
            FailsToOpen(typeof(ArgumentException), new Hd44780Module(16, 2) { SplitRow = true }, 0);
            FailsToOpen(typeof(ArgumentException), new Hd44780Module(16, 2) { TallFont = true }, 0);
            FailsToOpen(typeof(ArgumentOutOfRangeException), new Hd44780Module(16, 2) { OscillatorFrequency = 190 }, 0);
            FailsToOpen(typeof(InvalidOperationException), Hd44780Module.C1602(), 5);
        }

        [TestMethod]
        public static void AWriteOnlyBusRefusesReads()
        {
            var bench = new Bench(Hd44780Module.C1602(), canRead: false);
            Type invalid = typeof(InvalidOperationException);
            bench.Refuses(invalid, () => bench.Lcd.ReadStatus());
            bench.Refuses(invalid, () => bench.Lcd.ReadCell(0, 0));
            bench.Refuses(invalid, () => bench.Lcd.ReadGlyph(0));
            bench.Refuses(invalid, () => bench.Lcd.SelfTest(out _));
        }

        [TestMethod]
        public static void ADisposedDisplayRefusesEveryCall()
        {
            var bench = new Bench();
            Hd44780Display lcd = bench.Lcd;
            lcd.Dispose();
            lcd.Dispose();
            Assert.AreEqual(1, bench.Bus.Disposals);
            Action[] calls =
            {
                lcd.Flush, lcd.Recover, lcd.Clear, lcd.ClearDisplay, lcd.Home, lcd.ShowTestPattern,
                () => lcd.Write("x"), () => lcd.Write('x'), () => lcd.WriteLine(), () => lcd.WriteNumber(1), () => lcd.SetCursor(0, 0),
                () => lcd.DefineGlyph(0, new byte[8]), () => lcd.ReleaseGlyph(0), () => lcd.Backlight = false,
                () => lcd.SetEntryMode(true, true), () => lcd.ShiftCursor(1), () => lcd.ShiftDisplay(1),
                () => lcd.DrawBar(0, 0, 1, 1, 1), () => lcd.DrawBigText(0, 0, 2, "1"), () => lcd.DrawMarquee(0, 0, 1, "x", 0),
                () => lcd.ReadStatus(), () => lcd.ReadCell(0, 0), () => lcd.ReadGlyph(0), () => lcd.SelfTest(out _),
            };
            foreach (Action call in calls)
            {
                bench.Refuses(typeof(ObjectDisposedException), call);
            }
        }

        private static void FailsToOpen(Type exception, Hd44780Module module, int failingStrobe)
        {
            var bus = new PanelBus(new Hd44780Panel(), false, false) { FailsAt = failingStrobe };
            Assert.ThrowsException(exception, () => _ = new Hd44780Display(module, bus));
            Assert.AreEqual(1, bus.Disposals);
        }
    }
}
