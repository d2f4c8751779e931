using System.Device.Gpio;
using Iot.Device.CharacterLcd;
using NfLcd.Simulator.Modules;
using NfLcd.Simulator.Tests.Modules;

namespace NfLcd.OutsideDriver.Tests;

/// <summary>Microsoft's driver was written for real modules, and knows nothing of ours. This checks how its strobes are decoded, not its waits.</summary>
public class OutsideDriverTests
{
    private const int Rs = (int)Line.RegisterSelect;
    private const int Enable = (int)Line.Enable;

    [Theory]
    [InlineData("gpio4", new[] { 4, 5, 6, 7 })]
    [InlineData("gpio8", new[] { 0, 1, 2, 3, 4, 5, 6, 7 })]
    public void Lcd1602ShowsItsTextAndItsGlyph(string bus, int[] dataPins)
    {
        Bench bench = new("c1602", bus);
        using GpioController pins = new(new BenchGpioDriver(bench));
        using Lcd1602 lcd = new(Rs, Enable, dataPins, controller: pins, shouldDispose: false);
        lcd.CreateCustomCharacter(2, [0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00, 0x00]);
        lcd.SetCursorPosition(0, 0);
        lcd.Write("Hello,");
        lcd.SetCursorPosition(3, 1);
        lcd.Write("world \u0002");

        bench.AssertText("Hello,", "   world ₂");
        Glass glass = bench.Module.Glass;
        Assert.All(Enumerable.Range(0, 5), i => Assert.Equal(Glass.Dark, glass[45 + i, 8 + i]));
        bench.AssertNoBreach();
    }

    [Fact]
    public void Lcd2004ReachesAllFourRows()
    {
        string[] rows = ["The first row: 20 ch", "second", "third", "and the last: 567890"];
        Bench bench = new("c2004", "gpio4");
        using GpioController pins = new(new BenchGpioDriver(bench));
        using Lcd2004 lcd = new(Rs, Enable, [4, 5, 6, 7], controller: pins, shouldDispose: false);
        foreach ((int row, string text) in rows.Index())
        {
            lcd.SetCursorPosition(0, row);
            lcd.Write(text);
        }

        bench.AssertText(rows);
        bench.AssertNoBreach();
    }
}
