namespace NfLcd.Simulator.Modules;

/// <summary>A module as its connector sees it. Times are nanoseconds since power-up, and never go back.</summary>
public abstract class SimulatedModule
{
    /// <summary>Gets the pins that the module uses on its bus. All of them float at first.</summary>
    public abstract IReadOnlyList<ModulePin> Pins { get; }

    /// <summary>Gets the pins that are not optional and never changed level.</summary>
    public abstract IEnumerable<ModulePin> UnmovedPins { get; }

    /// <summary>Gets the glass at the time of the last call.</summary>
    public abstract Glass Glass { get; }

    /// <summary>Gets the first 1,000 breaches. Read them at the end: a reset withdraws those that opening the pins caused.</summary>
    public abstract IReadOnlyList<Breach> Breaches { get; }

    /// <summary>Gets what is no breach, but is unconfirmed or explains a blank glass.</summary>
    public abstract IReadOnlyList<Breach> Warnings { get; }

    /// <summary>Gets or sets whether <see cref="Received"/> grows. It is on at first.</summary>
    public bool LogsBytes { get; set; } = true;

    public abstract IReadOnlyList<ReceivedByte> Received { get; }

    /// <summary>Gets the number of bytes received, logged or not.</summary>
    public abstract long ReceivedCount { get; }

    /// <summary>The board drives a line. A level that the line already has costs next to nothing.</summary>
    public abstract void SetLevel(Line line, bool high, long time);

    /// <summary>The board stops driving a line: its pin became an input, or was closed.</summary>
    public abstract void Release(Line line, long time);

    /// <summary>The board reads a line. Returns null if the module does not drive it.</summary>
    public abstract bool? Sample(Line line, long time);

    /// <summary>Gets what the module drives on a line now, with no timing check, for a waveform.</summary>
    public abstract bool? GetOutput(Line line);

    /// <summary>A PWM output starts on a line, or changes its frequency.</summary>
    public abstract void StartClock(Line line, double hertz, long time);

    public abstract void StopClock(Line line, long time);

    /// <summary>An I2C write that starts at a time. Each byte, the address too, takes nine clocks.</summary>
    /// <returns>The number of data bytes acknowledged, or -1 if the address was not.</returns>
    public abstract int I2cWrite(int address, ReadOnlySpan<byte> bytes, int hertz, long time);

    /// <summary>An I2C read that starts at a time.</summary>
    /// <returns>False if the address was not acknowledged.</returns>
    public abstract bool I2cRead(int address, Span<byte> bytes, int hertz, long time);

    /// <summary>Gets the glass at a time, which matters to a blinking cursor.</summary>
    public abstract Glass GetGlass(long time);

    /// <summary>The run is over; the module stays powered.</summary>
    public abstract void EndRun(long time);
}
