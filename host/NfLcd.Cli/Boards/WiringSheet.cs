namespace NfLcd.Cli.Boards;

/// <summary>How to connect one combination, as Markdown.</summary>
internal static class WiringSheet
{
    public static string Of(Hookup hookup)
    {
        Wiring wiring = hookup.Wiring;
        string bus = wiring[Signal.SpiClock] != Wiring.NoPin ? $" (SPI bus {wiring.BusId})" : wiring[Signal.I2cClock] != Wiring.NoPin ? $" (I2C bus {wiring.BusId})" : "";
        string table = MarkdownTable.Of(
            ["Pin", "Name", "Connect to", "Signal"],
            Connectors.Of(hookup.ModuleId, hookup.Module, wiring.Bus).Select(pin => IsDriven(hookup, pin)
                ? new[] { pin.Number, pin.Name, Target(hookup, pin), $"{pin.Signal}" }
                : [pin.Number, pin.Name, pin.Otherwise, ""]));
        return $"{hookup.ModuleId} on {hookup.Board.Name}, {hookup.BusId}{bus}\n\n{table}\n{string.Concat(Notes(hookup).Select(note => $"- {note}\n"))}";
    }

    public static bool IsDriven(Hookup hookup, Connection pin) => pin.Signal is Signal signal && hookup.Wiring[signal] != Wiring.NoPin;

    private static string Target(Hookup hookup, Connection pin)
    {
        string label = PinLabels.Of(hookup.Board, hookup.Wiring[pin.Signal!.Value]);
        return pin.Signal == Signal.Backlight ? Connectors.ThroughTransistor(label) : label;
    }

    private static IEnumerable<string> Notes(Hookup hookup)
    {
        int miso = hookup.Wiring[Signal.SpiMiso];
        return
        [
            .. Cautions.Of(hookup.ModuleId, hookup.Module, hookup.Wiring.Bus),
            .. miso == Wiring.NoPin ? [] : new[] { $"The firmware takes {PinLabels.Of(hookup.Board, miso)} as MISO. The display does not use it." },
            "Join the grounds of the board, the module and every supply.",
        ];
    }
}
