using System.Reflection;
using NfLcd.Cli.Tests.Images;
using NfLcd.Simulator;

namespace NfLcd.Cli.Tests.Assets;

public sealed class FootprintTests
{
    [Theory]
    [InlineData("image", "--module=cg160160b")]
    [InlineData("image", "--module=nmtg-s12232")]
    [InlineData("font", "--spacing=20")]
    [InlineData("font", "--spacing=20", "--pack")]
    public void The_report_gives_the_RAM_that_the_library_keeps_and_the_flash_of_the_words(string command, params string[] options)
    {
        using var folder = new TempFolder();
        string input = command == "font" ? Samples.Fixture("Fonts", "Tiny.bdf") : folder.Write("in.pbm", Pictures.Pbm([.. Enumerable.Repeat("#..#...#", 20)]));
        ToolRun run = ToolRun.Of([command, input, .. options]).AssertSucceeded();
        ushort[] words = [.. Samples.WordsIn(run.Out).Select(word => (ushort)word)];
        using var rig = new Rig("esp32-devkitc");

        object asset = command == "font" ? new Font(words) : new Image(words);

        // The rig's count leaves fonts aside, so the object's own blocks of 12 bytes are added up here.
        FieldInfo[] fields = asset.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic);
        int ram = 12 + fields.Sum(field => 12 + (field.GetValue(asset) is Array data ? rig.RetainedBytes(data) : 0));

        Assert.Contains($"about {(2 * words.Length) + 204} bytes of flash, and {ram} bytes of RAM", run.Error);
    }
}
