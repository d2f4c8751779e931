namespace NfLcd.Cli.Fonts;

/// <summary>A glyph as its face gives it: a box of ink, placed from the pen on the baseline, with y growing downwards.</summary>
internal sealed class Glyph
{
    /// <summary>The coverage of a pixel that is all ink.</summary>
    public const byte Full = 3;

    private readonly byte[] _coverage;
    private readonly int _stride;
    private readonly int _origin;

    /// <summary>Takes rows of coverage, 0 to 3, whose top left pixel is at (left, top), and finds the ink in them.</summary>
    public Glyph(int advance, int left, int top, int width, byte[] coverage)
    {
        Advance = advance;
        _coverage = coverage;
        _stride = width;
        _origin = -(top * width) - left;
        int first = coverage.AsSpan().IndexOfAnyExcept((byte)0);
        if (first < 0)
        {
            return;
        }

        Top = top + (first / width);
        Bottom = top + (coverage.AsSpan().LastIndexOfAnyExcept((byte)0) / width) + 1;
        (Left, Right) = (int.MaxValue, int.MinValue);
        for (int i = first; i < coverage.Length; i++)
        {
            if (coverage[i] != 0)
            {
                Left = Math.Min(Left, left + (i % width));
                Right = Math.Max(Right, left + (i % width) + 1);
            }
        }
    }

    public int Advance { get; }

    public int Left { get; }

    /// <summary>Gets the column after the last with ink.</summary>
    public int Right { get; }

    public int Top { get; }

    /// <summary>Gets the row after the last with ink.</summary>
    public int Bottom { get; }

    public bool HasInk => Right > Left;

    public int this[int x, int y] => x >= Left && x < Right && y >= Top && y < Bottom ? _coverage[_origin + (y * _stride) + x] : 0;
}
