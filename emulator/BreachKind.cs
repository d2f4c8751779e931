namespace NfLcd.Emulator
{
    /// <summary>The ways to break a datasheet. Those from <see cref="PulseWidth"/> on need pins or a clock, so only the simulator finds them.</summary>
    public enum BreachKind
    {
        /// <summary>No breach, but its effect is unconfirmed, or it leaves the glass blank.</summary>
        Warning,

        /// <summary>A reserved or undefined opcode.</summary>
        UnknownCommand,

        /// <summary>A parameter or an address that is out of range, missing or surplus.</summary>
        Parameter,

        /// <summary>An access that the controller's state does not allow.</summary>
        Sequence,

        /// <summary>V0 out of range, a trim that wraps, or a booster against an outside supply.</summary>
        Voltage,

        /// <summary>A bias, duty or scan clock that is not the glass's.</summary>
        Drive,

        /// <summary>The scan has stopped while the glass is driven, which degrades it.</summary>
        DirectCurrent,

        /// <summary>Two outputs on one line.</summary>
        Contention,

        /// <summary>A strobe or clock pulse that is too short.</summary>
        PulseWidth,

        /// <summary>Two strobes or clocks too close together.</summary>
        CycleTime,

        /// <summary>A line that changed too shortly before its strobe.</summary>
        SetupTime,

        /// <summary>A line that changed during its strobe, or too shortly after it.</summary>
        HoldTime,

        /// <summary>Data that was sampled before it was valid.</summary>
        AccessTime,

        /// <summary>An input that nothing drove when the controller sampled it.</summary>
        FloatingInput,

        /// <summary>An access while the controller was busy.</summary>
        Busy,

        /// <summary>A wait of the power-up, initialisation or EEPROM sequence that was too short.</summary>
        Wait,

        /// <summary>A reset that is missing or too short, or an access during one.</summary>
        Reset,
    }
}
