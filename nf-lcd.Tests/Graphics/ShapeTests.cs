using System;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Graphics
{
    [TestClass]
    public class ShapeTests
    {
        [Setup]
        public void Open() => Screens.Open();

        [Cleanup]
        public void Close() => Screens.Close();

        [TestMethod]
        public void Rectangle() => Screens.BothShow(
            lcd => lcd.DrawRectangle(1, 0, 4, 3),
            ".####.",
            ".#..#.",
            ".####.",
            "......");

        [TestMethod]
        public void ShallowLine() => Screens.BothShow(
            lcd => lcd.DrawLine(6, 2, 0, 0),
            "##......",
            "..###...",
            ".....##.");

        [TestMethod]
        public void SteepLine() => Screens.BothShow(
            lcd => lcd.DrawLine(0, 3, 1, 0),
            ".#.",
            ".#.",
            "#..",
            "#..",
            "...");

        [TestMethod]
        public void LineAcrossAllInts() => Screens.BothShow(
            lcd => lcd.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue),
            "#...",
            ".#..",
            "..#.");

        [TestMethod]
        public void Circle() => Screens.BothShow(
            lcd => lcd.DrawCircle(3, 3, 3),
            "..###...",
            ".#...#..",
            "#.....#.",
            "#.....#.",
            "#.....#.",
            ".#...#..",
            "..###...",
            "........");

        [TestMethod]
        public void RimOfTheLargestCircle() => Screens.BothShow(
            lcd => lcd.FillCircle(0, 1 - int.MaxValue, int.MaxValue),
            "####",
            "####",
            "....");

        [TestMethod]
        public void Ellipse() => Screens.BothShow(
            lcd => lcd.FillEllipse(4, 1, 4, 1),
            ".#######..",
            "#########.",
            ".#######..",
            "..........");

        [TestMethod]
        public void RoundedRectangle() => Screens.BothShow(
            lcd => lcd.DrawRoundedRectangle(0, 0, 8, 6, 2),
            ".######..",
            "#......#.",
            "#......#.",
            "#......#.",
            "#......#.",
            ".######..");

        [TestMethod]
        public void QuarterArc() => Screens.BothShow(
            lcd => lcd.DrawArc(3, 3, 3, 0, -90),
            "...##...",
            ".....#..",
            "......#.",
            "......#.",
            "........");

        [TestMethod]
        public void ThreeQuarterSlice() => Screens.BothShow(
            lcd => lcd.FillArc(2, 2, 2, 0, 270),
            ".##...",
            "###...",
            "#####.",
            "#####.",
            ".###..");

        [TestMethod]
        public void Triangle() => Screens.BothShow(
            lcd => lcd.FillTriangle(6, 3, 0, 3, 3, 0),
            "...#....",
            "..###...",
            ".#####..",
            "#######.",
            "........");

        [TestMethod]
        public void TriangleAcrossAllInts() => Screens.BothShow(
            lcd => lcd.FillTriangle(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, int.MinValue, int.MaxValue),
            "#...",
            "##..",
            "###.");

        [TestMethod]
        public void InvertWithinAClip() => Screens.BothShow(
            lcd =>
            {
                lcd.FillRectangle(0, 0, 3, 3);
                lcd.SetClip(1, 1, 4, 1);
                lcd.Invert(-5, -5, int.MaxValue, int.MaxValue);
            },
            "###...",
            "#..##.",
            "###...");

        [TestMethod]
        public void ScrollFillsWhatItLeaves() => Screens.BothShow(
            lcd =>
            {
                lcd.DrawRectangle(1, 0, 3, 3);
                lcd.Scroll(0, 0, 7, 4, 2, 1);
                lcd.Scroll(0, 0, 7, 4, -1, 0, Grey.Dark);
            },
            "......#.",
            "..###.#.",
            "..#.#.#.",
            "..###.#.",
            "........");

        [TestMethod]
        public void QuarterTurn() => Screens.BothShow(
            lcd =>
            {
                lcd.Rotation = Rotation.Clockwise90;
                lcd.DrawLine(0, lcd.Height - 1, 2, lcd.Height - 1);
                lcd.SetPixel(0, lcd.Height - 2);
            },
            "##.",
            "#..",
            "#..",
            "...");

        [TestMethod]
        public void EveryGreyReachesTheGlassAndReadsBack()
        {
            Screens.Drawing ramp = lcd =>
            {
                for (int x = 0; x < 32; x++)
                {
                    lcd.SetPixel(x, 9, x);
                }
            };
            Screens.Draw(Screens.Grey, ramp);
            Screens.Draw(Screens.Mono, ramp);
            for (int grey = 0; grey < 32; grey++)
            {
                Assert.AreEqual(grey, Screens.GreyGlass.GetDot(grey, 9));
                Assert.AreEqual(grey, Screens.Grey.GetPixel(grey, 9));
                Assert.AreEqual(grey < 16 ? 0 : 31, Screens.MonoGlass.GetDot(grey, 9));
            }
        }

        [DataRow(-1)]
        [DataRow(32)]
        public void AGreyOutOfRangeIsRefusedEvenOffTheScreen(int grey)
        {
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => Screens.Grey.FillCircle(-50, -50, 3, grey));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => Screens.Mono.DrawText(0, 99, "a", Fonts.Fixed5x7(), grey));
        }
    }
}
