using System;
using System.Threading;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Hd44780
{
    [TestClass]
    public static class RecoveryTests
    {
        [DataRow(false)]
        [DataRow(true)]
        public static void RecoverRestoresEverythingAfterABrownOut(bool eightBit)
        {
            var bench = new Bench(new Hd44780Module(40, 4), eightBit);
            bench.Lcd.Write(0, 2, "É" + bench.Lcd.DefineGlyph(2, new byte[] { 21, 10, 21, 10, 21, 10, 21 }));
            bench.Lcd.Underline = true;
            bench.Lcd.ShiftDisplay(1);
            bench.Lcd.Flush();
            bench.Panel.PowerUp(7);
            bench.Lcd.Recover();
            bench.Holds("", "", " ₇₂", "");
            bench.Shows(1, 2, "...#.#.#.#", "..#...#.#.");
            Assert.IsTrue(bench.Panel.GetChip(1).ShowsCursor);
            Assert.AreEqual(2, bench.Panel.GetChip(1).Address);
        }

        [TestMethod]
        public static void RecoverCompletesAnyHalfByte()
        {
            var bench = new Bench(8, 2);
            bench.Lcd.Write("ab\ncd");
            bench.Lcd.Flush();
            for (int nibble = 0; nibble < 16; nibble++)
            {
                bench.Chip.WriteStrobe(false, (byte)(nibble << 4));
                bench.Lcd.Recover();
                Assert.AreEqual("ab      cd      ", bench.Panel.GetText(0) + bench.Panel.GetText(1));
            }
        }

        [TestMethod]
        public static void RecoverNeitherBlanksNorShowsWhatIsUnflushed()
        {
            var bench = new Bench();
            bench.Lcd.Write("old");
            bench.Lcd.Flush();
            bench.Lcd.Clear();
            bench.Lcd.Write("new");
            bench.Bus.Watcher = () => Assert.IsTrue(bench.Chip.IsOn && bench.Panel.GetCode(0, 0) == 'o');
            bench.Lcd.Recover();
            bench.Bus.Watcher = null;
            bench.Reads("new", "");
        }

        [TestMethod]
        public static void ABusErrorAtAnyStrobeLosesNothing()
        {
            // An address and eight rows for the glyph, then an address and two cells for each row.
            for (int strobe = 1; strobe <= 2 * (9 + 3 + 3); strobe++)
            {
                var bench = new Bench(8, 2);
                bench.Lcd.Write("aÉ\ncd");
                bench.Bus.FailsAt = bench.Bus.Strobes + strobe;
                Assert.ThrowsException(typeof(InvalidOperationException), bench.Lcd.Flush);
                bench.Shows(1, 0, "...#.", "..#..", "#####");
                Assert.AreEqual("a₇      cd      ", bench.Panel.GetText(0) + bench.Panel.GetText(1));
            }
        }

        [TestMethod]
        public static void AnotherThreadWaitsForAFlushAndForTheDisplaysLock()
        {
            var bench = new Bench();
            var other = new Thread(() => bench.Lcd.Blink = true);
            bench.Lcd.Write("ab");
            bench.Bus.Watcher = () =>
            {
                bench.Bus.Watcher = null;
                other.Start();
                Thread.Sleep(30);
            };
            bench.Sends("C80 D61 D62 C0D C82", () =>
            {
                bench.Lcd.Flush();
                other.Join();
            });

            var third = new Thread(() => bench.Lcd.Blink = false);
            lock (bench.Lcd)
            {
                third.Start();
                Thread.Sleep(30);
                Assert.IsTrue(bench.Chip.Blinks);
            }

            third.Join();
            Assert.IsFalse(bench.Chip.Blinks);
        }

        [TestMethod]
        public static void ABusyFlagThatNeverClearsTimesOut()
        {
            var bench = new Bench();
            bench.Lcd.Write("ab");
            bench.Bus.StaysBusy = true;
            Assert.ThrowsException(typeof(TimeoutException), () => bench.Lcd.ReadCell(0, 0));
            Assert.ThrowsException(typeof(TimeoutException), () => bench.Lcd.ReadGlyph(0));
            Assert.IsFalse(bench.Lcd.SelfTest(out _));
            bench.Reads("ab", "");
        }
    }
}
