namespace NfLcd.Cli;

/// <summary>Looks up what a user typed among the ids that are valid there, whatever its letter case.</summary>
internal static class Ids
{
    /// <summary>Finds an id. <paramref name="kind"/> names it in the error: "board", "module", "bus".</summary>
    public static string Find(string kind, string typed, IEnumerable<string> valid) => Find(kind, typed, valid, id => id);

    public static T Find<T>(string kind, string typed, IEnumerable<T> valid, Func<T, string> idOf)
    {
        List<T> all = [.. valid];
        int index = all.FindIndex(item => idOf(item).Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? all[index]
            : throw new UsageException($"There is no {kind} '{typed}'. Choose from: {string.Join(", ", all.Select(idOf))}.");
    }
}
