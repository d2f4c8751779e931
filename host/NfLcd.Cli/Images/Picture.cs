using NfLcd.Cli.Files;

namespace NfLcd.Cli.Images;

/// <summary>An image as its file gives it, upright: each pixel's darkness and opacity.</summary>
internal sealed class Picture
{
    private const int MostMegapixels = 64;

    private readonly ushort[] _darkness;
    private readonly byte[] _clarity;

    /// <summary>Makes a white, opaque picture.</summary>
    public Picture(int width, int height)
    {
        Width = width;
        Height = height;
        _darkness = new ushort[width * height];
        _clarity = new byte[width * height];
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets or sets a pixel. Both values run from 0 to 1.</summary>
    public (double Darkness, double Opacity) this[int x, int y]
    {
        get => (_darkness[(y * Width) + x] / 65535.0, 1 - (_clarity[(y * Width) + x] / 255.0));
        set
        {
            _darkness[(y * Width) + x] = (ushort)((value.Darkness * 65535) + 0.5);
            _clarity[(y * Width) + x] = (byte)(((1 - value.Opacity) * 255) + 0.5);
        }
    }

    /// <summary>Checks the size that a header states, before anything is allocated for it.</summary>
    public static void CheckSize(InputFile file, long width, long height)
    {
        if (width < 1 || height < 1)
        {
            throw file.Error($"the image is {width}x{height}, and has no pixels.");
        }

        if ((double)width * height > MostMegapixels * 1e6)
        {
            throw file.Error($"the image is {width}x{height}, and the limit is {MostMegapixels} megapixels.");
        }
    }

    /// <summary>Weighs a colour as BT.601 does, on the values as they are stored, so that a grey keeps its level.</summary>
    public static double DarknessOf(int red, int green, int blue, int white) => 1 - (((299.0 * red) + (587.0 * green) + (114.0 * blue)) / (1000.0 * white));

    /// <summary>Scales the picture. Each new pixel is the mean of the area that it covers, so thin lines fade and do not vanish.</summary>
    public Picture Resize(int width, int height)
    {
        if (width == Width && height == Height)
        {
            return this;
        }

        var result = new Picture(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                result[x, y] = Mean((double)x * Width / width, (double)y * Height / height, (x + 1.0) * Width / width, (y + 1.0) * Height / height);
            }
        }

        return result;
    }

    private (double, double) Mean(double left, double top, double right, double bottom)
    {
        double ink = 0;
        double cover = 0;
        for (int y = (int)top; y < bottom; y++)
        {
            double rowShare = Math.Min(y + 1, bottom) - Math.Max(y, top);
            for (int x = (int)left; x < right; x++)
            {
                // Weighed by opacity, so that the colour hidden in a clear pixel does not bleed out.
                (double darkness, double opacity) = this[x, y];
                double share = opacity * rowShare * (Math.Min(x + 1, right) - Math.Max(x, left));
                ink += darkness * share;
                cover += share;
            }
        }

        return (cover > 0 ? ink / cover : 0, Math.Min(1, cover / ((right - left) * (bottom - top))));
    }
}
