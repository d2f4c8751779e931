using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Screens;

/// <summary>Arithmetic on colours written 0xRRGGBB.</summary>
internal static class Colours
{
    public static int Of(Tint tint, double grey) => Mix(tint.Blank, tint.Dark, grey / Glass.Dark);

    public static int Mix(int from, int to, double share)
    {
        int Channel(int shift) => (int)Math.Round(double.Lerp((from >> shift) & 0xFF, (to >> shift) & 0xFF, share)) << shift;
        return Channel(16) | Channel(8) | Channel(0);
    }
}
