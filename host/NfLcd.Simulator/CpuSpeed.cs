namespace NfLcd.Simulator;

/// <summary>How fast the interpreter runs. Each value is the nanoseconds that an IL instruction takes.</summary>
public enum CpuSpeed
{
    /// <summary>Faster than any board: it finds waits that rely on a slow interpreter.</summary>
    VeryFast = 2,

    /// <summary>A pin toggles in 11 µs, between the two figures published for the ESP32.</summary>
    Typical = 500,

    /// <summary>Slower than any board: it finds timeouts that are too short.</summary>
    VerySlow = 20_000,
}
