using System.CommandLine;

namespace NfLcd.Cli.Boards;

/// <summary><c>nf-lcd wiring</c>.</summary>
internal sealed class WiringCommand : Command
{
    public WiringCommand(Terminal terminal)
        : base("wiring", "Print which pin goes where, with the supplies and the cautions.")
    {
        var options = new HookupOptions(this);
        SetAction(parsed => terminal.Out.Write(WiringSheet.Of(options.In(parsed))));
    }
}
