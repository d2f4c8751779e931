using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>A character module on the board's own pins.</summary>
internal sealed class SimulatedHd44780(Hd44780Panel panel, Tint tint, ModuleOptions options, bool eightBits)
    : CharacterModule(panel, tint, options, ControllerPins(panel, eightBits), behindBackpack: false)
{
    private protected override void Changed(Line line, bool high) => ControllerPort.Changed(line);

    private protected override void Released(Line line)
    {
        if (line is Line.Enable or Line.Enable2)
        {
            ExpectOpening();
        }
    }
}
