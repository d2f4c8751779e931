using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>A module that takes whole bytes, with no pins and no timing. It starts reset, with its clock running.</summary>
public sealed class ByteModule
{
    private readonly BreachLog _log = new();
    private readonly Panel _panel;
    private readonly Tint _tint;

    internal ByteModule(Panel panel, Tint tint)
    {
        _panel = panel;
        _tint = tint;
        panel.OnBreach = _log.Report;
        if (panel is Sed1520Panel clocked)
        {
            clocked.ClockHertz = 2000;
        }
    }

    /// <summary>Gets the number of controllers: 1 or 2.</summary>
    public int ChipCount => _panel.ChipCount;

    public Glass Glass => Glass.Of(_panel, _tint);

    /// <summary>Gets the first 1,000 breaches that need no clock; their times are 0.</summary>
    public IReadOnlyList<Breach> Breaches => _log.Breaches;

    public IReadOnlyList<Breach> Warnings => _log.Warnings;

    /// <summary>Selects the first chip (1, as at the start), the second (2) or both (3). A chip that is not there receives nothing.</summary>
    public void Select(int chips) => _panel.Selected = chips;

    public void Write(bool isData, byte value) => _panel.Write(isData, value);
}
