using System.Globalization;
using System.Text;
using NfLcd.Cli.Files;

namespace NfLcd.Cli.Images;

/// <summary>Reads PBM, PGM and PPM, plain (P1 to P3) and binary (P4 to P6). Of several images in a file, the first.</summary>
internal sealed class NetpbmReader
{
    private readonly InputFile _file;

    // A binary file is held one character a byte.
    private readonly string _text;
    private readonly int _format;
    private int _at;
    private int _white = 1;

    private NetpbmReader(InputFile file, string text)
    {
        _file = file;
        _text = text;
        _format = NextWord() is ['P' or 'p', >= '1' and <= '6' and char digit] ? digit - '0' : 0;
    }

    private bool IsBinary => _format > 3;

    private bool IsBitmap => _format % 3 == 1;

    private int Channels => _format % 3 == 0 ? 3 : 1;

    /// <summary>Reads an image, or gives null if the file does not start as one.</summary>
    public static Picture? Read(InputFile file)
    {
        int mark = file.Bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        var reader = new NetpbmReader(file, Encoding.Latin1.GetString(file.Bytes.AsSpan(mark)));
        if (reader.IsBinary)
        {
            return reader.ReadPicture();
        }

        reader = new NetpbmReader(file, TextDecoder.Decode(file.Bytes));
        return reader.IsBinary ? throw file.Error("this binary image was saved as text, which has changed its pixels.")
            : reader._format > 0 ? reader.ReadPicture()
            : null;
    }

    private Picture ReadPicture()
    {
        int width = Number("the width", 0, int.MaxValue);
        int height = Number("the height", 0, int.MaxValue);
        Picture.CheckSize(_file, width, height);
        _white = IsBitmap ? 1 : Number("the value of white", 1, ushort.MaxValue);
        int rowBytes = IsBitmap ? (width + 7) / 8 : width * Channels * (_white > 255 ? 2 : 1);
        if (IsBinary)
        {
            StartBinary((long)rowBytes * height);
        }
        else if (_text.Length - _at < (long)width * height)
        {
            _at = _text.Length;
            throw CutShort();
        }

        var picture = new Picture(width, height);
        for (int y = 0, row = _at; y < height; y++, row += rowBytes)
        {
            for (int x = 0; x < width; x++)
            {
                picture[x, y] = (IsBinary && IsBitmap ? (_text[row + (x / 8)] >> (7 - (x % 8))) & 1 : NextDarkness(), 1);
            }
        }

        return IsBinary || NextWord() is [] or ['P', _] ? picture : throw Error($"there are more pixels than the {width}x{height} that the header gives.");
    }

    private void StartBinary(long bytes)
    {
        // One blank ends the header. Where that is a CR before an LF, only the length tells whether the LF is a pixel.
        SkipComment();
        long left = _text.Length - ++_at;
        if (left > bytes && _text.AsSpan(_at - 1).StartsWith("\r\n"))
        {
            _at += left == bytes + 1 ? 1 : throw _file.Error("the line endings of this binary image were converted, which has changed its pixels.");
        }

        if (left < bytes)
        {
            throw _file.Error($"the file is cut short: it has {Math.Max(0, left):N0} of the {bytes:N0} bytes of its pixels.");
        }
    }

    private double NextDarkness()
    {
        if (IsBitmap)
        {
            // Plain bits need no blanks between them.
            SkipBlanks();
            return _at == _text.Length ? throw CutShort()
                : _text[_at] is '0' or '1' ? _text[_at++] - '0'
                : throw Error($"expected a pixel, 0 or 1, found {Printable.Quote(NextWord())}.");
        }

        int first = NextSample();
        return Channels == 1 ? Picture.DarknessOf(first, first, first, _white) : Picture.DarknessOf(first, NextSample(), NextSample(), _white);
    }

    private int NextSample()
    {
        if (!IsBinary)
        {
            return Number("a pixel", 0, _white);
        }

        int sample = _white > 255 ? (_text[_at++] << 8) | _text[_at++] : _text[_at++];
        return sample <= _white ? sample : throw _file.Error($"a pixel is {sample}, and the header says that white is {_white}.");
    }

    private int Number(string what, int least, int most)
    {
        ReadOnlySpan<char> word = NextWord();
        return word.IsEmpty ? throw CutShort()
            : int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most ? number
            : throw Error($"expected {what}, {(most < int.MaxValue ? $"{least} to {most}" : "a whole number within the limit")}, found {Printable.Quote(word)}.");
    }

    private ReadOnlySpan<char> NextWord()
    {
        SkipBlanks();
        int start = _at;
        while (_at < _text.Length && !char.IsWhiteSpace(_text[_at]) && _text[_at] != '#')
        {
            _at++;
        }

        return _text.AsSpan(start.._at);
    }

    private void SkipBlanks()
    {
        for (SkipComment(); _at < _text.Length && char.IsWhiteSpace(_text[_at]); SkipComment())
        {
            _at++;
        }
    }

    private void SkipComment()
    {
        if (_at < _text.Length && _text[_at] == '#')
        {
            _at = _text.AsSpan(_at).IndexOfAny('\r', '\n') is int end and >= 0 ? _at + end : _text.Length;
        }
    }

    private UsageException CutShort() => Error("the file ends before its last pixel; it is cut short.");

    private UsageException Error(string cause) => _file.Error(_text.AsSpan(0, _at).TrimEnd().Count('\n') + 1, cause);
}
