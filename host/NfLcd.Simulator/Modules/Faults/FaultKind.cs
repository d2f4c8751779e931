namespace NfLcd.Simulator.Modules;

/// <summary>What a burst of interference can do.</summary>
public enum FaultKind
{
    /// <summary>A byte, or an HD44780's nibble, never arrives.</summary>
    LoseStrobe,

    /// <summary>It arrives twice.</summary>
    ExtraStrobe,

    /// <summary>One of the next eight serial clocks is missed. On a bus without a clock, a strobe is.</summary>
    LoseClock,

    /// <summary>One of them counts twice. On a bus without a clock, a strobe does.</summary>
    ExtraClock,

    /// <summary>One data line, or A0, is read wrongly.</summary>
    FlipBit,

    /// <summary>A command that nobody sent is carried out.</summary>
    StrayCommand,

    /// <summary>The registers are reset and the RAM becomes random.</summary>
    BrownOut,
}
