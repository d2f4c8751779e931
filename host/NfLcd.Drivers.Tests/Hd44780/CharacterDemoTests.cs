using NfLcd.Demo;

namespace NfLcd.Drivers.Tests.Hd44780;

public class CharacterDemoTests
{
    [Theory]
    [InlineData("c0801", "nf-lcd  ")]
    [InlineData("c1601-split", "nf-lcd    21.5°C")]
    [InlineData("c1602-a02", "nf-lcd    21.5°C")]
    [InlineData("c1604", "nf-lcd    21.5°C")]
    [InlineData("c4004", "nf-lcd                            21.5°C")]
    public void The_first_screen_stays_for_three_seconds_and_comes_round_again(string module, string title)
    {
        using var station = new Station("gpio4", module);
        List<(long Time, string Text)> screens = [];
        station.Rig.RunFor(TimeSpan.FromSeconds(35), () => CharacterDemo.Run(station.Lcd), asleep =>
        {
            string text = string.Concat(station.Text);
            if (asleep && (screens.Count == 0 || screens[^1].Text != text))
            {
                screens.Add((station.Rig.Now, text));
            }

            return true;
        });
        Assert.StartsWith(title, screens[0].Text);
        Assert.InRange(screens[1].Time - screens[0].Time, 3_000_000_000, 3_300_000_000);
        Assert.Contains(screens, screen => screen.Text.Contains("Line 10"));
        Assert.Contains(screens.Skip(1), screen => screen.Text.StartsWith(title, StringComparison.Ordinal));
        station.Rig.AssertNoBreach();
    }
}
