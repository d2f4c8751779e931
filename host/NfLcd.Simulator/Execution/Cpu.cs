using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NfLcd.Simulator.Boards;

namespace NfLcd.Simulator.Execution;

/// <summary>A board's meter and virtual clock. Rewritten code calls the public members.</summary>
public sealed class Cpu
{
    private const int NativeCallInstructions = 20;

    // Few enough that runaway recursion cannot use up the stack's reserve between two checks.
    private const int LongestRun = 1024;

    // The flow is the truth; the thread's copy, which the flow keeps up to date, is many times quicker to read.
    private static readonly AsyncLocal<Cpu?> OfFlow = new(change => _ofThread = change.CurrentValue);

    [ThreadStatic]
    private static Cpu? _ofThread;

    private readonly long _period;
    private readonly Dictionary<int, long> _objectsByMethod = [];
    private Dictionary<int, long>? _instructionsByMethod;

    // Counting is one subtraction from _fuel. What it has lost since it was _granted is not yet in _instructions or _time.
    private long _fuel;
    private long _granted;
    private long _instructions;
    private long _time;
    private long _alarm = Nanoseconds.Never;

    internal Cpu(CpuSpeed speed, Scheduler.Timing timing)
    {
        _period = (long)speed;
        Scheduler = new Scheduler(this, timing);
    }

    /// <summary>Gets the CPU of this async flow. Code that runs outside any rig gets one that has no pins.</summary>
    public static Cpu Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _ofThread ?? WithoutBoard();
    }

    internal static Cpu? Active
    {
        get => OfFlow.Value;
        set => OfFlow.Value = value;
    }

    internal Scheduler Scheduler { get; }

    internal VirtualBoard? Board { get; set; }

    internal long Now => _time + ((_granted - _fuel) * _period);

    internal long Instructions => _instructions + _granted - _fuel;

    internal long Objects { get; private set; }

    internal IReadOnlyDictionary<int, long> ObjectsByMethod => _objectsByMethod;

    /// <summary>Counts a straight run of instructions. This is where a thread can be pre-empted or stopped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(int method, int instructions)
    {
        if ((_fuel -= instructions) < 0)
        {
            Interrupt(method, instructions);
        }
    }

    public void Allocate(int method, int objects)
    {
        Objects += objects;
        CollectionsMarshal.GetValueRefOrAddDefault(_objectsByMethod, method, out _) += objects;
    }

    /// <summary>Counts the elements of a new array of structs, each of which is an object.</summary>
    public static void AllocateElements(Array array, int method, int objectsEach) => Current.Allocate(method, array.Length * objectsEach);

    public void CallNative() => Elapse(NativeCallInstructions * _period);

    /// <summary>Takes the time of a calibrated loop, and counts nothing.</summary>
    public void Spin(int turns, int instructionsEach)
    {
        // In steps, so that a long wait is pre-empted as the loop would be.
        for (long left = Math.Max(turns, 0L) * instructionsEach * _period; left > 0;)
        {
            long step = Math.Clamp(_alarm - Now, 0, left);
            Elapse(step);
            left -= step;
            if (Now >= _alarm)
            {
                Scheduler.OnAlarm();
            }
        }
    }

    /// <summary>Runs device code for the simulator's own ends, at no cost in time or counts to the current board.</summary>
    internal static T Aside<T>(Func<T> work)
    {
        Cpu? current = Active;
        Active = null;
        try
        {
            return work();
        }
        finally
        {
            Active = current;
        }
    }

    internal void Elapse(long nanoseconds)
    {
        _time += nanoseconds;
        if (Now >= _alarm)
        {
            Settle();
        }
    }

    /// <summary>Has <see cref="Scheduler.OnAlarm"/> called from the first instruction at or after a time.</summary>
    internal void SetAlarm(long time)
    {
        _alarm = time;
        Settle();
    }

    internal Dictionary<int, long> InstructionsByMethod(Action work)
    {
        Dictionary<int, long> counts = _instructionsByMethod = [];
        Settle();
        try
        {
            work();
            return counts;
        }
        finally
        {
            _instructionsByMethod = null;
        }
    }

    private static Cpu WithoutBoard() => _ofThread = new Cpu(CpuSpeed.Typical, new Scheduler.Timing(Nanoseconds.Millisecond, Nanoseconds.Microsecond));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Interrupt(int method, int instructions)
    {
        Settle();
        if (_instructionsByMethod is not null)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_instructionsByMethod, method, out _) += instructions;
        }

        if (_time >= _alarm)
        {
            Scheduler.OnAlarm();
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();

        // With no fuel every run comes here, so a profile costs nothing while none is taken.
        Settle();
        _fuel = _granted = _instructionsByMethod is null ? Math.Clamp((_alarm - _time) / _period, 0, LongestRun) : 0;
    }

    private void Settle()
    {
        (_time, _instructions) = (Now, Instructions);
        _fuel = _granted = 0;
    }
}
