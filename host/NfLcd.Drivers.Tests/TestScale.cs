namespace NfLcd.Drivers.Tests;

/// <summary>How much of each seeded test runs: a quick share, or with NFLCD_FULL=1 in the environment all of it.</summary>
internal static class TestScale
{
    public static int Factor { get; } = Environment.GetEnvironmentVariable("NFLCD_FULL") == "1" ? 25 : 1;
}
