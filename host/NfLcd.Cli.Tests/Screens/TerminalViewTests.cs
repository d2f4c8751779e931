using System.Text.RegularExpressions;
using NfLcd.Cli.Screens;

namespace NfLcd.Cli.Tests.Screens;

public sealed partial class TerminalViewTests
{
    [Fact]
    public void With_room_each_character_is_two_dots_in_their_colours() => Assert.Equal(
        ["gr", "\e[38;2;0;0;0;48;2;248;248;248m▀\e[38;2;248;248;248;48;2;0;0;0m▀\e[0m"],
        TextSheet.Draw([Panels.Graphic(2, 2, (x, y) => x == y ? 31 : 0)], 80, 24, trueColour: true));

    [Fact]
    public void Without_true_colour_the_greys_of_xterm_serve() =>
        Assert.Equal("\e[38;5;232;48;5;255m▀\e[0m", TextSheet.Draw([Panels.Graphic(1, 2, (_, y) => y == 0 ? 31 : 0)], 80, 24, trueColour: false)[1]);

    [Fact]
    public void With_less_room_braille_still_shows_every_dot() =>
        Assert.Equal(["gr", "⠑⢄"], Plain([Panels.Graphic(4, 4, (x, y) => x == y ? 31 : 0)], 3, 24));

    [Fact]
    public void A_character_module_falls_back_to_its_text() => Assert.Equal(["char", "ab ▒", "cd  "], Plain([Panels.Character("ab 円", "cd  ")], 20, 24));

    [Theory]
    [InlineData(160, 81, "graphic")]
    [InlineData(80, 41, "graphic")]
    [InlineData(80, 23, "1:2 graphic")]
    public void The_label_says_when_dots_are_merged(int columns, int rows, string label) => Assert.Equal(label, Plain(Panels.FourModules()[..1], columns, rows)[0].Trim());

    [Theory]
    [InlineData(400, 130, 4)]
    [InlineData(120, 30, 4)]
    [InlineData(80, 23, 4)]
    [InlineData(40, 12, 4)]
    [InlineData(7, 3, 1)]
    [InlineData(1, 1, 1)]
    public void Four_modules_stay_inside_any_window(int columns, int rows, int labels)
    {
        List<string> lines = Plain([.. Panels.FourModules().Select(panel => panel with { Label = "@" })], columns, rows);

        Assert.InRange(lines.Count, 1, rows);
        Assert.InRange(lines.Max(line => line.Length), 1, columns);
        Assert.Equal(labels, lines.Sum(line => Label().Count(line)));
    }

    [Fact]
    public void The_live_view_redraws_in_place_and_only_on_a_change()
    {
        (int, int) size = (80, 24);
        using var output = new StringWriter();
        var view = new LiveView(new Terminal(output, TextWriter.Null, () => size));
        string Written(Action action)
        {
            output.GetStringBuilder().Clear();
            action();
            return output.ToString();
        }

        string Show(int grey) => Written(() => view.Show([Panels.Graphic(4, 4, (_, _) => grey)]));

        Assert.Equal(3, Show(0).Count('\n'));
        Assert.Empty(Show(0));
        Assert.StartsWith("\r\e[3A", Show(31), StringComparison.Ordinal);
        size = (3, 24);
        Assert.StartsWith("\e[H\e[J", Show(31), StringComparison.Ordinal);
        Assert.Equal("\r\e[2A\e[J", Written(view.Erase));
        Assert.StartsWith("\e[K", Show(31), StringComparison.Ordinal);
    }

    [Fact]
    public void Plain_text_shows_the_darker_half_of_the_greys() =>
        Assert.Equal(["graphic", "┌───┐", "│ ▄█│", "│▀▀▀│", "└───┘"], PlainText.Draw(Panels.Graphic(3, 3, (x, y) => 14 + x + y)));

    private static List<string> Plain(Panel[] panels, int columns, int rows) => TextSheet.Draw(panels, columns, rows, trueColour: true).ConvertAll(line => Colour().Replace(line, ""));

    [GeneratedRegex("\e\\[[0-9;]*m")]
    private static partial Regex Colour();

    [GeneratedRegex("^1$|1:|(?<!:[0-9]+ )@")]
    private static partial Regex Label();
}
