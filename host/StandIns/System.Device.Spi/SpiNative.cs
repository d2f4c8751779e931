using System.Runtime.CompilerServices;

namespace System.Device.Spi
{
    /// <summary>The firmware. The simulator binds these to its own class of the same name.</summary>
    internal static class SpiNative
    {
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int ClockLimit(int busId, bool highest);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern object? Open(int busId, int chipSelect, bool activeHigh, int mode, int hertz, bool lsbFirst, int configuration);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern void Transfer(object device, SpanByte write, SpanByte read, bool fullDuplex);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern void Transfer(object device, ushort[]? write, ushort[]? read, bool fullDuplex);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern void Close(object device);
    }
}
