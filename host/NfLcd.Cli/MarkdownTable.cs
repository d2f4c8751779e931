using Spectre.Console;

namespace NfLcd.Cli;

/// <summary>A table that reads well on a terminal and in a README alike.</summary>
internal static class MarkdownTable
{
    /// <summary>Lays out the rows. The columns from <paramref name="firstFigure"/> on are aligned to the right.</summary>
    public static string Of(IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows, int firstFigure = int.MaxValue)
    {
        var table = new Table { Border = TableBorder.Markdown };
        table.AddColumns([.. headers.Select((header, index) => new TableColumn(new Text(header)) { Alignment = index < firstFigure ? null : Justify.Right })]);
        foreach (IEnumerable<string> row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        using var text = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A wrapped cell would break the row.
        console.Profile.Width = short.MaxValue;
        console.Write(table);
        return string.Concat(text.ToString().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(line => line + "\n"));
    }
}
