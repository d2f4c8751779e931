using System.Reflection;
using NfLcd.Simulator.Loading;

namespace NfLcd.Simulator.Tests;

/// <summary>Device code written in a test: the members of a static class, compiled against the real mscorlib and loaded as firmware.</summary>
internal sealed class Snippet(string members)
{
    private const string Usings = """
        using System; using System.Collections; using System.Threading; using System.Device.Gpio; using System.Device.I2c;
        using System.Device.Pwm; using System.Device.Spi; using nanoFramework.Hardware.Esp32; using NfLcd;
        """;

    private readonly Lazy<Firmware> _firmware = new(() => new Firmware(Compile(members)));

    public static AssemblyImage Compile(string members) =>
        new DeviceCompiler("Snippet") { IsApplication = false, AllowsUnsafeCode = true }.Compile($"{Usings} static class P {{ {members} }}");

    public Firmware Firmware => _firmware.Value;

    public object? Call(string method, params object?[] arguments) =>
        Firmware.Assembly.GetType("P")!.GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
