using System.Runtime.InteropServices;
using NfLcd.Simulator.CoreLibrary;

namespace NfLcd.Simulator.Boards;

/// <summary>One side of an SPI transfer as the firmware sees it: an address, and a count that it never checks against the other's.</summary>
internal readonly ref struct SpiBuffer
{
    // The firmware narrows the start and the length to 16 bits with a sign.
    private readonly bool _wraps;

    public SpiBuffer(SpanByte span)
    {
        IsGiven = span.Array is not null;
        Frames = span.Length;
        Memory = span.Room;
        _wraps = span.Start > short.MaxValue || span.Length > short.MaxValue;
    }

    public SpiBuffer(ushort[]? words)
    {
        IsGiven = words is not null;
        Frames = words?.Length ?? 0;
        Memory = MemoryMarshal.AsBytes(words.AsSpan());
        _wraps = Frames > short.MaxValue;
    }

    public bool IsGiven { get; }

    public int Frames { get; }

    /// <summary>Gets the bytes from the start to the end of the array, low byte of a word first.</summary>
    public Span<byte> Memory { get; }

    public bool IsOverrunBy(int bytes) => _wraps || bytes > Memory.Length;
}
