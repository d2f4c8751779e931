using System.Text;
using NfLcd.Simulator.Modules;

namespace NfLcd.Simulator;

/// <summary>
/// Checks a glass against a picture, and shows both when they differ. In a picture '.' is blank, '#' is dark,
/// and '1' to '9' and 'a' to 'u' are the greys 1 to 30.
/// </summary>
public static class GlassAssert
{
    private const string Greys = ".123456789abcdefghijklmnopqrstu#";
    private const int MostColumns = 48;
    private const int MostRows = 40;

    /// <summary>The picture is at the top left, and the rest of the glass is blank.</summary>
    public static void Shows(Glass glass, params string[] rows)
    {
        if (rows.Length > glass.Height || rows.Any(row => row.Length > glass.Width || row.Any(dot => !Greys.Contains(dot))))
        {
            throw new ArgumentException($"The picture must fit the {glass.Width}x{glass.Height} glass, and use only these: {Greys}", nameof(rows));
        }

        Shows(glass, (x, y) => y < rows.Length && x < rows[y].Length ? Greys.IndexOf(rows[y][x]) : 0);
    }

    public static void Same(Glass expected, Glass actual)
    {
        if ((expected.Width, expected.Height) != (actual.Width, actual.Height))
        {
            throw new SimulatorAssertionException($"Expected a {expected.Width}x{expected.Height} glass, but it is {actual.Width}x{actual.Height}.");
        }

        Shows(actual, (x, y) => expected[x, y]);
    }

    /// <summary>Every dot has the grey that a function of x and y gives.</summary>
    public static void Shows(Glass glass, Func<int, int, int> expected)
    {
        List<(int X, int Y)> wrong = [];
        for (int y = 0; y < glass.Height; y++)
        {
            for (int x = 0; x < glass.Width; x++)
            {
                if (glass[x, y] != expected(x, y))
                {
                    wrong.Add((x, y));
                }
            }
        }

        if (wrong.Count > 0)
        {
            throw new SimulatorAssertionException(Difference(glass, expected, wrong));
        }
    }

    /// <summary>A character module's rows hold this text. Spaces at the end of a row, and blank rows at the end, may be left out.</summary>
    public static void Reads(Glass glass, params string[] rows)
    {
        CellGrid cells = glass.Cells ?? throw new ArgumentException("Only a character module has text.", nameof(glass));
        string[] expected = [.. rows.Concat(Enumerable.Repeat("", Math.Max(0, cells.Rows - rows.Length))).Select(row => row.PadRight(cells.Columns))];
        if (!expected.SequenceEqual(cells.Text))
        {
            static string Framed(IEnumerable<string> text) => string.Concat(text.Select(row => $"\n|{row}|"));
            throw new SimulatorAssertionException($"Expected:{Framed(expected)}\nActual:{Framed(cells.Text)}");
        }
    }

    private static string Difference(Glass glass, Func<int, int, int> expected, List<(int X, int Y)> wrong)
    {
        // A window around the differences; if they are far apart, around the first.
        const int Margin = 3;
        int left = Math.Max(Math.Max(0, wrong.Min(dot => dot.X) - Margin), wrong[0].X - MostColumns + Margin);
        int top = Math.Max(0, wrong[0].Y - Margin);
        int right = Math.Min(Math.Min(glass.Width, left + MostColumns), wrong.Max(dot => dot.X) + Margin + 1);
        int bottom = Math.Min(Math.Min(glass.Height, top + MostRows), wrong[^1].Y + Margin + 1);
        var text = new StringBuilder($"{wrong.Count} dots differ, the first at {wrong[0]}. Expected, actual and differences, from {(left, top)}:");
        for (int y = top; y < bottom; y++)
        {
            string Row(Func<int, char> dot) => string.Concat(Enumerable.Range(left, right - left).Select(dot));
            text.Append('\n').AppendJoin(
                " | ",
                Row(x => expected(x, y) is >= 0 and <= Glass.Dark and int grey ? Greys[grey] : '?'),
                Row(x => Greys[glass[x, y]]),
                Row(x => glass[x, y] == expected(x, y) ? '.' : 'X'));
        }

        return text.ToString();
    }
}
