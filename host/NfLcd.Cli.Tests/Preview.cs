using System.Text;

namespace NfLcd.Cli.Tests;

/// <summary>A PGM that the tool wrote, read back as greys.</summary>
internal sealed record Preview(int Width, int Height, byte[] Greys)
{
    /// <summary>Gets the rows as a picture: '.' is blank, '#' is dark, and '+' is any grey between.</summary>
    public string[] Rows => [.. Greys.Chunk(Width).Select(row => string.Concat(row.Select(grey => grey == 0 ? '.' : grey == 31 ? '#' : '+')))];

    /// <summary>Runs the tool with --pgm added.</summary>
    public static Preview Of(params string[] args)
    {
        using var folder = new TempFolder();
        ToolRun.Of([.. args, "--pgm", folder["preview.pgm"]]).AssertSucceeded();
        byte[] file = File.ReadAllBytes(folder["preview.pgm"]);
        string[] header = Encoding.Latin1.GetString(file).Split(['\n', ' '], 5);
        Assert.Equal(("P5", "255"), (header[0], header[3]));
        var preview = new Preview(int.Parse(header[1], null), int.Parse(header[2], null), [.. header[4].Select(value => (byte)Math.Round((255 - value) * 31 / 255.0))]);
        Assert.Equal(preview.Width * preview.Height, preview.Greys.Length);
        return preview;
    }

    public Preview Part(int left, int top, int width, int height) =>
        new(width, height, [.. Greys.Chunk(Width).Skip(top).Take(height).SelectMany(row => row.Skip(left).Take(width))]);

    /// <summary>Asserts that another picture stands in this one, dot for dot.</summary>
    public void AssertShows(Preview expected, int left, int top)
    {
        Preview part = Part(left, top, expected.Width, expected.Height);
        Assert.Contains(expected.Greys, grey => grey > 0);
        Assert.Equal(expected.Rows, part.Rows);
        Assert.Equal(expected.Greys, part.Greys);
    }
}
