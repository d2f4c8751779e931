using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>Turns the edges on the ST7529's 4- or 3-line interface into bytes, and times them by the CG160160B's tables.</summary>
internal sealed class SerialInput(LineState lines, BreachLog log, Faults faults, Action<bool, byte> receive)
{
    private const int Period = 100;
    private const int Pulse = 50;
    private const int DataSetup = 30;
    private const int DataHold = 30;
    private const int AddressSetup = 40;
    private const int AddressHold = 30;
    private const int SelectSetup = 20;
    private const int SelectHold = 50;

    private readonly int _wordBits = lines.Has(Line.RegisterSelect) ? 8 : 9;
    private long _roseAt = LineState.Never;
    private long _fellAt = LineState.Never;
    private long _wordAt = LineState.Never;
    private int _word;
    private int _bits;

    public void Restart() => _word = _bits = 0;

    public void Changed(Line line, bool high)
    {
        switch (line)
        {
            case Line.SpiClock when !lines[Line.ChipSelect] && high:
                Rise();
                break;
            case Line.SpiClock when !lines[Line.ChipSelect]:
                log.Require(_roseAt, Pulse, BreachKind.PulseWidth, "The serial clock's high time");
                _fellAt = log.Now;
                break;
            case Line.SpiMosi:
                log.Require(_roseAt, DataHold, BreachKind.HoldTime, "The hold of SI after the clock");
                break;
            case Line.RegisterSelect:
                log.Require(_wordAt, AddressHold, BreachKind.HoldTime, "The hold of A0 after a byte's last clock");
                break;
            case Line.ChipSelect when high:
                log.Require(_roseAt, SelectHold, BreachKind.HoldTime, "The hold of XCS after the clock");
                Restart();
                break;
        }
    }

    private void Rise()
    {
        log.Require(_roseAt, Period, BreachKind.CycleTime, "The serial clock's period");
        log.Require(_fellAt, Pulse, BreachKind.PulseWidth, "The serial clock's low time");
        log.Require(lines.ChangedAt(Line.SpiMosi), DataSetup, BreachKind.SetupTime, "The set-up of SI before the clock");
        log.Require(lines.ChangedAt(Line.ChipSelect), SelectSetup, BreachKind.SetupTime, "The set-up of XCS before the clock");
        _roseAt = log.Now;
        for (int clocks = faults.CountClock(); clocks > 0; clocks--)
        {
            _word = (_word << 1) | (lines[Line.SpiMosi] ? 1 : 0);
            if (++_bits == _wordBits)
            {
                EndWord();
            }
        }
    }

    private void EndWord()
    {
        int word = _word;
        Restart();
        if (_wordBits == 8)
        {
            _wordAt = log.Now;
            log.Require(lines.ChangedAt(Line.RegisterSelect), AddressSetup, BreachKind.SetupTime, "The set-up of A0 before a byte's last clock");
            if (!lines.IsDriven(Line.RegisterSelect))
            {
                log.Report(BreachKind.FloatingInput, "Nothing drove A0 during a byte.");
            }
        }

        receive(_wordBits == 8 ? lines[Line.RegisterSelect] : word > 0xFF, (byte)word);
    }
}
