using NfLcd.Simulator;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Tests.New;

/// <summary>The screen of a new project.</summary>
internal static class Greeting
{
    public static void AssertOn(Glass glass)
    {
        if (glass.Cells is not null)
        {
            GlassAssert.Reads(glass, ["Hello!", .. Enumerable.Repeat("", (glass.Height / 8) - 1)]);
            return;
        }

        // A frame, and within it just the box of six 10x20 glyphs at (6, 6).
        static bool IsText(int x, int y) => x is >= 6 and < 66 && y is >= 6 and < 26;
        GlassAssert.Shows(glass, (x, y) => IsText(x, y) ? glass[x, y] : x == 0 || y == 0 || x == glass.Width - 1 || y == glass.Height - 1 ? Glass.Dark : 0);

        // The middle of the H.
        Assert.Equal(
            [".##....##.", ".########.", ".##....##."],
            Enumerable.Range(14, 3).Select(y => string.Concat(Enumerable.Range(6, 10).Select(x => glass[x, y] == Glass.Dark ? '#' : '.'))));
    }
}
