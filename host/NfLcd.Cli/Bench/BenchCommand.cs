using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using NfLcd.Simulator;
using NfLcd.Simulator.Benchmarks;

namespace NfLcd.Cli.Bench;

internal sealed class BenchCommand : Command
{
    private static readonly JsonSerializerOptions JsonStyle = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public BenchCommand(Terminal terminal)
        : base("bench", $"Count what drawing and flushing cost on a simulated {Catalogue.DefaultBoard}.")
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
                    : MarkdownTable.Of(["Method", "Instructions", "Objects"], costs.Select(cost => new[] { cost.Method, Number(cost.Instructions), Number(cost.Objects) }), firstFigure: 1));
            }
            else if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(JsonSerializer.Serialize(Benchmark.All.ToDictionary(benchmark => benchmark.Id, benchmark => benchmark.Measure()), JsonStyle));
            }
            else
            {
                terminal.Out.WriteLine(MarkdownTable.Of(["Id", "Work", "Instructions", "Budget", "Floor", "Incumbent", "Objects", "Bus bytes", "Pin calls"], Benchmark.All.Select(Row), firstFigure: 2));
                terminal.Out.Write(MarkdownTable.Of(["Memory", "Bytes", "Budget"], MemoryBenchmark.All.Select(row => new[] { row.Name, Number(row.Measure()), Number(row.Budget) }), firstFigure: 1));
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
}
