using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Screens;

/// <summary>One module's glass, and the label that tells it from others shown with it.</summary>
internal sealed record Panel(string Label, Glass Glass);
