using System.Globalization;
using System.Text.RegularExpressions;
using NfLcd.Cli.Files;

namespace NfLcd.Cli.Images;

/// <summary>Reads XBM: C source with two #define lines and an array of bytes (X11) or shorts (X10), the leftmost pixel in bit 0.</summary>
internal sealed partial class XbmReader
{
    private readonly InputFile _file;
    private readonly string _text;
    private Match? _token;

    private XbmReader(InputFile file)
    {
        _file = file;
        _text = TextDecoder.Decode(file.Bytes).ToUpperInvariant();
    }

    /// <summary>Reads an image, or gives null if the file defines no width or height.</summary>
    public static Picture? Read(InputFile file) => new XbmReader(file).ReadPicture();

    private Picture? ReadPicture()
    {
        long? width = null;
        long? height = null;
        int bits = 8;
        for (string? word; (word = Next()) is not (null or "{");)
        {
            bits = word is "SHORT" or "UINT16_T" ? 16 : bits;
            string name = word == "DEFINE" ? Next() ?? "" : "";
            width = name.EndsWith("WIDTH", StringComparison.Ordinal) ? Number(Next(), int.MaxValue) : width;
            height = name.EndsWith("HEIGHT", StringComparison.Ordinal) ? Number(Next(), int.MaxValue) : height;
        }

        if (width is null || height is null)
        {
            return (width ?? height) is null ? null : throw Error($"no #define gives the {(width is null ? "width" : "height")}.");
        }

        Picture.CheckSize(_file, width.Value, height.Value);
        return ReadArray((int)width, (int)height, bits);
    }

    private Picture ReadArray(int width, int height, int bits)
    {
        List<ushort> values = [];
        for (string? word; (word = Next()) != "}";)
        {
            values.Add((ushort)Number(word, (1 << bits) - 1));
        }

        int rowValues = (width + bits - 1) / bits;
        if (values.Count != rowValues * height)
        {
            throw Error($"the array has {values.Count:N0} values, and an image of {width}x{height} takes {rowValues * height:N0}.");
        }

        var picture = new Picture(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                picture[x, y] = ((values[(y * rowValues) + (x / bits)] >> (x % bits)) & 1, 1);
            }
        }

        return picture;
    }

    private long Number(string? word, int most)
    {
        (NumberStyles style, string digits) = word switch
        {
            null => throw Error("the file ends before the array's closing brace; it is cut short."),
            ['0', 'X', .. string hex] => (NumberStyles.AllowHexSpecifier, hex),
            ['0', 'B', .. string binary] => (NumberStyles.AllowBinarySpecifier, binary),
            ['0', _, ..] when word.Trim('0').Length > 0 => throw Error($"{Printable.Quote(word)} would be octal. Write it in hexadecimal, as in 0x0F."),
            _ => (NumberStyles.None, word),
        };
        return uint.TryParse(digits, style, CultureInfo.InvariantCulture, out uint number) && number <= most
            ? number
            : throw Error($"expected a number from 0 to {most}, found {Printable.Quote(word)}.");
    }

    private string? Next()
    {
        do
        {
            _token = _token?.NextMatch() ?? Token().Match(_text);
        }
        while (_token.Groups["comment"].Success);
        return _token.Success ? _token.Value : null;
    }

    private UsageException Error(string cause) =>
        _file.Error((_token is { Success: true } ? _text.AsSpan(0, _token.Index) : _text.AsSpan().TrimEnd()).Count('\n') + 1, cause);

    // Names come from file names, so a word is anything up to a blank or punctuation that matters here.
    [GeneratedRegex(@"(?<comment>/\*(?s:.*?)(?:\*/|\z)|//.*)|[{}]|[^\s,{}/#()]+")]
    private static partial Regex Token();
}
