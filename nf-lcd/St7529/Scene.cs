namespace NfLcd
{
    /// <summary>Draws a whole screen. It runs once for each band, so it must draw the same each time.</summary>
    /// <param name="canvas">A blank canvas of the display's size, which keeps only what falls on the band.</param>
    public delegate void Scene(Canvas canvas);
}
