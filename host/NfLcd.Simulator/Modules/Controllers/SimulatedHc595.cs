using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>A character module behind a 74HC595. It shifts on every clock, selected or not, and the chip select's rise latches.</summary>
internal sealed class SimulatedHc595(Hd44780Panel panel, Tint tint, ModuleOptions options)
    : CharacterModule(panel, tint, options, [new(Line.SpiClock, "SRCLK"), new(Line.SpiMosi, "SER"), new(Line.ChipSelect, "RCLK")], behindBackpack: true)
{
    private readonly Backpack _map = (options.Backpack ?? Backpack.Adafruit).For(panel.ChipCount);
    private int _shifted;

    private protected override void Changed(Line line, bool high)
    {
        if (high && line == Line.ChipSelect)
        {
            SetOutputs(_map, _shifted);
        }
        else if (high && line == Line.SpiClock)
        {
            for (int clocks = Faults.CountClock(); clocks > 0; clocks--)
            {
                _shifted = ((_shifted << 1) | (Lines[Line.SpiMosi] ? 1 : 0)) & 0xFF;
            }
        }
    }

    private protected override void Released(Line line)
    {
        if (line == Line.ChipSelect)
        {
            ExpectOpening();
        }
    }
}
