using System;
using NfLcd.Tests.Graphics;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Sed1520
{
    [TestClass]
    public class CommandTests
    {
        [TestMethod]
        public void OffAndOn()
        {
            Bench b = new Bench();
            b.Bus.Sends("[AE] [AE]", () => b.Lcd.IsOn = false);
            b.ShowsNothing();
            Assert.AreEqual(0x60, (int)b.Controller.ReadStatus(2));
            b.Bus.Sends("[AF] [AF]", () => b.Lcd.IsOn = true);
            b.ShowsPicture();
            Assert.AreEqual(0x40, (int)b.Controller.ReadStatus(1));
        }

        [TestMethod]
        public void OnlyWhatDiffersIsSentAcrossTheSeam()
        {
            Bench b = new Bench();
            b.Lcd.Clear();
            b.Lcd.FillTriangle(0, 0, 1, 0, 0, 1);
            b.Lcd.DrawLine(59, 9, 62, 9);
            b.Lcd.SetPixel(70, 8);
            b.Bus.Sends("[B9] [3B] 02 02 [B9] [00] 02 02 [09] 01", b.Lcd.Flush);
            GlassAssert.ShowsAt(b.Glass, 58, 9, ".####.");
        }

        [TestMethod]
        public void RollMovesTheStartLineAndDrawingStaysPut()
        {
            Bench b = new Bench();
            b.Lcd.Roll(-1);
            b.Bus.Sends("[C1] [C1]", b.Lcd.Flush);
            b.Lcd.SetPixel(2, 31);
            b.Lcd.SetPixel(2, 0);
            b.Bus.Sends("[B8] [02] 03", b.Lcd.Flush);
            GlassAssert.Shows(b.Glass, "#.#", "...");
            GlassAssert.ShowsAt(b.Glass, 0, 30, "....", "###.");
        }

        [TestMethod]
        public void Turned180()
        {
            Bench b = new Bench();
            b.Lcd.SetMirror(true, true);
            GlassAssert.ShowsAt(b.Glass, 119, 29, "...", "..#", ".##");
            Assert.AreEqual(0, (int)b.Controller.ReadStatus(1));
            b.ShowsNothing();
        }

        [TestMethod]
        public void TheClockStopsOnlyInPowerSave()
        {
            Bench b = new Bench();
            b.Bus.Sends("[AE] [AE] [A5] [A5]", b.Lcd.Sleep);
            Assert.AreEqual(0, b.Glass.ClockHertz);
            b.Bus.Refuses(typeof(InvalidOperationException), () => b.Lcd.IsOn = true);
            b.Controller.SetStaticDrive(false);
            b.Lcd.Reset();
            Assert.AreEqual(0, b.Glass.ClockHertz);
            b.ShowsNothing();
            b.Lcd.Wake();
            b.ShowsPicture();
        }

        [TestMethod]
        public void DisposeLeavesThePanelInPowerSave()
        {
            Bench b = new Bench();
            b.Lcd.Dispose();
            b.Lcd.Dispose();
            Assert.IsTrue(b.Glass.GetChip(0).IsSavingPower && b.Glass.GetChip(1).IsSavingPower);
            Assert.AreEqual(1, b.Bus.Disposals);
            foreach (Action call in new Action[] { b.Lcd.Flush, b.Lcd.Recover, b.Lcd.Wake, b.Controller.SoftwareReset, () => b.Lcd.Clear(), () => b.Controller.WriteRam(1, 0, 0, new byte[1]) })
            {
                b.Bus.Refuses(typeof(ObjectDisposedException), call);
            }

            Assert.AreEqual(0, b.Glass.ClockHertz);
            b.ShowsNothing();
        }

        [TestMethod]
        public void StaticDriveAndDuty()
        {
            Bench b = new Bench();
            b.Bus.Sends("[A5] [A5]", () => b.Controller.SetStaticDrive(true));
            Assert.IsTrue(b.Glass.GetChip(1).IsStatic);
            b.Controller.SetStaticDrive(false);
            b.ShowsPicture();
            b.Bus.Sends("[A8] [A8]", () => b.Controller.SetDuty(16));
            Assert.AreEqual(16, b.Glass.GetChip(1).Lines);
            b.Bus.Refuses(typeof(ArgumentOutOfRangeException), () => b.Controller.SetDuty(24));
        }

        [TestMethod]
        public void SoftwareResetZeroesTheStartLineUntilTheNextFlush()
        {
            Bench b = new Bench();
            b.Lcd.Roll(5);
            b.Lcd.Flush();
            b.Bus.Sends("[E2] [E2]", b.Controller.SoftwareReset);
            b.ShowsPicture();
            b.Lcd.Flush();
            GlassAssert.ShowsAt(b.Glass, 0, 4, "...", "##.", "#..");
        }

        [TestMethod]
        public void RamWriteReadAndModify()
        {
            Bench b = new Bench();
            b.Controller.WriteRam(2, 1, 1, new byte[] { 1, 2 });
            b.Controller.ModifyRam(2, 1, 0, 3, value => value ^ 1);
            GlassAssert.ShowsAt(b.Glass, 60, 8, ".#.#.", "...#.");
            byte[] data = new byte[4];
            b.Controller.ReadRam(2, 1, 0, data);
            CollectionAssert.AreEqual(new byte[] { 1, 0, 3, 0 }, data);
            b.Lcd.Flush();
            GlassAssert.ShowsAt(b.Glass, 60, 8, ".....", ".....");
        }

        [TestMethod]
        public void AFailedFlushIsMadeGood()
        {
            Bench b = new Bench();
            b.Lcd.DrawLine(0, 3, 121, 3);
            b.Bus.FailsAt = b.Bus.Writes + 40;
            Assert.ThrowsException(typeof(System.IO.IOException), b.Lcd.Flush);
            b.Lcd.Flush();
            GlassAssert.ShowsAt(b.Glass, 0, 3, new string('#', 122));
        }

        [TestMethod]
        public void BadAccessIsRefused()
        {
            Bench b = new Bench(canRead: false);
            b.Bus.Refuses(typeof(InvalidOperationException), () => b.Controller.ReadStatus(1));
            b.Bus.Refuses(typeof(InvalidOperationException), () => b.Controller.ReadRam(1, 0, 0, new byte[1]));
            b.Bus.Refuses(typeof(ArgumentOutOfRangeException), () => b.Controller.WriteRam(3, 0, 0, new byte[1]));
            b.Bus.Refuses(typeof(ArgumentOutOfRangeException), () => b.Controller.WriteRam(1, 4, 0, new byte[1]));
            b.Bus.Refuses(typeof(ArgumentOutOfRangeException), () => b.Controller.WriteRam(1, 0, 79, new byte[2]));
        }
    }
}
