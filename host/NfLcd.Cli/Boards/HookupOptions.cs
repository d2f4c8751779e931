using System.CommandLine;
using NfLcd.Simulator;

namespace NfLcd.Cli.Boards;

/// <summary><c>--board</c>, <c>--module</c> and <c>--bus</c>, for a command that is about one combination.</summary>
internal sealed class HookupOptions
{
    private readonly Option<string> _board = new("--board") { Description = $"A board from 'nf-lcd list'. Default: {Catalogue.DefaultBoard}." };
    private readonly Option<string> _module = new("--module") { Description = $"A module from 'nf-lcd list'. Default: the first that fits the board, which on most is {Catalogue.FirstModule}." };
    private readonly Option<string> _bus = new("--bus") { Description = "A bus from 'nf-lcd list'. Default: the module's usual one." };

    public HookupOptions(Command command) => Array.ForEach([_board, _module, _bus], command.Add);

    public Hookup In(ParseResult parsed)
    {
        string board = Ids.Find("board", parsed.GetValue(_board) ?? Catalogue.DefaultBoard, Catalogue.BoardIds);
        string? bus = parsed.GetValue(_bus) is string typedBus ? Ids.Find("bus", typedBus, Catalogue.BusIds) : null;
        string module = parsed.GetValue(_module) is string typedModule
            ? Ids.Find("module", typedModule, Catalogue.ModuleIds)
            : Catalogue.Combinations().FirstOrDefault(fit => fit.Board == board && (bus is null || fit.Bus == bus)).Module
                ?? throw new UsageException($"No module fits {board} on {bus}. 'nf-lcd list' shows what fits.");
        return Hookup.Of(board, module, bus);
    }
}
