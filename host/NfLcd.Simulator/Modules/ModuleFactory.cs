namespace NfLcd.Simulator.Modules;

/// <summary>Makes modules by the ids of the command line.</summary>
public static class ModuleFactory
{
    public static IReadOnlyList<string> Ids { get; } =
        ["cg160160b", "lmg-s16016001", "nmtg-s12232", "sed1520-e1e2", "c1602", "c0801", "c1601", "c1601-split", "c2002", "c4002", "c1604", "c2004", "c4004", "c1602-a02"];

    /// <exception cref="ArgumentException">The module or the bus is unknown; the message lists the valid ones.</exception>
    public static SimulatedModule Create(string id, string bus, ModuleOptions? options = null) => throw new NotSupportedException($"{id} on {bus} is not modelled yet.");

    public static ByteModule CreateByteLevel(string id, ModuleOptions? options = null) => throw new NotSupportedException($"{id} is not modelled yet.");
}
