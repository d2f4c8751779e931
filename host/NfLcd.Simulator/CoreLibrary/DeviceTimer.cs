using NfLcd.Simulator.Execution;

namespace NfLcd.Simulator.CoreLibrary;

[Replaces("System.Threading.Timer")]
public sealed class DeviceTimer : IDisposable
{
    private readonly Timers _timers = Cpu.Current.Scheduler.Timers;
    private readonly Action _callback;

    public DeviceTimer(TimerCallback callback, object? state, int dueTime, int period)
        : this(callback, state, TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period))
    {
    }

    public DeviceTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        _callback = () => callback(state);
        Change(dueTime, period);
    }

    public bool Change(int dueTime, int period) => Change(TimeSpan.FromMilliseconds(dueTime), TimeSpan.FromMilliseconds(period));

    public bool Change(TimeSpan dueTime, TimeSpan period)
    {
        _timers.Set(this, _callback, Time.Milliseconds(dueTime), Time.Milliseconds(period));
        return true;
    }

    public void Dispose() => Change(Timeout.Infinite, Timeout.Infinite);
}
