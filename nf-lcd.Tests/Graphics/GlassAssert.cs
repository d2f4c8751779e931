using NfLcd.Emulator;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Graphics
{
    /// <summary>Compares an emulated glass with a picture typed as text: '.' is blank, '#' dark and '+' any grey between.</summary>
    internal static class GlassAssert
    {
        internal static void Shows(Panel glass, params string[] rows) => ShowsAt(glass, 0, 0, rows);

        internal static void ShowsAt(Panel glass, int x, int y, params string[] rows)
        {
            bool same = true;
            string diff = "Expected, then shown:";
            for (int i = 0; i < rows.Length; i++)
            {
                string shown = glass.GetDots(x, y + i, rows[i].Length);
                same &= shown == rows[i];
                diff += "\n" + rows[i] + (shown == rows[i] ? "   " : " > ") + shown;
            }

            Assert.IsTrue(same, diff);
            NoBreach(glass);
        }

        internal static void Greys(Panel glass, int x, int y, params int[] greys)
        {
            for (int i = 0; i < greys.Length; i++)
            {
                Assert.AreEqual(greys[i], glass.GetDot(x + i, y), "The dot in column " + (x + i));
            }

            NoBreach(glass);
        }

        internal static void NoBreach(Panel glass) => Assert.AreEqual(0, glass.BreachCount, "Breach: " + glass.FirstBreach);
    }
}
