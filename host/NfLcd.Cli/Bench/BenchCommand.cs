using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using NfLcd.Simulator;
using NfLcd.Simulator.Benchmarks;
using Spectre.Console;

namespace NfLcd.Cli.Bench;

internal sealed class BenchCommand : Command
{
    private static readonly JsonSerializerOptions JsonStyle = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public BenchCommand(Terminal terminal)
        : base("bench", "Count what drawing and flushing cost on a simulated esp32-devkitc.")
    {
        Option<bool> json = new("--json") { Description = "Print an object from id to instructions, objects, busBytes and pinCalls." };
        Option<string?> profile = new("--profile") { Description = "Print one benchmark's cost by method.", HelpName = "id" };
        Add(json);
        Add(profile);
        SetAction(parsed =>
        {
            if (parsed.GetValue(profile) is string id)
            {
                IReadOnlyList<MethodCost> costs = Benchmark.Find(Ids.Find("benchmark", id, [.. Benchmark.All.Select(benchmark => benchmark.Id)])).Profile();
                terminal.Out.Write(parsed.GetValue(json)
                    ? JsonSerializer.Serialize(costs, JsonStyle) + Environment.NewLine
                    : Markdown(["Method", "Instructions", "Objects"], 1, costs.Select(cost => new[] { cost.Method, Number(cost.Instructions), Number(cost.Objects) })));
            }
            else if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(JsonSerializer.Serialize(Benchmark.All.ToDictionary(benchmark => benchmark.Id, benchmark => benchmark.Measure()), JsonStyle));
            }
            else
            {
                terminal.Out.WriteLine(Markdown(["Id", "Work", "Instructions", "Budget", "Floor", "Incumbent", "Objects", "Bus bytes", "Pin calls"], 2, Benchmark.All.Select(Row)));
                terminal.Out.Write(Markdown(["Memory", "Bytes", "Budget"], 1, MemoryBenchmark.All.Select(row => new[] { row.Name, Number(row.Measure()), Number(row.Budget) })));
            }
        });
    }

    private static string[] Row(Benchmark benchmark)
    {
        Cost cost = benchmark.Measure();
        long?[] figures = [cost.Instructions, benchmark.Budget, benchmark.Floor, benchmark.Incumbent, cost.Objects, cost.BusBytes, cost.PinCalls];
        return [benchmark.Id, benchmark.Work, .. figures.Select(Number)];
    }

    private static string Number(long? value) => value?.ToString("N0", CultureInfo.InvariantCulture) ?? string.Empty;

    /// <summary>Lays out a table that reads well on a terminal and goes into the docs as it is. The columns after the text ones are figures.</summary>
    private static string Markdown(string[] headers, int textColumns, IEnumerable<string[]> rows)
    {
        Table table = new Table().Border(TableBorder.Markdown);
        foreach ((int index, string header) in headers.Index())
        {
            table.AddColumn(new TableColumn(header) { Alignment = index < textColumns ? null : Justify.Right });
        }

        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        StringWriter text = new();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Ansi = AnsiSupport.No, ColorSystem = ColorSystemSupport.NoColors, Out = new AnsiConsoleOutput(text), Enrichment = new() { UseDefaultEnrichers = false } });
        console.Profile.Width = 300;
        console.Write(table);
        return text.ToString().Trim() + Environment.NewLine;
    }
}
