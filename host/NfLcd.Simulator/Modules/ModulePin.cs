namespace NfLcd.Simulator.Modules;

/// <summary>A pin that a module uses on its bus.</summary>
/// <param name="Line">What it is for.</param>
/// <param name="Name">Its name in the datasheet, without an overbar or a slash.</param>
/// <param name="Optional">True if a pin that is never driven counts as tied: /RD high, R/W low, the backlight on.</param>
public sealed record ModulePin(Line Line, string Name, bool Optional = false)
{
    /// <summary>Finds the signal by which a <see cref="Wiring"/> knows this pin.</summary>
    /// <returns>The signal that has the name of <see cref="Line"/>.</returns>
    public Signal ToSignal() => Enum.Parse<Signal>(Line.ToString());
}
