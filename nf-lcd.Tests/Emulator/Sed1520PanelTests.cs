using nanoFramework.TestFramework;
using NfLcd.Emulator;
using static NfLcd.Tests.Emulator.Listing;

namespace NfLcd.Tests.Emulator
{
    [TestClass]
    public class Sed1520PanelTests
    {
        [DataRow("B8,00 03 02", 0, 0, "#. ##")]
        [DataRow("BB,3B C0 80", 59, 30, "#. ##")]
        [DataRow("B8,00 03 02,C1", 0, 0, "## ..")]
        [DataRow("B8,00 03 02,C1", 0, 31, "#.")]
        [DataRow("B8,4E 03 02,A1", 0, 0, ".# ##")]
        [DataRow("B8,00 03 02,A1,A0", 0, 0, "#. ##")]
        [DataRow("B8,00 03 02,AE", 0, 0, ".. ..")]
        [DataRow("B8,00 03 02,A5", 0, 0, "## ##")]
        [DataRow("B8,00 03 02,AE,A5,A4,AF", 0, 0, "#. ##")]
        [DataRow("B8,00 03 02,C5,E2", 0, 0, "#. ##")]
        [DataRow("B8,E2,00 03 02", 0, 24, "#. ##")]
        [DataRow("B8,00 03 02,AE,A8,A9,AF", 0, 0, "#. ##")]
        public void CommandsShapeThePicture(string listing, int x, int y, string expected)
        {
            Sed1520Panel panel = Lit();
            Send(panel, listing);
            AssertShows(panel, x, y, expected);
        }

        [DataRow(false, false, 61)]
        [DataRow(true, false, 0)]
        [DataRow(false, true, 121)]
        public void TheSecondChipsFirstColumnLandsByTheGeometry(bool swapped, bool reversed, int x)
        {
            Sed1520Panel panel = Lit(new Sed1520Glass { ChipsSwapped = swapped, SegmentsReversed = reversed });
            panel.Selected = 3;
            Send(panel, "B8,00 0A");
            panel.Selected = 2;
            Send(panel, "00 05");
            AssertShows(panel, x, 0, "# . # .");
            AssertShows(panel, (x + 61) % 122, 0, ". # . #");
        }

        [TestMethod]
        public void StatusInvertsTheCommandBits()
        {
            Sed1520Panel panel = Lit();
            Send(panel, "A1");
            Assert.AreEqual(0x00, (int)panel.Read(false));
            panel.Reset();
            Assert.AreEqual(0x60, (int)panel.Read(false));
            Assert.AreEqual(3, panel.GetChip(0).Page);
        }

        [TestMethod]
        public void AReadReturnsTheByteThatTheLastOneFetched()
        {
            Sed1520Panel panel = Lit();
            Send(panel, "05 11 22 33,05");
            panel.Read(true);
            Assert.AreEqual("11", ReadData(panel, 1));
            Send(panel, "07");
            Assert.AreEqual("22 33", ReadData(panel, 2));
        }

        [TestMethod]
        public void ReadModifyWriteAdvancesOnWritesAndRestoresTheColumn()
        {
            Sed1520Panel panel = Lit();
            Send(panel, "B8,05 01 02,05,E0");
            for (int i = 0; i < 2; i++)
            {
                panel.Read(true);
                panel.Write(true, (byte)(panel.Read(true) | 4));
            }

            Send(panel, "EE");
            AssertShows(panel, 5, 0, "#. .# ##");
            Assert.AreEqual(5, panel.GetChip(0).Column);
        }

        [DataRow(false, 9)]
        [DataRow(true, 0)]
        public void WhetherResetClearsTheColumnIsASetting(bool clears, int column)
        {
            Sed1520Panel panel = Lit(new Sed1520Glass { ResetClearsColumn = clears });
            Send(panel, "09,E2");
            Assert.AreEqual(column, panel.GetChip(0).Column);
        }

        [DataRow("50", (int)BreachKind.Parameter, "column 80")]
        [DataRow("4F 01 02", (int)BreachKind.Parameter, "past column 79")]
        [DataRow("BC", (int)BreachKind.UnknownCommand, "BCh")]
        [DataRow("E0,00", (int)BreachKind.Sequence, "read-modify-write")]
        [DataRow("A8", (int)BreachKind.Drive, "1/16")]
        public void IsReported(string listing, int kind, string says) => AssertReports(Lit(), listing, kind, says);

        [TestMethod]
        public void HalfTheDutyRepeatsTheTopAndDarkensTheRest()
        {
            Sed1520Panel panel = Lit();
            Send(panel, "B8,00 01 00,A8");
            Assert.AreEqual("#+", panel.GetDots(0, 16, 2));
        }

        [TestMethod]
        public void AResetMustNotEndPowerSaveWithoutCl()
        {
            Sed1520Panel stopped = new();
            Send(stopped, "AE,A5");
            Assert.AreEqual(0, stopped.BreachCount);
            stopped.Reset();
            Assert.Contains("DC on the glass", stopped.FirstBreach);
        }

        [TestMethod]
        public void OnlyChipsWithTheirOwnClockCanDoWithoutCl()
        {
            Sed1520Panel stopped = new();
            AssertReports(stopped, "B8,00 02,AF", (int)BreachKind.DirectCurrent, "no clock");
            Assert.AreEqual(0, stopped.GetDot(0, 1));
            Sed1520Panel own = new(new Sed1520Glass { OwnClock = true });
            Send(own, "B8,00 02,AF");
            AssertShows(own, 0, 0, ". #");
        }

        [DataRow(1, 1)]
        [DataRow(3, 0)]
        public void ClMayStopOnlyWithBothChipsInPowerSave(int chips, int breaches)
        {
            Sed1520Panel panel = Lit();
            panel.Selected = chips;
            Send(panel, "AE,A5");
            panel.ClockHertz = 0;
            Assert.AreEqual(breaches, panel.BreachCount);
        }

        [TestMethod]
        public void BothChipsCannotBeReadAtOnce()
        {
            Sed1520Panel panel = Lit();
            panel.Selected = 3;
            panel.Read(false);
            Assert.Contains("Both chips", panel.FirstBreach);
        }

        private static Sed1520Panel Lit(Sed1520Glass glass = null)
        {
            Sed1520Panel panel = new(glass) { ClockHertz = 2000, Selected = 3 };
            Send(panel, "AF");
            panel.Selected = 1;
            return panel;
        }
    }
}
