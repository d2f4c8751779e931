namespace NfLcd.Simulator.Modules;

/// <summary>What can differ between two modules of one id.</summary>
public sealed record ModuleOptions
{
    /// <summary>Gets the seed of the RAM's contents at power-up.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Gets the pin map of a backpack. The default is <see cref="Backpack.Common"/> on I2C and <see cref="Backpack.Adafruit"/> on SPI.</summary>
    public Backpack? Backpack { get; init; }

    public int I2cAddress { get; init; } = 0x27;
}
