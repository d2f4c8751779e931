namespace NfLcd.Simulator.Modules;

/// <summary>What a pin of a module is for. The members are named as those of the library's <c>Signal</c>.</summary>
public enum Line
{
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    RegisterSelect,
    ChipSelect,
    ChipSelect2,
    Write,
    Read,
    ReadWrite,
    Enable,
    Enable2,
    Reset,
    LcdClock,
    Backlight,
    SpiClock,
    SpiMosi,
    SpiMiso,
    I2cData,
    I2cClock,
}
