namespace NfLcd.Simulator.Loading;

/// <summary>The ids of a board, a module and a bus; null where there is none.</summary>
public sealed record Choice(string? Board, string? Module, string? Bus);
