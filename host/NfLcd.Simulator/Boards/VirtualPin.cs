namespace NfLcd.Simulator.Boards;

/// <summary>A pin that is open as GPIO.</summary>
internal sealed class VirtualPin(VirtualBoard board, int number)
{
    private bool _high;
    private bool _released;

    public int Number => number;

    public Modes Mode { get; private set; }

    private bool IsOutput => Mode >= Modes.Output;

    private string Name => board.Facts.NameOf(number);

    public static bool Supports(BoardFacts facts, Modes mode) => mode >= Modes.Input && mode <= (facts.IsEsp32 ? Modes.OpenSourcePullDown : Modes.OpenDrain);

    /// <summary>An output starts low, every time, whatever the pin was.</summary>
    public void SetMode(Modes mode)
    {
        Enter();
        if (!Supports(board.Facts, mode) || (mode >= Modes.Output && board.Facts.InputOnly.Contains(number)))
        {
            throw new ArgumentException($"{Name} of {board.Facts.Id} cannot take the mode {mode}.");
        }

        Mode = mode;
        Drive(false);
    }

    public void Write(bool high)
    {
        Enter();
        Drive(IsOutput ? high : throw new ArgumentException($"{Name} is an input, and cannot be written."));
    }

    public void Toggle()
    {
        Enter();
        if (IsOutput)
        {
            Drive(!_high);
        }
    }

    public bool Read()
    {
        Enter();
        if (IsOutput && board.Facts.IsEsp32)
        {
            // The input stage of an output is off.
            return false;
        }

        bool? level = board.Wires.Sample(number, board.Cpu.Now);
        board.AfterCall?.Invoke();
        return level ?? Mode switch
        {
            Modes.PullUp or Modes.OpenDrainPullUp => true,
            Modes.PullDown or Modes.OpenSourcePullDown => false,
            _ => board.Random.Next(2) == 1,
        };
    }

    public void Release()
    {
        if (!_released)
        {
            board.Enter();
            (_released, Mode) = (true, Modes.Input);
            board.Gpio.Free(number);
            Drive(false);
        }
    }

    private void Enter()
    {
        board.Enter().PinCalls++;
        if (_released)
        {
            throw new ObjectDisposedException(null, $"{Name} has been closed. Disposing any GpioController closes every pin.");
        }
    }

    private void Drive(bool high)
    {
        _high = high;
        bool floats = !IsOutput || Mode == (high ? Modes.OpenDrain : Modes.OpenSource);
        board.Wires.Drive(number, floats ? null : high, board.Cpu.Now);
        board.AfterCall?.Invoke();
    }

    /// <summary>The values of <c>PinMode</c>.</summary>
    public enum Modes
    {
        Input,
        PullDown,
        PullUp,
        Output,
        OpenDrain,
        OpenDrainPullUp,
        OpenSource,
        OpenSourcePullDown,
    }
}
