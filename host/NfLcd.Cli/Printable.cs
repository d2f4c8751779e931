using System.Globalization;
using System.Text;

namespace NfLcd.Cli;

/// <summary>Makes text from a file or a path safe to show, or to put in a line comment.</summary>
internal static class Printable
{
    /// <summary>Replaces whatever could end the line, steer a terminal or reorder the text with a space.</summary>
    public static string Line(string text) => string.Concat(text.EnumerateRunes().Select(rune => IsVisible(rune) ? rune.ToString() : " ")).Trim();

    public static bool IsVisible(Rune rune) => Rune.GetUnicodeCategory(rune) is not
        (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);

    /// <summary>Quotes a piece of input, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length <= 24 ? $"'{text}'" : $"'{text[..24]}...'";
}
