using System.Buffers.Binary;
using System.Text;
using NfLcd.Cli.Files;
using SkiaSharp;

namespace NfLcd.Cli.Fonts;

/// <summary>A TrueType or OpenType font, drawn at one size. Of a collection, the first font.</summary>
internal sealed class OutlineFace : IFace, IDisposable
{
    private const uint NameTable = 0x6E616D65;
    private const int MostGlyphSize = 2048;

    private readonly InputFile _file;
    private readonly SKTypeface _typeface;
    private readonly SKFont _font;
    private readonly bool _smooth;

    public OutlineFace(InputFile file, int size, bool smooth)
    {
        if (!HoldsItsTables(file.Bytes))
        {
            throw file.Error("the font is cut short.");
        }

        using SKData data = SKData.CreateCopy(file.Bytes);
        _file = file;
        _typeface = SKTypeface.FromData(data) ?? throw file.Error("the font is damaged.");
        _smooth = smooth;

        // Hinting puts stems on whole dots, which matters more on coarse glass than true shapes do.
        _font = new SKFont(_typeface, size) { Edging = smooth ? SKFontEdging.Antialias : SKFontEdging.Alias, Hinting = SKFontHinting.Normal, Subpixel = false };
    }

    public IReadOnlyList<string> Credits => [_typeface.FamilyName, .. Copyright().Split('\n')];

    public int Ascent => (int)MathF.Round(-_font.Metrics.Ascent);

    public int Descent => (int)MathF.Round(_font.Metrics.Descent);

    public Glyph? Fallback => Draw(0);

    public bool Has(int character) => _font.GetGlyph(character) != 0;

    public Glyph GlyphOf(int character) => Draw(_font.GetGlyph(character));

    public void Dispose()
    {
        _font.Dispose();
        _typeface.Dispose();
    }

    // The rasteriser opens a font that has lost its end, and draws the lost glyphs blank.
    private static bool HoldsItsTables(ReadOnlySpan<byte> font)
    {
        const int HeaderBytes = 12;
        const int EntryBytes = 16;
        long start = font.StartsWith("ttcf"u8) && font.Length >= 16 ? BinaryPrimitives.ReadUInt32BigEndian(font[12..]) : 0;
        if (start + HeaderBytes > font.Length)
        {
            return false;
        }

        ReadOnlySpan<byte> entry = font[((int)start + HeaderBytes)..];
        for (int left = Word(font, (int)start + 4); left > 0; left--, entry = entry[EntryBytes..])
        {
            if (entry.Length < EntryBytes || (long)BinaryPrimitives.ReadUInt32BigEndian(entry[8..]) + BinaryPrimitives.ReadUInt32BigEndian(entry[12..]) > font.Length)
            {
                return false;
            }
        }

        return true;
    }

    private static int Word(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes[offset..]);

    /// <summary>Reads name 0. A record of the table is platform, encoding, language, name, length and offset.</summary>
    private string Copyright()
    {
        const int Macintosh = 1;
        if (!_typeface.TryGetTableData(NameTable, out byte[] table) || table.Length < 6)
        {
            return "";
        }

        for (int record = 6, left = Word(table, 2); left > 0 && record + 12 <= table.Length; left--, record += 12)
        {
            (int length, int start) = (Word(table, record + 8), Word(table, 4) + Word(table, record + 10));
            if (Word(table, record) != Macintosh && Word(table, record + 6) == 0 && start + length <= table.Length)
            {
                return Encoding.BigEndianUnicode.GetString(table, start, length);
            }
        }

        return "";
    }

    private Glyph Draw(ushort id)
    {
        float advance = _font.GetGlyphWidths([id], out SKRect[] bounds)[0];
        SKRectI box = SKRectI.Inflate(SKRectI.Ceiling(bounds[0], outwards: true), 1, 1);
        if (box.Width > MostGlyphSize || box.Height > MostGlyphSize)
        {
            throw _file.Error($"a glyph is {box.Width}x{box.Height} dots at this size, and the limit is 255x255.");
        }

        using var bitmap = new SKBitmap(box.Width, box.Height);
        using var canvas = new SKCanvas(bitmap);

        // Skia thins dark text for a monitor's gamma, by a fifth of its ink. Any filter turns that off, and this one changes nothing.
        using SKMaskFilter? trueCoverage = _smooth ? SKMaskFilter.CreateGamma(1) : null;
        using var paint = new SKPaint { MaskFilter = trueCoverage };
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([id], _font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        if (blob is not null)
        {
            canvas.DrawText(blob, -box.Left, -box.Top, paint);
        }

        byte[] coverage = [.. bitmap.Pixels.Select(pixel => (byte)(_smooth ? ((pixel.Alpha * Glyph.Full) + 127) / 255 : pixel.Alpha / 128 * Glyph.Full))];
        return new Glyph(Math.Max(0, (int)MathF.Round(advance)), box.Left, box.Top, box.Width, coverage);
    }
}
