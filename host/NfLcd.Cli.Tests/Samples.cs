using System.Text.RegularExpressions;

namespace NfLcd.Cli.Tests;

internal static partial class Samples
{
    /// <summary>Gives the path of a file in a folder's Fixtures.</summary>
    public static string Fixture(string folder, string name) => Path.Combine(AppContext.BaseDirectory, folder, "Fixtures", name);

    /// <summary>Gives the data words in C# that the tool wrote.</summary>
    public static int[] WordsIn(string source) => [.. Word().Matches(source).Select(word => Convert.ToInt32(word.Groups[1].Value, 16))];

    /// <summary>Asserts that with a few bytes changed or lost, a file is either still read or refused in one line.</summary>
    public static void AssertSurvivesDamage(byte[] sample, Func<string, string[]> arguments)
    {
        using var folder = new TempFolder();
        var random = new Random(sample.Length);
        ToolRun[] runs = [.. Enumerable.Range(0, 60).Select(_ =>
        {
            List<byte> damaged = [.. sample];
            damaged[random.Next(damaged.Count)] = (byte)"09-x \n#{\0"[random.Next(9)];
            damaged.RemoveRange(random.Next(damaged.Count - 3), random.Next(3));
            return ToolRun.Of(arguments(folder.Write("damaged", [.. damaged])));
        })];

        Assert.Contains(runs, run => run.Status == 2);
        Assert.All(runs.Where(run => run.Status == 2), run => run.AssertRefused());
    }

    [GeneratedRegex("0x([0-9A-F]{4}),")]
    private static partial Regex Word();
}
