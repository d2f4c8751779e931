namespace NfLcd.Emulator
{
    /// <summary>RAM contents from a seed. Unlike <c>Random</c>, it gives the same bytes on every runtime.</summary>
    internal sealed class Noise
    {
        private int _state;

        internal Noise(int seed) => _state = seed;

        internal ushort Next()
        {
            _state = unchecked((_state * 1_664_525) + 1_013_904_223);
            return (ushort)((_state >> 15) & 0xFFFF);
        }

        internal void Fill(byte[] bytes)
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)(Next() >> 8);
            }
        }
    }
}
