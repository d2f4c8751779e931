namespace NfLcd.Simulator.Execution;

/// <summary>A thread of the board. Each has a thread of the PC, and only the one whose turn it is runs.</summary>
internal sealed class Strand
{
    private readonly object _gate = new();
    private bool _hasTurn;

    public Thread? Host { get; set; }

    /// <summary>Gets whether the program ends without waiting for it.</summary>
    public bool IsBackground { get; init; }

    public bool IsDone { get; set; }

    public bool IsSuspended { get; set; }

    /// <summary>Gets or sets the time from which it can run.</summary>
    public long WakeAt { get; set; }

    /// <summary>Gets or sets what lets it run before <see cref="WakeAt"/>.</summary>
    public Func<bool>? WakeIf { get; set; }

    /// <summary>Gets or sets the object that firmware knows it by.</summary>
    public object? Handle { get; set; }

    public bool CanRun(long now) => !IsSuspended && (now >= WakeAt || WakeIf?.Invoke() == true);

    public void GiveTurn()
    {
        lock (_gate)
        {
            _hasTurn = true;
            Monitor.Pulse(_gate);
        }
    }

    public void AwaitTurn()
    {
        lock (_gate)
        {
            while (!_hasTurn)
            {
                Monitor.Wait(_gate);
            }

            _hasTurn = false;
        }
    }
}
