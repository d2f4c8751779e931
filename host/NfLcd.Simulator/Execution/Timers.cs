namespace NfLcd.Simulator.Execution;

/// <summary>A board's timers. As on nanoCLR, one thread runs all their callbacks.</summary>
internal sealed class Timers(Cpu cpu)
{
    private readonly List<Entry> _entries = [];
    private bool _started;
    private bool _changed;

    /// <summary>Starts, restarts or (with a due time of -1) stops a timer. Times are milliseconds; a period of 0 or -1 means once.</summary>
    public void Set(object timer, Action callback, long dueTime, long period)
    {
        long due = cpu.Scheduler.Deadline(dueTime);
        _entries.RemoveAll(entry => entry.Timer == timer);
        _changed = true;
        if (due == Nanoseconds.Never)
        {
            return;
        }

        _entries.Add(new Entry(timer, callback, due, Math.Min(period, int.MaxValue) * Nanoseconds.Millisecond));
        if (!_started)
        {
            _started = true;
            cpu.Scheduler.Start(Serve, background: true);
        }
    }

    private void Serve()
    {
        while (true)
        {
            _changed = false;
            Entry? next = _entries.MinBy(entry => entry.Due);
            if (cpu.Scheduler.Wait(next?.Due ?? Nanoseconds.Never, () => _changed) || next is null)
            {
                continue;
            }

            _entries.Remove(next);
            if (next.Period > 0)
            {
                // Periods that a slow callback has missed are dropped, not caught up.
                _entries.Add(next with { Due = Math.Max(next.Due + next.Period, cpu.Scheduler.Deadline(1)) });
            }

            next.Callback();
        }
    }

    private sealed record Entry(object Timer, Action Callback, long Due, long Period);
}
