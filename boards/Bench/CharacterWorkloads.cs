namespace NfLcd.Bench
{
    /// <summary>The HD44780's work: two 16x2 screens, written in turn.</summary>
    internal static class CharacterWorkloads
    {
        internal static Workload Create(string name, Hd44780Display lcd)
        {
            string[] rows = name switch
            {
                "repaint" => new[] { "The quick brown ", "fox jumps over a", "Pack-my-box-with", "5-dozen-big-jugs" },
                "digit" => new[] { "Boiler    21.5 C", "Pressure 1.8 bar", "Boiler    21.6 C", "Pressure 1.8 bar" },
                _ => throw Workload.Unknown(name),
            };

            int first = 0;
            return new Workload(lcd, () => first ^= 2, () =>
            {
                lcd.Write(0, 0, rows[first]);
                lcd.Write(0, 1, rows[first + 1]);
                lcd.Flush();
            });
        }
    }
}
