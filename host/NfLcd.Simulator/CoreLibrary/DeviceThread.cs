using NfLcd.Simulator.Execution;

namespace NfLcd.Simulator.CoreLibrary;

/// <summary>A thread on the virtual clock. Its priority is kept but has no effect.</summary>
[Replaces("System.Threading.Thread")]
public sealed class DeviceThread(ThreadStart start)
{
    private Strand? _strand;

    public static DeviceThread CurrentThread =>
        (DeviceThread)(Scheduler.Running.Handle ??= new DeviceThread(() => { }) { _strand = Scheduler.Running, ManagedThreadId = 1 });

    public ThreadPriority Priority { get; set; } = ThreadPriority.Normal;

    public int ManagedThreadId { get; private init; } = (int)Cpu.Current.Objects + 2;

    public bool IsAlive => _strand is { IsDone: false };

    public ThreadState ThreadState => _strand switch
    {
        null => ThreadState.Unstarted,
        { IsDone: true } => ThreadState.Stopped,
        { IsSuspended: true } => ThreadState.Suspended,
        { WakeAt: > 0 } => ThreadState.WaitSleepJoin,
        _ => ThreadState.Running,
    };

    private static Scheduler Scheduler => Cpu.Current.Scheduler;

    public static void Sleep(int milliseconds) => Scheduler.Wait(Scheduler.Deadline(milliseconds));

    public static void Sleep(TimeSpan time) => Scheduler.Wait(Scheduler.Deadline(Time.Milliseconds(time)));

    /// <summary>Returns at once, as nanoCLR's does.</summary>
    public static void SpinWait(int iterations) => _ = iterations;

    public void Start()
    {
        _strand = _strand is null ? Scheduler.Start(start.Invoke) : throw new InvalidOperationException("The thread has been started before.");
        _strand.Handle = this;
    }

    public void Join() => Join(Timeout.Infinite);

    public bool Join(int milliseconds) => Scheduler.Wait(Scheduler.Deadline(milliseconds), () => !IsAlive);

    public bool Join(TimeSpan time) => Scheduler.Wait(Scheduler.Deadline(Time.Milliseconds(time)), () => !IsAlive);

    public void Suspend()
    {
        _strand?.IsSuspended = true;
        Scheduler.Yield();
    }

    public void Resume() => _strand?.IsSuspended = false;
}
