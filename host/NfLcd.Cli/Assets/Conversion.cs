using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Assets;

/// <summary>A converter's result: the asset, a way to draw its preview, and what the user should know about it.</summary>
internal sealed record Conversion(Asset Asset, Func<Glass> Preview, IReadOnlyList<string> Notes);
