namespace NfLcd.Simulator.Execution;

/// <summary>Numbers the metered methods, so that rewritten code can name itself with one constant.</summary>
internal static class MethodNames
{
    /// <summary>The number of code that is not metered.</summary>
    public const int Unmetered = -1;

    private static readonly Dictionary<string, int> Numbers = [];
    private static readonly List<string> Names = [];

    public static int NumberOf(string name)
    {
        lock (Names)
        {
            if (Numbers.TryAdd(name, Names.Count))
            {
                Names.Add(name);
            }

            return Numbers[name];
        }
    }

    public static string NameOf(int number)
    {
        lock (Names)
        {
            return Names[number];
        }
    }
}
