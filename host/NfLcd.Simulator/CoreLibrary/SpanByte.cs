namespace NfLcd.Simulator.CoreLibrary;

[Replaces("System.SpanByte")]
public readonly ref struct SpanByte
{
    private readonly int _start;

    public SpanByte(byte[]? array)
        : this(array, 0, array?.Length ?? 0)
    {
    }

    public SpanByte(byte[]? array, int start, int length)
    {
        Bytes = array.AsSpan(start, length);
        Array = array;
        _start = start;
    }

    public static SpanByte Empty => default;

    public int Length => Bytes.Length;

    public bool IsEmpty => Bytes.IsEmpty;

    /// <summary>Gets the array behind it. The firmware tells an empty span of an array from a span of none.</summary>
    internal byte[]? Array { get; }

    internal Span<byte> Bytes { get; }

    /// <summary>Gets the array from the span's start to its own end, which is what the firmware can overrun into.</summary>
    internal Span<byte> Room => Array.AsSpan(_start);

    internal int Start => _start;

    public byte this[int index]
    {
        get => Bytes.Slice(index, 1)[0];
        set => Bytes.Slice(index, 1)[0] = value;
    }

    public static implicit operator SpanByte(byte[]? array) => new(array);

    public void CopyTo(SpanByte destination) => Bytes.CopyTo(destination.Bytes);

    public SpanByte Slice(int start) => Slice(start, Length - start);

    public SpanByte Slice(int start, int length) => new(Array, _start + start, Bytes.Slice(start, length).Length);

    public byte[] ToArray() => Bytes.ToArray();
}
