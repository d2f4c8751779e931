namespace NfLcd.Simulator;

/// <summary>A check of the glass or the bus failed. It belongs to no test framework.</summary>
public sealed class SimulatorAssertionException(string message) : Exception(message);
