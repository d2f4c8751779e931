namespace NfLcd.Simulator;

/// <summary>One method's own share of a cost. What it calls in nanoFramework's libraries is part of that share.</summary>
public sealed record MethodCost(string Method, long Instructions, long Objects);
