using System.Text;

namespace NfLcd.Cli.Tests;

/// <summary>The ways in which people and their editors save the same text.</summary>
internal static class SavedAs
{
    private static readonly Dictionary<string, Func<string, byte[]>> Ways = new()
    {
        ["clean"] = Encoding.UTF8.GetBytes,
        ["UTF-8 with a mark"] = text => Marked(Encoding.UTF8, text),
        ["UTF-16"] = text => Marked(Encoding.Unicode, text.ReplaceLineEndings("\r\n")),
        ["UTF-16, big-endian"] = text => Marked(Encoding.BigEndianUnicode, text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["UTF-32"] = text => Marked(Encoding.UTF32, text),
        ["Latin-1"] = Encoding.Latin1.GetBytes,
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["lower case"] = text => Encoding.UTF8.GetBytes(text.ToLowerInvariant()),
        ["upper case"] = text => Encoding.UTF8.GetBytes(text.ToUpperInvariant()),
        ["blank lines"] = text => Encoding.UTF8.GetBytes("\n \n" + text.Replace("\n", "\n\n")),
        ["tabs and margins"] = text => Encoding.UTF8.GetBytes(text.Replace(" ", " \t").Replace("\n", " \n  ")),
        ["no last line ending"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
        ["Ctrl+Z"] = text => Encoding.UTF8.GetBytes(text + "\u001A"),
    };

    public static TheoryData<string> Names => [.. Ways.Keys];

    public static byte[] Way(string name, string text) => Ways[name](text);

    public static byte[] AnyWay(Random random, string text) => Ways.Values.ElementAt(random.Next(Ways.Count))(text);

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
}
