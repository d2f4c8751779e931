namespace NfLcd
{
    /// <summary>A mono or grey picture, as the <c>nf-lcd image</c> command writes it.</summary>
    public sealed class Image
    {
        internal const int FirstPixelWord = 7;

        internal readonly ushort[] Data;

        private const int Kind = 0x4C49;
        private const int BitsWord = 5;
        private const int GreyBits = 5;

        // In the array itself, so that images made from one array agree on its byte order.
        private const int SwappedGreyBits = GreyBits << 8;

        private int _transparentGrey;

        /// <summary>Checks the data and keeps it, without a copy. Drawing may reorder its bytes, so leave the array alone.</summary>
        /// <param name="data">The image's words.</param>
        /// <exception cref="System.ArgumentException">The data is damaged, or of a later format.</exception>
        public Image(ushort[] data)
        {
            Data = data;
            if (data != null && data.Length > FirstPixelWord && data[0] == Kind)
            {
                Order(false);
            }

            AssetData.Check(data, Kind, FirstPixelWord);
            int bits = data[BitsWord];
            long words = bits == 1 ? (long)Width * AssetData.Layers(Height) : (long)Stride * Height;
            _transparentGrey = (short)data[6];
            AssetData.CheckFit((bits == 1 || bits == GreyBits) && words > 0 && words == data.Length - FirstPixelWord
                && _transparentGrey >= Grey.None && _transparentGrey <= Grey.Dark);
        }

        /// <summary>Gets the width in pixels.</summary>
        public int Width => Data[3];

        /// <summary>Gets the height in pixels.</summary>
        public int Height => Data[4];

        /// <summary>Gets or sets the grey whose pixels are not drawn, or <see cref="Grey.None"/>. A mono image has greys 0 and 31.</summary>
        public int TransparentGrey
        {
            get => _transparentGrey;
            set => _transparentGrey = value < Grey.None || value > Grey.Dark ? throw Guard.OutOfRange(value, Grey.None, Grey.Dark, nameof(TransparentGrey)) : value;
        }

        internal bool IsMono => Data[BitsWord] == 1;

        internal int Stride => (Width + 2) / 3;

        /// <summary>Puts a grey image in a framebuffer's byte order, in place, so that drawing it is a plain copy.</summary>
        internal void Order(bool swapped)
        {
            ushort[] data = Data;
            if (data[BitsWord] == (swapped ? GreyBits : SwappedGreyBits))
            {
                data[BitsWord] = (ushort)(swapped ? SwappedGreyBits : GreyBits);
                for (int i = data.Length - 1; i >= FirstPixelWord; i--)
                {
                    data[i] = (ushort)((data[i] * 0x10001) >> 8);
                }
            }
        }

        internal int GreyAt(int x, int y) => GreySurface.GreyOf(Data[FirstPixelWord + (y * ((Data[3] + 2) / 3)) + (x / 3)], x % 3, Data[BitsWord] == SwappedGreyBits);
    }
}
