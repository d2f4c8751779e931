using NfLcd.Cli.Screens;
using NfLcd.Simulator;

namespace NfLcd.Cli.Tests.Docs;

/// <summary>The manual's pictures. In those of mistakes, each must look unlike the right picture and unlike every other.</summary>
public class PictureTests
{
    private const string Board = "esp32-devkitc";

    [Fact]
    public void The_readme_shows_the_demo()
    {
        using TempFolder folder = new();
        string png = folder["demo.png"];
        ToolRun.Of("demo", "--png", png).AssertSucceeded();
        Manual.AssertPicture("demo", File.ReadAllBytes(png));
    }

    [Fact]
    public void St7529_mistakes() => Check(
        "st7529-mistakes",
        Grey("Right", _ => { }),
        Grey("FirstSegment", module => module.FirstSegment = 60),
        Grey("MirrorX", module => module.MirrorX = true),
        Grey("MirrorY", module => module.MirrorY = true),
        Grey("CommonScan", module => module.CommonScan = St7529CommonScan.None),
        Grey("SpiFirmware", _ => { }, SpiFirmware.Stm32));

    [Fact]
    public void Sed1520_mistakes() => Check(
        "sed1520-mistakes",
        Mono("Right", (_, _) => { }),
        Mono("SwapChips", (module, _) => module.SwapChips = true),
        Mono("ReverseColumns", (module, _) => module.ReverseColumns = true),
        Mono("CS2 on the wrong pin", (_, wiring) => wiring.With(Signal.ChipSelect2, 15)));

    [Fact]
    public void Hd44780_mistakes() => Check(
        "hd44780-mistakes",
        Characters("Right", "c1602", Hd44780Module.C1602()),
        Characters("The ROM is A02", "c1602-a02", Hd44780Module.C1602()),
        Characters("A 16x4 driven as 20x4", "c1604", new Hd44780Module(20, 4)),
        Characters("SplitRow is missing", "c1601-split", new Hd44780Module(16, 1)));

    private static void Check(string name, params Panel[] panels)
    {
        Assert.All(panels, panel => Assert.Single(panels, other => other.Glass.HasSameDots(panel.Glass)));
        Manual.AssertPicture(name, PngSheet.Encode(panels));
    }

    private static Panel Grey(string label, Action<St7529Module> mistake, SpiFirmware firmware = SpiFirmware.Esp32)
    {
        using Rig rig = new(Board, "cg160160b", "spi4");
        St7529Module module = St7529Module.Cg160160B();
        mistake(module);

        // The profile routes the SPI pins, but would also correct the byte order.
        rig.Board.OpenSt7529(module, rig.Wiring).Dispose();
        rig.Wiring.SpiFirmware = firmware;
        return Pattern(label, rig, new St7529Display(module, rig.Wiring));
    }

    private static Panel Mono(string label, Action<Sed1520Module, Wiring> mistake)
    {
        using Rig rig = new(Board, "nmtg-s12232", "m6800");
        Sed1520Module module = Sed1520Module.NmtgS12232();
        mistake(module, rig.Wiring);
        return Pattern(label, rig, rig.Board.OpenSed1520(module, rig.Wiring));
    }

    private static Panel Pattern(string label, Rig rig, GraphicDisplay lcd)
    {
        using (lcd)
        {
            TestPattern.Draw(lcd);
            lcd.Flush();
            return new Panel(label, rig.Glass);
        }
    }

    private static Panel Characters(string label, string real, Hd44780Module believed)
    {
        using Rig rig = new(Board, real, "gpio4");
        using Hd44780Display lcd = rig.Board.OpenHd44780(believed, rig.Wiring);
        lcd.ShowTestPattern();
        return new Panel(label, rig.Glass);
    }
}
