using System;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Graphics
{
    [TestClass]
    public class ImageTests
    {
        [Setup]
        public void Open() => Screens.Open();

        [Cleanup]
        public void Close() => Screens.Close();

        [TestMethod]
        public void MonoImage() => Screens.BothShow(
            lcd => lcd.DrawImage(1, 0, new Image(Steps())),
            ".###.",
            "..##.",
            "...#.");

        [TestMethod]
        public void PartOfASheet() => Screens.BothShow(
            lcd => lcd.DrawImage(0, 0, new Image(Steps()), 1, 1, 9, 9),
            "##.",
            ".#.",
            "...");

        [TestMethod]
        public void TransparentInkLeavesOnlyTheBlanks() => Screens.BothShow(
            lcd =>
            {
                lcd.Clear(Grey.Dark);
                lcd.DrawImage(0, 0, new Image(Steps()) { TransparentGrey = Grey.Dark });
            },
            "####",
            ".###",
            "..##");

        [DataRow(0)]
        [DataRow(1)]
        [DataRow(2)]
        public void GreyImageOnAndOffTheGrid(int x)
        {
            // Greys 1, 2, 3 and 4, of which 3 is transparent.
            Image image = new Image(Screens.Sealed(0x4C49, 1, 0, 4, 1, 5, 3, (1 << 11) | (2 << 6) | 3, 4 << 11));
            Screens.Draw(Screens.Grey, lcd =>
            {
                lcd.Clear(9);
                lcd.DrawImage(x + 1, 0, image);
            });
            GlassAssert.Greys(Screens.GreyGlass, x, 0, 9, 1, 2, 9, 4, 9);
        }

        [TestMethod]
        public void APackedFontUnpacks()
        {
            // Three-bit literals 5 and 2, then a copy from 2 back, 3 long. Lowest bit first: 0 101, 0 010, 1 010 011.
            Font font = new Font(Screens.Sealed(0x4C50, 1, 0, 18, 3, 13, 0x4C46, 1, Plain()[2], 3, 3, 1, 1, 1, 5, 0, 'a', 'a', 0, 0b110_010_1_0100_1010));
            Screens.BothShow(lcd => lcd.DrawText(0, 0, "a", font), "#.#.#.", ".#.#..", "#.#.#.");
        }

        [TestMethod]
        public void AChangeToAnyWordIsRefused()
        {
            for (int i = 0; i < Plain().Length; i++)
            {
                ushort[] font = Plain();
                ushort[] image = Steps();
                font[i] ^= 0x0100;
                image[i % image.Length] ^= 0x0010;
                Refused(() => _ = new Font(font));
                Refused(() => _ = new Image(image));
            }
        }

        [TestMethod]
        public void DataThatDoesNotFitIsRefusedDespiteItsChecksum()
        {
            Refused(() => _ = new Font(Steps()));
            Refused(() => _ = new Image(new ushort[0]));
            Refused(() => _ = new Image(Screens.Sealed(0x4C49, 1, 0, 3, 3, 1, 0xFFFF, 1, 3)));
            Refused(() => _ = new Image(Screens.Sealed(0x4C49, 1, 0, 1, 1, 1, 32, 1)));
            Refused(() => _ = new Font(Screens.Sealed(0x4C46, 1, 0, 3, 3, 1, 1, 1, 1, 0, 'a', 'b', 0, 5)));
            Refused(() => _ = new Font(Screens.Sealed(0x4C46, 1, 0, 3, 3, 1, 1, 2, 0, 0, 'a', 'b', 0, 0, 2, 1, 5)));
            Refused(() => _ = new Font(Screens.Sealed(0x4C46, 1, 0, 3, 3, 1, 999, 1, 1, 0, 'a', 'a', 0, 5)));
            Refused(() => _ = new Font(Screens.Sealed(0x4C50, 1, 0, 18, 3, 0, 0xFFFF)));
        }

        private static void Refused(Action load) => Assert.ThrowsException(typeof(ArgumentException), load);

        private static ushort[] Steps() => Screens.Sealed(0x4C49, 1, 0, 3, 3, 1, 0xFFFF, 1, 3, 7);

        private static ushort[] Plain() => Screens.Sealed(0x4C46, 1, 0, 3, 3, 1, 1, 1, 5, 0, 'a', 'a', 0, 5, 2, 5, 2, 5);
    }
}
