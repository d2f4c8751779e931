using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Screens;

/// <summary>A glass as text without colour, for a pipe or a log.</summary>
internal static class PlainText
{
    /// <summary>Gives the label, then in a frame a character module's rows, or the darker half of the greys as half blocks.</summary>
    public static IEnumerable<string> Draw(Panel panel)
    {
        Glass glass = panel.Glass;
        List<string> rows = glass.Cells is CellGrid cells
            ? [.. cells.Text]
            : [.. Enumerable.Range(0, (glass.Height + 1) / 2).Select(row => string.Concat(Enumerable.Range(0, glass.Width).Select(x => Block(x, 2 * row))))];
        string edge = new('─', rows[0].Length);
        return [panel.Label, $"┌{edge}┐", .. rows.Select(row => $"│{row}│"), $"└{edge}┘"];

        char Block(int x, int y) => " ▀▄█"[Bit(x, y) + (2 * Bit(x, y + 1))];

        int Bit(int x, int y) => y < glass.Height && glass[x, y] > Glass.Dark / 2 ? 1 : 0;
    }
}
