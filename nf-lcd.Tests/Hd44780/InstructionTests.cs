using System;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Hd44780
{
    [TestClass]
    public static class InstructionTests
    {
        [TestMethod]
        public static void OpensBlankAndOn()
        {
            var bench = new Bench();
            bench.Holds("", "");
            Assert.IsTrue(bench.Chip.IsOn && bench.Chip.IsFourBit && bench.Chip.IsTwoLine && bench.Chip.Increments && bench.Bus.Lit);
            Assert.IsFalse(bench.Chip.ShowsCursor || bench.Chip.Blinks || bench.Chip.ShiftsOnWrite);
        }

        [TestMethod]
        public static void ControlBitsGoOutAtOnce()
        {
            var bench = new Bench();
            bench.Sends("C0E C80", () => bench.Lcd.Underline = true);
            bench.Sends("C0F", () => bench.Lcd.Blink = true);
            bench.Sends("C0B", () => bench.Lcd.IsOn = false);
            bench.Lcd.Backlight = false;
            Assert.IsTrue(bench.Lcd.Underline && bench.Lcd.Blink);
            Assert.IsFalse(bench.Lcd.IsOn || bench.Lcd.Backlight || bench.Bus.Lit);
        }

        [TestMethod]
        public static void ClearDisplayBlanksTheGlassAndTheBuffer()
        {
            var bench = new Bench();
            bench.Lcd.Write("one\ntwo");
            bench.Lcd.Flush();
            bench.Lcd.ShiftDisplay(3);
            bench.Sends("C01 C06", bench.Lcd.ClearDisplay);
            bench.Lcd.Write("one");
            bench.Reads("one", "");
        }

        [TestMethod]
        public static void ShiftDisplayMovesEveryRowAndHomeUndoesIt()
        {
            var bench = new Bench();
            bench.Lcd.Write("abc\ndef");
            bench.Lcd.Flush();
            bench.Sends("C1C C1C", () => bench.Lcd.ShiftDisplay(2));
            bench.Holds("  abc", "  def");
            bench.Sends("C18 C18 C18", () => bench.Lcd.ShiftDisplay(-43));
            bench.Holds("bc", "ef");
            bench.Sends("C02 C06", bench.Lcd.Home);
            bench.Lcd.Write('X');
            bench.Reads("Xbc", "def");
        }

        [TestMethod]
        public static void ShiftCursorLeavesTheTextWhereItIs()
        {
            var bench = new Bench();
            bench.Lcd.Write(0, 1, "CR");
            bench.Lcd.Flush();
            bench.Sends("CC2 C10", () => bench.Lcd.ShiftCursor(-1));
            bench.Lcd.Write('O');
            bench.Sends("CC2 C14 C14", () => bench.Lcd.ShiftCursor(2));
            bench.Lcd.Write('!');
            bench.Reads("", "CO  !");
            bench.Refuses(typeof(ArgumentOutOfRangeException), () => bench.Lcd.ShiftCursor(11));
            bench.Refuses(typeof(ArgumentOutOfRangeException), () => bench.Lcd.ShiftCursor(int.MaxValue));
        }

        [TestMethod]
        public static void ACursorPastTheLastCellOfDisplayRamStaysInItsLine()
        {
            var bench = new Bench(40, 2);
            bench.Lcd.Write(39, 1, "a");
            bench.Lcd.ShiftCursor(-1);
            bench.Lcd.Write('b');
            bench.Lcd.SetEntryMode(true, false);
            bench.Lcd.Write('c');
            bench.Holds("", "c" + new string(' ', 38) + "b");
        }

        [TestMethod]
        public static void RightToLeftWritesBackwards()
        {
            var bench = new Bench();
            bench.Lcd.SetCursor(2, 0);
            bench.Sends("C04", () => bench.Lcd.SetEntryMode(true, false));
            bench.Lcd.Write("abcd");
            bench.Holds("cba", "");
            bench.Lcd.ShiftDisplay(1);
            bench.Holds("dcba", "");
        }

        [TestMethod]
        public static void ShiftOnWriteIsAnEndlessTicker()
        {
            var bench = new Bench();
            bench.Lcd.SetCursor(15, 0);
            bench.Sends("C07", () => bench.Lcd.SetEntryMode(false, true));
            bench.Lcd.Write("0123456789012345678901234567890123456789  ticker");

            // The cell under the cursor still holds what was written 40 characters ago.
            bench.Holds("3456789  ticker8", "");
            bench.Panel.PowerUp(2);
            bench.Lcd.Recover();
            bench.Lcd.Write('!');
            bench.Holds("456789  ticker!9", "");
        }

        [TestMethod]
        public static void BothHalvesOfA40x4ShiftTogether()
        {
            var bench = new Bench(40, 4);
            bench.Lcd.Write("  top");
            bench.Lcd.Write(2, 3, "low");
            bench.Lcd.SetEntryMode(false, true);
            bench.Lcd.Write('!');
            bench.Holds(" top", "", "", " low!");
        }

        [TestMethod]
        public static void AVisibleCursorRestsWhereTheNextCharacterGoes()
        {
            var bench = new Bench(20, 4);
            bench.Lcd.Underline = true;
            bench.Lcd.Write(18, 1, "ab");
            bench.Lcd.Flush();
            Assert.AreEqual(0x14, bench.Chip.Address);
            bench.Sends("", bench.Lcd.Flush);
            bench.Lcd.Write(18, 3, "abc");
            bench.Lcd.Flush();
            Assert.AreEqual(0x67, bench.Chip.Address);
        }

        [TestMethod]
        public static void OnlyOneHalfOfA40x4ShowsTheCursor()
        {
            var bench = new Bench(40, 4);
            bench.Lcd.Blink = true;
            Assert.IsTrue(bench.Chip.Blinks && !bench.Panel.GetChip(1).Blinks);
            bench.Lcd.SetCursor(5, 3);
            bench.Lcd.Flush();
            Assert.IsTrue(!bench.Chip.Blinks && bench.Panel.GetChip(1).Blinks);
            Assert.AreEqual(0x45, bench.Panel.GetChip(1).Address);
        }

        [TestMethod]
        public static void TheTallFontHasFourSlotsOfElevenRows()
        {
            var bench = new Bench(new Hd44780Module(16, 1) { TallFont = true });
            Assert.IsTrue(bench.Chip.IsTallFont);
            bench.Lcd.Write(bench.Lcd.DefineGlyph(1, new byte[] { 16, 8, 4, 2, 1, 0, 0, 0, 3, 7, 31 }));
            bench.Lcd.Write('\\');
            bench.Shows(0, 0, "#.........", ".#...#....", "..#...#...", "...#...#..", "....#...#.", ".........#", "..........", "..........", "...##.....", "..###.....", "#####.....");
            bench.Refuses(typeof(ArgumentOutOfRangeException), () => bench.Lcd.DefineGlyph(4, new byte[11]));
        }

        [DataRow(false)]
        [DataRow(true)]
        public static void ReadsComeFromTheController(bool eightBit)
        {
            var bench = new Bench(Hd44780Module.C1602(), eightBit);
            byte[] rows = { 1, 2, 4, 8, 16, 31, 0, 21 };
            bench.Lcd.DefineGlyph(5, rows);
            bench.Lcd.Write(3, 1, "A°");
            Assert.AreEqual((byte)' ', bench.Lcd.ReadCell(3, 1));
            bench.Lcd.Flush();
            Assert.AreEqual((byte)0xDF, bench.Lcd.ReadCell(4, 1));
            CollectionAssert.AreEqual(rows, bench.Lcd.ReadGlyph(5));
            Assert.AreEqual(0x45, bench.Lcd.ReadStatus());
            Assert.IsTrue(bench.Lcd.SelfTest(out string report), report);
            bench.Holds("", "   A°");
        }
    }
}
