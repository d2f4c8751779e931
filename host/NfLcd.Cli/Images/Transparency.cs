using NfLcd.Cli.Assets;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Images;

/// <summary>An image has no alpha on the board: one of its greys stands for "not drawn".</summary>
internal static class Transparency
{
    /// <summary>Gives the clear pixels a grey, and returns it. With none asked for, it is one that the other pixels can spare.</summary>
    public static int Mark(Raster raster, Picture picture, bool mono, int? asked, List<string> notes)
    {
        if (mono && asked is not (null or 0 or Glass.Dark))
        {
            throw new UsageException($"A mono image has the greys 0 and {Glass.Dark} alone, so {asked} cannot be the transparent one.");
        }

        ILookup<bool, (int X, int Y)> byClarity = Dots(raster).ToLookup(dot => picture[dot.X, dot.Y].Opacity < 0.5);
        int grey = asked ?? (mono || !byClarity.Contains(true) ? 0 : Vacate(raster, byClarity[false], notes));
        foreach ((int x, int y) in byClarity[true])
        {
            raster[x, y] = grey;
        }

        return grey;
    }

    /// <summary>Gives what blank glass shows when the image is drawn on it.</summary>
    public static Raster OnBlank(Raster raster, int? transparent)
    {
        var shown = new Raster(raster.Width, raster.Height);
        foreach ((int x, int y) in Dots(raster).Where(dot => raster[dot.X, dot.Y] != transparent))
        {
            shown[x, y] = raster[x, y];
        }

        return shown;
    }

    private static int Vacate(Raster raster, IEnumerable<(int X, int Y)> opaque, List<string> notes)
    {
        ILookup<int, (int X, int Y)> byGrey = opaque.ToLookup(dot => raster[dot.X, dot.Y]);
        int rarest = Enumerable.Range(0, Glass.Dark + 1).MinBy(grey => byGrey[grey].Count());
        int neighbour = rarest < Glass.Dark ? rarest + 1 : rarest - 1;
        foreach ((int x, int y) in byGrey[rarest])
        {
            raster[x, y] = neighbour;
        }

        if (byGrey.Contains(rarest))
        {
            notes.Add($"The image uses every grey, so the rarest, {rarest}, became {neighbour} to leave one for transparency.");
        }

        return rarest;
    }

    private static IEnumerable<(int X, int Y)> Dots(Raster raster) =>
        from y in Enumerable.Range(0, raster.Height)
        from x in Enumerable.Range(0, raster.Width)
        select (x, y);
}
