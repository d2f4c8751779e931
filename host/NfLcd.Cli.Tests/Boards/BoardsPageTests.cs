using NfLcd.Cli.Boards;
using NfLcd.Cli.Tests.Docs;
using NfLcd.Simulator;

namespace NfLcd.Cli.Tests.Boards;

/// <summary>The tables of docs/boards.md. To rewrite them, run this with the environment variable UPDATE_DOCS=1.</summary>
public class BoardsPageTests
{
    [Fact]
    public void The_tables_are_those_of_the_profiles() =>
        Manual.AssertBlocks("docs/boards.md", ["boards", "pins", "cg160160b", "lmg-s16016001", "nmtg-s12232", "sed1520-e1e2", "c1602", "c4004"], Content);

    private static string Content(string what) => what switch
    {
        "boards" => Table(
            ["`--board`", "In code", "`nanoff` target", "Flash, KB", "Heap, KB"],
            Catalogue.BoardIds.Select(Catalogue.Board).Select(board =>
                new[] { $"`{board.Name}`", $"`{Catalogue.BoardRecipe(board.Name)}`", board.FirmwareTarget, $"{board.DeploymentKilobytes:N0}", $"{board.HeapKilobytes:N0}" })),
        "pins" => Table(
            ["Board", "Free", "Strapping", "Input only", "Memory", "Debugger"],
            Catalogue.BoardIds.Select(Catalogue.Board).Select(board =>
                new[] { PinKind.Free, PinKind.Strapping, PinKind.InputOnly, PinKind.Memory, PinKind.Debugger }.Select(kind => Ranges(board, kind)).Prepend(board.Name))),
        _ => Module(what),
    };

    private static string Module(string id)
    {
        List<Hookup[]> buses = [.. Catalogue.Combinations().Where(fit => fit.Module == id).GroupBy(fit => fit.Bus, fit => Hookup.Of(fit.Board, id, fit.Bus)).Select(boards => boards.ToArray())];

        // Other sizes of character module differ only in their pins.
        IEnumerable<string> cautions = id == "c4004" ? [] : buses.SelectMany(boards => Cautions.Of(id, boards[0].Module, boards[0].Wiring.Bus)).Distinct();
        return string.Join('\n', buses.Select(Bus).Prepend(string.Concat(cautions.Select(caution => $"- {caution}\n"))).Where(part => part.Length > 0));
    }

    private static string Bus(Hookup[] boards)
    {
        Hookup first = boards[0];
        ILookup<bool, Connection> pins = Connectors.Of(first.ModuleId, first.Module, first.Wiring.Bus).ToLookup(pin => boards.Any(board => WiringSheet.IsDriven(board, pin)));
        IEnumerable<string> tied = pins[false].GroupBy(pin => pin.Otherwise, pin => pin.Name).Select(names => $"{string.Join(", ", names)}: {names.Key}.");
        return $"**`{first.BusId}`.** {string.Join(' ', tied)}\n\n" + Table(
            pins[true].Select(pin => pin.Signal == Signal.Backlight ? "Backlight" : pin.Name).Prepend("Board"),
            boards.Select(board => pins[true].Select(pin => WiringSheet.IsDriven(board, pin) ? Short(board.Board, board.Wiring[pin.Signal!.Value]) : pin.Otherwise).Prepend(board.Board.Name)));
    }

    private static string Ranges(Board board, PinKind kind) => string.Join(' ', Enumerable.Range(0, 256)
        .Where(pin => board.GetPinKind(pin) == kind)
        .Select((pin, index) => (Pin: pin, Run: (pin - index, board is Stm32Board ? pin / 16 : 0)))
        .GroupBy(entry => entry.Run, entry => Short(board, entry.Pin))
        .Select(run => run.Count() > 2 ? $"{run.First()}-{run.Last()}" : string.Join(' ', run)));

    private static string Short(Board board, int pin) => board is Esp32Board ? $"{pin}" : board.PinName(pin);

    // Unpadded, so that one changed pin is one changed line.
    private static string Table(IEnumerable<string> headers, IEnumerable<IEnumerable<string>> rows) =>
        string.Concat(rows.Prepend(headers.Select(_ => "---")).Prepend(headers).Select(row => $"| {string.Join(" | ", row)} |\n"));
}
