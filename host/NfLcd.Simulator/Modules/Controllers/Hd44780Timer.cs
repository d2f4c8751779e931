using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>Gives one HD44780 its sense of time: the busy flag, and the waits of power-up and of initialisation by instruction.</summary>
internal sealed class Hd44780Timer(Hd44780Chip chip, BreachLog log, int hertz)
{
    private const long PowerUpBusy = 10_000_000;
    private const long PowerUpWait = 15_000_000;
    private const long FirstWait = 4_100_000;
    private const long SecondWait = 100_000;
    private const long AddressDelay = 4000;

    // 40 µs and 1.64 ms at 250 kHz.
    private const int ShortClocks = 10;
    private const int LongClocks = 410;

    // When the last four strobes began and ended, the newest first.
    private readonly (long Began, long Ended)[] _strobes = new (long, long)[4];
    private long _busyUntil = PowerUpBusy;
    private int _oldAddress;
    private bool _readingData;
    private int _functionSets;
    private bool _waited;

    private bool IsBusy => log.Now < _busyUntil;

    public void PowerUp()
    {
        _busyUntil = log.Now + PowerUpBusy;
        _oldAddress = _functionSets = 0;
    }

    /// <summary>Takes a write strobe that began at a time. Returns true if it completed a byte.</summary>
    public bool Write(bool isData, byte lines, long began, bool isEcho)
    {
        FollowInitialisation(!isData && lines >> 4 == 3, began);
        log.Require(0, PowerUpWait, BreachKind.Wait, "The wait after power-up");
        if (!isEcho && RefusesWhileBusy("written"))
        {
            return false;
        }

        _oldAddress = chip.Address;
        chip.WriteStrobe(isData, lines);
        if (!chip.IsMidByte)
        {
            Work(!isData && chip.LastByte is >= 1 and <= 3 ? LongClocks : ShortClocks);
        }

        return !chip.IsMidByte;
    }

    public byte Read(bool isData, bool busyForever)
    {
        if (isData)
        {
            _readingData = !RefusesWhileBusy("read");
            _oldAddress = _readingData ? chip.Address : _oldAddress;
            return _readingData ? chip.ReadStrobe(isData) : (byte)0xFF;
        }

        bool lowNibble = chip.IsMidByte;
        chip.ReadStrobe(isData);
        int status = (IsBusy || busyForever ? 0x80 : 0) | (log.Now < _busyUntil + AddressDelay ? _oldAddress : chip.Address);
        return (byte)(lowNibble ? status << 4 : status);
    }

    public void EndRead(long began)
    {
        FollowInitialisation(isFunctionSet: false, began);
        if (_readingData && !chip.IsMidByte)
        {
            Work(ShortClocks);
        }

        _readingData = false;
    }

    private void Work(int clocks) => _busyUntil = log.Now + (clocks * 1_000_000_000L / hertz);

    private bool RefusesWhileBusy(string verb)
    {
        if (IsBusy)
        {
            log.Report(BreachKind.Busy, $"The controller was {verb} while it was busy for another {BreachLog.Duration(_busyUntil - log.Now)}.");
        }

        return IsBusy;
    }

    /// <summary>Looks for three strobes of 3h in a row, the way back to 8 bits from any state.</summary>
    private void FollowInitialisation(bool isFunctionSet, long began)
    {
        if (!isFunctionSet && _functionSets >= 3 && !_waited)
        {
            log.Report(BreachKind.Wait, "Initialisation by instruction needs 4.1 ms after its first function set and 100 µs after its second.");
        }

        Array.Copy(_strobes, 0, _strobes, 1, 3);
        _strobes[0] = (began, log.Now);
        _functionSets = isFunctionSet ? _functionSets + 1 : 0;
        _waited &= isFunctionSet;
        if (_functionSets >= 3 && _strobes[1].Ended - _strobes[2].Ended >= FirstWait && log.Now - _strobes[1].Ended >= SecondWait)
        {
            _waited = true;
            ForgiveRestart();
        }
    }

    /// <summary>A restart may cut a strobe short, and the first function set may complete a stray byte. The sequence exists to survive both.</summary>
    private void ForgiveRestart() => log.Withdraw(breach => breach.Kind switch
    {
        BreachKind.SetupTime or BreachKind.HoldTime => breach.Time >= _strobes[3].Began && breach.Time < _strobes[2].Began,
        BreachKind.Sequence or BreachKind.Parameter or BreachKind.UnknownCommand => breach.Time >= _strobes[3].Began && breach.Time <= _strobes[2].Ended,
        _ => false,
    });
}
