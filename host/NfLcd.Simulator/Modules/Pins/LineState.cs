namespace NfLcd.Simulator.Modules;

/// <summary>The levels on a chip's pins. A line that nothing drives keeps its last level.</summary>
internal sealed class LineState
{
    /// <summary>A time long before power-up, from which any interval is long enough.</summary>
    public const long Never = long.MinValue / 2;

    private readonly long[] _changedAt = new long[Enum.GetValues<Line>().Length];
    private readonly string[] _names = Enum.GetNames<Line>();
    private int _levels = Bit(Line.ChipSelect) | Bit(Line.ChipSelect2) | Bit(Line.Write) | Bit(Line.Read) | Bit(Line.Backlight);
    private int _driven;
    private int _everDriven;
    private int _moved;

    public LineState(IReadOnlyList<ModulePin> pins)
    {
        Array.Fill(_changedAt, Never);
        foreach (ModulePin pin in pins)
        {
            _names[(int)pin.Line] = pin.Name;
            Wired |= Bit(pin.Line);
        }
    }

    /// <summary>Gets a bit for each line that the chip has; D0 to D7 are the low byte.</summary>
    public int Wired { get; }

    public int Data => _levels & 0xFF;

    public int DrivenData => _driven & 0xFF;

    public bool this[Line line] => (_levels & Bit(line)) != 0;

    public bool Has(Line line) => (Wired & Bit(line)) != 0;

    public bool IsDriven(Line line) => (_driven & Bit(line)) != 0;

    public bool WasDriven(Line line) => (_everDriven & Bit(line)) != 0;

    public bool HasMoved(Line line) => (_moved & Bit(line)) != 0;

    public long ChangedAt(Line line) => _changedAt[(int)line];

    public string NameOf(Line line) => _names[(int)line];

    public void MarkMoved(Line line) => _moved |= Bit(line);

    /// <summary>Sets the level of a line before anything drives it.</summary>
    public void IdleHigh(Line line) => _levels |= Bit(line);

    /// <summary>Drives a line. Returns true if the chip sees a change: an edge, or a data line that stops floating.</summary>
    public bool Drive(Line line, bool high, long time)
    {
        int bit = Bit(line) & Wired;
        bool floated = (_driven & bit) != bit;
        _driven |= bit;
        _everDriven |= bit;
        if (((_levels ^ (high ? bit : 0)) & bit) != 0)
        {
            _levels ^= bit;
            _moved |= bit;
        }
        else if (!floated || line > Line.D7)
        {
            return false;
        }

        _changedAt[(int)line] = time;
        return true;
    }

    /// <summary>Returns true if the line was driven.</summary>
    public bool Release(Line line)
    {
        bool driven = IsDriven(line);
        _driven &= ~Bit(line);
        return driven;
    }

    private static int Bit(Line line) => 1 << (int)line;
}
