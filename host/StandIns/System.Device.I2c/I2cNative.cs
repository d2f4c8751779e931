using System.Runtime.CompilerServices;

namespace System.Device.I2c
{
    /// <summary>The firmware. The simulator binds these to its own class of the same name.</summary>
    internal static class I2cNative
    {
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern object Open(int busId, int address, int speed);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Transfer(object device, SpanByte write, SpanByte read, out int transferred);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern void Close(object device);
    }
}
