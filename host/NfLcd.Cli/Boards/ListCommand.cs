using System.CommandLine;
using System.Text.Json;
using NfLcd.Simulator;

namespace NfLcd.Cli.Boards;

/// <summary><c>nf-lcd list</c>.</summary>
internal sealed class ListCommand : Command
{
    private static readonly JsonSerializerOptions JsonOptions = new() { WriteIndented = true, NewLine = "\n" };

    public ListCommand(Terminal terminal)
        : base("list", "List every combination of board, module and bus that has a default wiring.")
    {
        var json = new Option<bool>("--json") { Description = "Write an array of objects with board, module and bus." };
        Add(json);
        SetAction(parsed => terminal.Out.Write(parsed.GetValue(json) ? Json() : Table()));
    }

    /// <summary>Gives a row to the modules of a board that have the same buses there.</summary>
    public static string Table() => MarkdownTable.Of(
        ["Board", "Buses", "Modules"],
        Catalogue.Combinations()
            .GroupBy(fit => (fit.Board, fit.Module), fit => fit.Bus)
            .GroupBy(buses => (buses.Key.Board, Buses: string.Join(' ', buses)), buses => buses.Key.Module)
            .Select(modules => new[] { modules.Key.Board, modules.Key.Buses, string.Join(' ', modules) }));

    private static string Json() =>
        JsonSerializer.Serialize(Catalogue.Combinations().Select(fit => new { board = fit.Board, module = fit.Module, bus = fit.Bus }), JsonOptions) + "\n";
}
