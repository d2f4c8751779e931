using System;
using System.Threading;

namespace NfLcd
{
    /// <summary>Waits that are never shorter than asked.</summary>
    internal static class Delay
    {
        private const int LongestTickMilliseconds = 10;
        private const int TicksPerMillisecond = 10_000;
        private const int SampleTicks = 2 * TicksPerMillisecond;
        private const int Samples = 3;

        /// <summary>Sleeps. The runtime counts from the last system tick, so a plain sleep can be a whole tick short.</summary>
        internal static void Sleep(int milliseconds) => Thread.Sleep(milliseconds + LongestTickMilliseconds);

        /// <summary>Runs the calibrated loop. <c>Thread.SpinWait</c> returns at once on nanoCLR.</summary>
        internal static void Spin(int turns)
        {
            while (turns > 0)
            {
                turns--;
            }
        }

        /// <summary>Measures how many turns of <see cref="Spin"/> last at least a millisecond.</summary>
        internal static int Calibrate()
        {
            // Another thread or an interrupt only ever makes a sample slower, so the fastest is the true one.
            long fastest = 0;
            int turns = 64;
            for (int taken = 0; taken < Samples;)
            {
                // Starting on an edge of a coarse clock makes the reading a lower bound.
                long before = Now();
                long start;
                while ((start = Now()) == before)
                {
                }

                Spin(turns);
                long elapsed = Now() - start;
                if (elapsed >= SampleTicks)
                {
                    long rate = (long)turns * TicksPerMillisecond / elapsed;
                    fastest = rate > fastest ? rate : fastest;
                    taken++;
                }
                else if (elapsed >= 0)
                {
                    turns *= 2;
                    taken = 0;
                }
            }

            // Half as much again covers the reading of the clock, and an STM32 calendar that runs fast from its RC oscillator.
            return (int)(fastest + (fastest / 2) + 1);
        }

        /// <summary>
        /// Converts a time between two pin calls to turns of <see cref="Spin"/>. It rounds down, often to none,
        /// because a call into the firmware takes longer than a turn.
        /// </summary>
        internal static int Turns(int turnsPerMillisecond, int nanoseconds) => (int)((long)turnsPerMillisecond * nanoseconds / 1_000_000);

        private static long Now() => DateTime.UtcNow.Ticks;
    }
}
