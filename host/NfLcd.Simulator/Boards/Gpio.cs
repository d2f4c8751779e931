namespace NfLcd.Simulator.Boards;

/// <summary>The firmware's book of which pins are taken.</summary>
internal sealed class Gpio(VirtualBoard board)
{
    private readonly SortedSet<int> _taken = [];

    /// <summary>Gets the pins that the application has taken, as GPIO or for SPI.</summary>
    public IReadOnlyCollection<int> Taken => _taken;

    /// <summary>Gets the one list that all controllers share. A pin that is disposed rather than closed stays on it.</summary>
    public List<VirtualPin> Listed { get; } = [];

    public bool IsBusy(int pin) => _taken.Contains(pin) || board.Facts.Reserved.Contains(pin);

    public bool TryTake(int pin)
    {
        bool exists = board.Facts.IsEsp32 ? board.Facts.Pins.Contains(pin) : pin is >= 0 and < Wires.PinCount;
        if (!exists || IsBusy(pin))
        {
            return false;
        }

        board.CheckPin(pin);
        return _taken.Add(pin);
    }

    public void Free(int pin) => _taken.Remove(pin);

    public VirtualPin Find(int number) =>
        Listed.Find(pin => pin.Number == number) ?? throw new InvalidOperationException($"{board.Facts.NameOf(number)} is not open.");
}
