namespace NfLcd
{
    /// <summary>Opcodes. Each takes its argument, if it has one, in its low bits.</summary>
    internal enum Sed1520Command
    {
        Column = 0x00,
        ReverseColumns = 0xA0,
        StaticDrive = 0xA4,
        Duty32 = 0xA8,
        DisplayOn = 0xAE,
        Page = 0xB8,
        StartLine = 0xC0,
        ModifyIn = 0xE0,
        Reset = 0xE2,
        ModifyOut = 0xEE,
    }
}
