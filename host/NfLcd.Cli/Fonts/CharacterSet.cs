using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfLcd.Cli.Fonts;

/// <summary>The characters that a user asks a font for.</summary>
internal sealed partial class CharacterSet
{
    private readonly HashSet<int> _wanted = [];
    private bool _all;

    /// <summary>Adds a list such as "ascii,0xB0,U+0410-U+044F,A-Z".</summary>
    public void AddRanges(string list)
    {
        foreach (string item in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            switch (item.ToUpperInvariant())
            {
                case "ALL":
                    _all = true;
                    break;
                case "ASCII":
                    AddRanges("32-126");
                    break;
                case "LATIN1" or "LATIN-1":
                    AddRanges("32-126,160-255");
                    break;
                default:
                    (int first, int last) = ParseRange(item);
                    _wanted.UnionWith(Enumerable.Range(first, last - first + 1));
                    break;
            }
        }
    }

    public void AddText(string text) => _wanted.UnionWith(text.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Select(rune => rune.Value));

    /// <summary>Gives those that the face has and a font can hold, ascending.</summary>
    public List<int> FoundIn(IFace face) => [.. Enumerable.Range(1, char.MaxValue).Where(c => (_all || _wanted.Contains(c)) && IsAvailable(face, c))];

    /// <summary>Gives the others, but for the control and unassigned codes that a wide range sweeps up.</summary>
    public List<int> MissingFrom(IFace face) => [.. _wanted.Where(c => !IsAvailable(face, c) && IsCharacter(c)).Order()];

    /// <summary>Names ascending characters briefly: "U+0041 A to U+005A Z, U+20AC €".</summary>
    public static string Describe(IReadOnlyList<int> characters)
    {
        const int MostRuns = 12;
        List<(int First, int Last)> runs = Runs(characters);
        string text = string.Join(", ", runs.Take(MostRuns).Select(run => run.First == run.Last ? Describe(run.First) : $"{Describe(run.First)} to {Describe(run.Last)}"));
        return runs.Count > MostRuns ? $"{text} and {runs.Skip(MostRuns).Sum(run => run.Last - run.First + 1):N0} more" : text;
    }

    public static string Describe(int character) => Printable.Line($"U+{character:X4} {new Rune(character)}");

    /// <summary>Groups ascending characters into runs without a gap.</summary>
    public static List<(int First, int Last)> Runs(IEnumerable<int> characters)
    {
        var runs = new List<(int First, int Last)>();
        foreach (int character in characters)
        {
            if (runs.Count > 0 && runs[^1].Last == character - 1)
            {
                runs[^1] = (runs[^1].First, character);
            }
            else
            {
                runs.Add((character, character));
            }
        }

        return runs;
    }

    private static bool IsAvailable(IFace face, int c) => c is > 0 and <= char.MaxValue && Rune.IsValid(c) && face.Has(c);

    private static bool IsCharacter(int c) =>
        CharUnicodeInfo.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned);

    private static (int First, int Last) ParseRange(string item)
    {
        Match match = RangePattern().Match(item);
        string first = match.Groups[1].Value;
        string last = match.Groups[2].Success ? match.Groups[2].Value : first;

        // "0-9" means the digits, and "0-255" the codes.
        bool digitsAreCharacters = first.Length == 1 && last.Length == 1;
        return match.Success && Code(first, digitsAreCharacters) is int from and >= 0 && Code(last, digitsAreCharacters) is int to and <= 0x10FFFF && from <= to
            ? (from, to)
            : throw new UsageException($"{Printable.Quote(item)} is not a range. Write it from low to high, as in 32-126, 0x20-0x7E, U+20AC, A-Z, ascii, latin1 or all.");
    }

    private static int? Code(string text, bool digitsAreCharacters)
    {
        if (text.Length == 1 && (digitsAreCharacters || !char.IsAsciiDigit(text[0])))
        {
            return text[0];
        }

        bool hex = text.Length > 2 && !char.IsAsciiDigit(text[1]);
        return int.TryParse(hex ? text[2..] : text, hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture, out int code) ? code : null;
    }

    [GeneratedRegex(@"\A((?:0x|U\+)[0-9A-F]+|[0-9]+|.)(?:\s*(?:-|\.\.)\s*((?:0x|U\+)[0-9A-F]+|[0-9]+|.))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex RangePattern();
}
