using System.Collections.Immutable;
using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>What a module showed at one moment.</summary>
public sealed class Glass
{
    /// <summary>The grey of a fully dark dot; 0 is blank.</summary>
    public const int Dark = 31;

    public Glass(int width, int height, ReadOnlySpan<byte> dots, Tint tint, CellGrid? cells = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(dots.Length, width * height);
        Width = width;
        Height = height;
        Dots = [.. dots];
        Tint = tint;
        Cells = cells;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets the greys, row by row from the top left.</summary>
    public ImmutableArray<byte> Dots { get; }

    /// <summary>Gets the colours, which are dimmer while the backlight is off.</summary>
    public Tint Tint { get; }

    /// <summary>Gets the cells and text of a character module; null for a graphic one.</summary>
    public CellGrid? Cells { get; }

    public int this[int x, int y] => (uint)x < (uint)Width && (uint)y < (uint)Height
        ? Dots[(y * Width) + x]
        : throw new ArgumentOutOfRangeException(nameof(x), $"({x}, {y}) is outside the {Width}x{Height} glass.");

    public bool HasSameDots(Glass other) => Width == other.Width && Dots.AsSpan().SequenceEqual(other.Dots.AsSpan());

    internal static Glass Of(Panel panel, Tint tint)
    {
        byte[] dots = new byte[panel.Width * panel.Height];
        for (int i = 0; i < dots.Length; i++)
        {
            dots[i] = (byte)panel.GetDot(i % panel.Width, i / panel.Width);
        }

        CellGrid? cells = panel is Hd44780Panel text
            ? new(text.Columns, text.Width / text.Columns, text.Height / text.Rows, [.. Enumerable.Range(0, text.Rows).Select(text.GetText)])
            : null;
        return new Glass(panel.Width, panel.Height, dots, tint, cells);
    }
}
