namespace NfLcd.Cli.Screens;

/// <summary>A picture in the library's greys: 0 is blank and 31 is dark.</summary>
internal sealed class Raster(int width, int height)
{
    public const int Dark = 31;

    private readonly byte[] _greys = new byte[width * height];

    public int Width => width;

    public int Height => height;

    public int this[int x, int y]
    {
        get => _greys[(y * width) + x];
        set => _greys[(y * width) + x] = (byte)value;
    }
}
