using nanoFramework.TestFramework;

namespace NfLcd.Tests.Hd44780
{
    [TestClass]
    public static class TextTests
    {
        private const string Alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

        [DataRow(8, 1, false)]
        [DataRow(16, 1, false)]
        [DataRow(16, 1, true)]
        [DataRow(16, 2, false)]
        [DataRow(20, 2, false)]
        [DataRow(40, 2, false)]
        [DataRow(16, 4, false)]
        [DataRow(20, 4, false)]
        [DataRow(40, 4, false)]
        public static void TextWrapsInReadingOrderAndStopsAtTheEnd(int columns, int rows, bool split)
        {
            var bench = new Bench(new Hd44780Module(columns, rows) { SplitRow = split });
            string text = Alphabet + Alphabet + Alphabet;
            bench.Lcd.Write(text);
            bench.Lcd.Flush();
            for (int row = 0; row < rows; row++)
            {
                Assert.AreEqual(text.Substring(row * columns, columns), bench.Panel.GetText(row));
            }
        }

        [TestMethod]
        public static void AFlushSendsOnlyWhatChanged()
        {
            var bench = new Bench();
            bench.Sends("", () => bench.Lcd.Write("T 21\nH 40"));
            bench.Lcd.Flush();
            bench.Lcd.Clear();
            bench.Lcd.Write("T 22\nH 51");
            bench.Sends("C83 D32 CC2 D35 D31", bench.Lcd.Flush);
            bench.Sends("", bench.Lcd.Flush);
        }

        [TestMethod]
        public static void DirectModeNeedsNoFlush()
        {
            var bench = new Bench();
            bench.Lcd.AutoFlush = true;
            bench.Lcd.Write("n=");
            bench.Lcd.WriteNumber(7);
            bench.Lcd.Write('!');
            bench.Holds("n=7!", "");
            bench.Lcd.Clear();
            bench.Holds("", "");
        }

        [TestMethod]
        public static void ANewLineAfterAFullRowSkipsNoRow()
        {
            var bench = new Bench(8, 2);
            bench.Lcd.Write("12345678\r\nab\tc\rA");
            bench.Reads("12345678", "Ab c");
            Assert.AreEqual(1, bench.Lcd.CursorColumn);
            Assert.AreEqual(1, bench.Lcd.CursorRow);
        }

        [TestMethod]
        public static void WriteLineBlanksTheRestOfTheRow()
        {
            var bench = new Bench();
            bench.Lcd.Write("a long old line\nkept");
            bench.Lcd.SetCursor(0, 0);
            bench.Lcd.WriteLine("new");
            bench.Reads("new", "kept");
        }

        [TestMethod]
        public static void TheConsoleScrollsOnlyWhenItMust()
        {
            var bench = new Bench(16, 4);
            bench.Lcd.AutoScroll = true;
            bench.Lcd.WriteLine("1\n2\n3\n4");
            bench.Reads("1", "2", "3", "4");
            bench.Lcd.WriteLine();
            bench.Lcd.Write("a line that has to wrap");
            bench.Reads("4", "", "a line that has", "to wrap");
        }

        [TestMethod]
        public static void OddCharactersTakeOneCellOrNone()
        {
            var bench = new Bench();
            bench.Lcd.Write(null);
            bench.Lcd.Write("\uFEFFa\U0001F600be\u0301\u200D\u001B\u007F中’\u0003");
            bench.Lcd.Write('\0');
            bench.Reads("a?be???'??", "");
        }

        [DataRow(21.5, 0, 1, false, "21.5|")]
        [DataRow(0.0, 0, 0, false, "0|")]
        [DataRow(-7.0, 5, 0, false, "   -7|")]
        [DataRow(-7.0, -5, 0, false, "-7   |")]
        [DataRow(-7.0, 5, 0, true, "-0007|")]
        [DataRow(0.0625, 0, 3, false, "0.063|")]
        [DataRow(-0.04, 5, 1, false, "  0.0|")]
        [DataRow(-0.25, -6, 1, true, "-0.3  |")]
        [DataRow(9.96, 0, 1, false, "10.0|")]
        [DataRow(99.96, 4, 1, false, "##.#|")]
        [DataRow(-10.0, 2, 0, false, "##|")]
        [DataRow(-2147483648.0, 0, 0, false, "-2147483648|")]
        [DataRow(1e300, 3, 0, false, "###|")]
        public static void NumbersAreAlignedAndRounded(double value, int width, int decimals, bool zeros, string expected)
        {
            var bench = new Bench();
            bench.Lcd.WriteNumber(value, width, decimals, zeros);
            bench.Lcd.Write('|');
            bench.Reads(expected, "");
        }

        [TestMethod]
        public static void WhatIsNoNumberShowsAsSigns()
        {
            var bench = new Bench();
            bench.Lcd.WriteNumber(double.NaN, 2);
            bench.Lcd.WriteNumber(double.NegativeInfinity, 4, 1);
            bench.Reads("####.#", "");
        }
    }
}
