using NfLcd.Cli.Simulation;
using NfLcd.Simulator;

namespace NfLcd.Cli.Boards;

/// <summary>A board, a module and a bus that fit together, with their default wiring.</summary>
internal sealed record Hookup(Board Board, string ModuleId, DisplayModule Module, Wiring Wiring)
{
    public string BusId => Catalogue.IdOf(Wiring.Bus);

    /// <summary>Looks up valid ids. With no bus, it takes the module's usual one.</summary>
    /// <exception cref="UsageException">The three do not fit.</exception>
    public static Hookup Of(string boardId, string moduleId, string? busId) =>
        new(Catalogue.Board(boardId), moduleId, Catalogue.Module(moduleId), Wirings.For(boardId, moduleId, busId));
}
