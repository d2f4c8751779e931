using System.CommandLine;
using NfLcd.Cli.Files;
using NfLcd.Cli.Screens;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Replay;

/// <summary><c>nf-lcd replay</c>.</summary>
internal sealed class ReplayCommand : Command
{
    private const int MostReports = 20;

    private readonly Terminal _terminal;
    private readonly ScreenOptions _screen;
    private readonly Argument<string> _file = new("FILE") { Description = "The trace: lines of 'C hh', 'D hh hh ...' and 'CS 1', 'CS 2' or 'CS 3', with # comments." };
    private readonly RequiredModuleOption _module = new();

    public ReplayCommand(Terminal terminal)
        : base("replay", "Feed a byte trace to an emulated module, and show its glass. No timing is checked.")
    {
        _terminal = terminal;
        Add(_file);
        Add(_module);
        _screen = new ScreenOptions(this);
        SetAction(Run);
    }

    /// <summary>Sends the trace, and gives the line of each breach.</summary>
    private static List<int> Feed(ByteModule module, List<TraceLine> trace)
    {
        List<int> breachLines = [];
        foreach (TraceLine line in trace)
        {
            module.Select(line.Chips);
            foreach (byte value in line.Bytes)
            {
                module.Write(line.IsData, value);
            }

            breachLines.AddRange(Enumerable.Repeat(line.Number, module.Breaches.Count - breachLines.Count));
        }

        return breachLines;
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        string id = _module.IdIn(parsed);
        using var files = new OutputFiles(path);
        ScreenOutput screen = _screen.Open(parsed, files, _terminal, id);
        ByteModule module = ModuleFactory.CreateByteLevel(id);
        List<int> breachLines = Feed(module, TraceReader.Read(InputFile.Read(path), module.ChipCount));
        screen.Finish(new Panel(id, module.Glass));

        Report(path, [.. module.Breaches.Zip(breachLines, (breach, line) => $"({line}): error {breach.Kind}: {breach.Cause}")]);
        Report(path, [.. module.Warnings.Select(warning => $": warning: {warning.Cause}")]);
        return module.Breaches.Count > 0 ? ExitStatus.Fault : ExitStatus.Success;
    }

    private void Report(string path, List<string> reports)
    {
        foreach (string report in reports.Count > MostReports ? reports.Take(MostReports).Append($": only the first {MostReports} of these are shown.") : reports)
        {
            _terminal.Error.WriteLine(Printable.Line(path + report));
        }
    }
}
