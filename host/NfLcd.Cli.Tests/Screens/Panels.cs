using NfLcd.Cli.Screens;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Tests.Screens;

/// <summary>Makes glasses for tests, in a tint whose three colours are easy to tell apart.</summary>
internal static class Panels
{
    public static Tint Tint { get; } = new(Blank: 0xF8F8F8, Dark: 0x000000, Gap: 0x00FF00);

    public static Panel Graphic(int width, int height, Func<int, int, int> greyAt) => new("graphic", new Glass(width, height, Dots(width, height, greyAt), Tint));

    /// <summary>A character module with every dot dark.</summary>
    public static Panel Character(params string[] text) =>
        new("character", new Glass(5 * text[0].Length, 8 * text.Length, Dots(5 * text[0].Length, 8 * text.Length, (_, _) => 31), Tint, new CellGrid(text[0].Length, 5, 8, [.. text])));

    public static Panel[] FourModules() =>
        [Graphic(160, 160, (x, _) => x % 32), Graphic(160, 160, (_, y) => y % 32), Graphic(122, 32, (x, y) => (x + y) % 2 * 31), Character("sixteen columns.", "and a second row")];

    private static byte[] Dots(int width, int height, Func<int, int, int> greyAt) =>
        [.. from y in Enumerable.Range(0, height) from x in Enumerable.Range(0, width) select (byte)greyAt(x, y)];
}
