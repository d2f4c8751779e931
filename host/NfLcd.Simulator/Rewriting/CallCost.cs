namespace NfLcd.Simulator.Rewriting;

/// <summary>What happens inside a method of nanoFramework's own libraries. A native one takes time but no instructions.</summary>
internal readonly record struct CallCost(int Instructions, int Objects, bool IsNative = false);
