namespace NfLcd.Simulator.Execution;

/// <summary>The simulator's unit of time.</summary>
internal static class Nanoseconds
{
    public const long Microsecond = 1_000;
    public const long Millisecond = 1_000_000;
    public const long Second = 1_000_000_000;
    public const long Never = long.MaxValue;

    public static long Of(TimeSpan time) => checked(time.Ticks * TimeSpan.NanosecondsPerTick);
}
