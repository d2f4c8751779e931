using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcd.Cli.Assets;

/// <summary>Makes C# names, so that what a user typed or called a file never becomes code.</summary>
internal static partial class Identifiers
{
    private const int MostLength = 64;

    /// <summary>Keeps a name that is valid, and otherwise makes one as <see cref="FromWords"/> does.</summary>
    public static string FromTyped(string text, string prefix) => Valid().IsMatch(text) && text.Length <= MostLength ? text : FromWords(text, prefix);

    /// <summary>Joins the words in Pascal case. The prefix goes before a name that would be empty or start with a digit.</summary>
    public static string FromWords(string text, string prefix)
    {
        // macOS stores an accent as a mark after its letter, which must not end the word.
        string unmarked = string.Concat(text.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark));
        string name = string.Concat(Word().Matches(unmarked).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        name = name.Length > 0 && char.IsLetter(name[0]) ? name : prefix + name;
        return name[..Math.Min(name.Length, MostLength)];
    }

    /// <summary>Spells a name for source code. Every keyword, present or future, is in lower case, and @ disarms it.</summary>
    public static string Escape(string name) => name.All(c => char.IsAsciiLetterLower(c) || c == '_') ? "@" + name : name;

    [GeneratedRegex(@"\A[\p{L}_][\p{L}0-9_]*\z")]
    private static partial Regex Valid();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
