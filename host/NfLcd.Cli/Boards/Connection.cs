namespace NfLcd.Cli.Boards;

/// <summary>One pin of a module or its backpack, and where its wire goes.</summary>
/// <param name="Number">Its number on the connector; empty where makers differ.</param>
/// <param name="Name">Its name in the datasheet.</param>
/// <param name="Signal">The signal that it takes from the board, if the wiring has that one.</param>
/// <param name="Otherwise">Where it goes when no pin of the board drives it.</param>
internal sealed record Connection(string Number, string Name, Signal? Signal, string Otherwise)
{
    public static Connection Fixed(object number, string name, string target) => new($"{number}", name, null, target);

    /// <summary>An input. Left unwired, it must rest at the level that does nothing, and never float.</summary>
    public static Connection Line(object number, string name, Signal signal) =>
        new($"{number}", name, signal, signal is NfLcd.Signal.Read or NfLcd.Signal.Reset ? "VDD" : "GND");
}
