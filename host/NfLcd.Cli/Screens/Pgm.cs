using System.Text;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Screens;

internal static class Pgm
{
    /// <summary>Writes a binary PGM of one pixel a dot: 255 is blank and 0 is dark.</summary>
    public static byte[] Encode(Glass glass) =>
    [
        .. Encoding.ASCII.GetBytes($"P5\n{glass.Width} {glass.Height}\n255\n"),
        .. glass.Dots.Select(grey => (byte)(255 - (((grey * 255) + (Glass.Dark / 2)) / Glass.Dark))),
    ];
}
