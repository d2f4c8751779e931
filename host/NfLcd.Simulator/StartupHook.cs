using System.Runtime.Loader;
using NfLcd.Simulator.Loading;

/// <summary>Run by .NET before Main, so that no device assembly is ever asked for before it can be supplied.</summary>
internal static class StartupHook
{
    public static void Initialize() => AssemblyLoadContext.Default.Resolving += (_, name) => Shipped.Load(name.Name!);
}
