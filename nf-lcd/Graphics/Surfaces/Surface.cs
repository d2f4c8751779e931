namespace NfLcd
{
    /// <summary>
    /// Pixels in a controller's own layout: all that <see cref="Canvas"/> asks of a driver. Coordinates are the glass's,
    /// already clipped; right and bottom edges are exclusive, and no area is empty.
    /// </summary>
    internal abstract class Surface
    {
        // Fields, because a property costs a call on every drawing path.
        internal readonly int Width;
        internal readonly int Height;

        /// <summary>Room for text columns, or a row of words, during a drawing call.</summary>
        internal readonly ushort[] Scratch;

        internal Surface(int width, int height, int scratch)
        {
            Width = width;
            Height = height;
            Scratch = new ushort[scratch];
        }

        internal abstract int Get(int x, int y);

        internal abstract void Set(int x, int y, int grey);

        internal abstract void Fill(int left, int top, int right, int bottom, int grey);

        internal abstract void Invert(int left, int top, int right, int bottom);

        /// <summary>Fills an area with the pixels that lie (dx, dy) before it.</summary>
        internal abstract void Move(int left, int top, int right, int bottom, int dx, int dy);

        /// <summary>
        /// Draws column words, whose bit <paramref name="firstBit"/> lands on the top row. Set bits take the ink
        /// and the others the paper; either may be <see cref="Grey.None"/>.
        /// </summary>
        internal abstract void DrawColumns(ushort[] columns, int index, int firstBit, int left, int top, int right, int bottom, int ink, int paper);
    }
}
