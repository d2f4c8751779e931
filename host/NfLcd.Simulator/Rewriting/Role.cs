namespace NfLcd.Simulator.Rewriting;

/// <summary>What an assembly is loaded as.</summary>
internal enum Role
{
    /// <summary>Metered, with static constructors that wait for start-up, and exact line numbers.</summary>
    Firmware,

    /// <summary>Metered, optimised, and shared by all boards in the process.</summary>
    Library,

    /// <summary>Part of the simulator, though written as device code.</summary>
    Unmetered,

    /// <summary>Not metered: its callers are charged what the real package costs.</summary>
    StandIn,
}
