namespace NfLcd.Emulator
{
    /// <summary>Hears of a breach or a warning as it happens.</summary>
    /// <param name="kind">The kind of rule.</param>
    /// <param name="cause">What happened, and what is allowed.</param>
    public delegate void BreachHandler(BreachKind kind, string cause);
}
