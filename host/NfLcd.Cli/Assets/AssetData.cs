namespace NfLcd.Cli.Assets;

/// <summary>What fonts and images share in docs/data-formats.md: the header, the columns, and the size that fits an assembly.</summary>
internal static class AssetData
{
    public const int HeaderWords = 3;
    public const int LayerRows = 16;

    /// <summary>
    /// A .pe file reaches its array data and its signatures through one table with 16-bit offsets. Past 64 KB it still builds,
    /// and fails on the board. This leaves room for the signatures of an application.
    /// </summary>
    public const int MostBytes = 60_000;

    private const int Version = 1;

    public static ushort[] Seal(int kind, IReadOnlyList<int> body) =>
        [(ushort)kind, Version, (ushort)body.Aggregate(0, (sum, word) => ((sum * 31) + word) & 0xFFFF), .. body.Select(word => checked((ushort)word))];

    public static int Layers(int height) => (height + LayerRows - 1) / LayerRows;

    /// <summary>Gives the word for one column of one layer.</summary>
    public static int Column(int layer, int height, Func<int, bool> hasInk)
    {
        int top = layer * LayerRows;
        return Enumerable.Range(0, Math.Min(LayerRows, height - top)).Sum(row => hasInk(top + row) ? 1 << row : 0);
    }

    public static void CheckFits(long bodyWords, string what, string advice)
    {
        long bytes = 2 * (HeaderWords + bodyWords);
        if (bytes > MostBytes)
        {
            throw new UsageException($"{what} would take {bytes:N0} bytes, and an assembly can hold {MostBytes:N0}. {advice}");
        }
    }
}
