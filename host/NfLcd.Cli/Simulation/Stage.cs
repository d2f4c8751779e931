using System.Text;
using NfLcd.Cli.Screens;
using NfLcd.Simulator.Loading;

namespace NfLcd.Cli.Simulation;

/// <summary>Runs firmware on one or more boards side by side, shows their glasses, and reports on them.</summary>
internal sealed class Stage(Terminal terminal, RunSettings settings)
{
    private const int FrameMilliseconds = 40;

    // Held to write to the terminal, which the picture and the firmware's messages share.
    private readonly Lock _terminalLock = new();

    public static int StatusOf(IEnumerable<Outcome> outcomes) => outcomes.Any(outcome => outcome.Failed) ? ExitStatus.Fault : ExitStatus.Success;

    public Outcome[] Play(IReadOnlyList<Plan> plans, CancellationToken stop)
    {
        using var messages = new Messages(this);
        Session[] sessions = [.. plans.Select(plan => new Session(plan, settings, messages, stop))];
        Task<Outcome[]> running = Task.WhenAll(
            sessions.Select(session => Task.Factory.StartNew(session.Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        while (settings.Screen.IsLive && Task.WaitAny([running], FrameMilliseconds, CancellationToken.None) < 0)
        {
            if (sessions.All(session => session.Glass is not null))
            {
                lock (_terminalLock)
                {
                    settings.Screen.Show([.. plans.Zip(sessions, (plan, session) => new Panel(plan.Module, session.Glass!))]);
                }
            }
        }

        Outcome[] outcomes = Result(running);
        messages.Flush();
        if (!settings.Screen.IsLive)
        {
            // Ctrl+C is how a live view ends. Anywhere else it leaves a run unfinished, which must not pass for a result.
            stop.ThrowIfCancellationRequested();
        }

        settings.Screen.Finish([.. outcomes.Select(outcome => new Panel(outcome.Plan.Module, outcome.Glass))]);
        foreach (string report in outcomes.SelectMany(outcome => outcome.Reports))
        {
            terminal.Error.WriteLine(report);
        }

        return outcomes;
    }

    private static Outcome[] Result(Task<Outcome[]> running)
    {
        try
        {
            return running.GetAwaiter().GetResult();
        }
        catch (FirmwareRefusedException refused)
        {
            throw new UsageException(refused.Message);
        }
    }

    private void Say(string line)
    {
        lock (_terminalLock)
        {
            settings.Screen.Erase();
            terminal.Error.WriteLine(line);
        }
    }

    /// <summary>The firmware's debug output, passed on in whole lines so that the picture is never drawn into the middle of one.</summary>
    private sealed class Messages(Stage stage) : TextWriter
    {
        private readonly StringBuilder _line = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            lock (_line)
            {
                if (value == '\n')
                {
                    stage.Say(_line.ToString().TrimEnd('\r'));
                    _line.Clear();
                }
                else
                {
                    _line.Append(value);
                }
            }
        }

        public override void Flush()
        {
            if (_line.Length > 0)
            {
                Write('\n');
            }
        }
    }
}
