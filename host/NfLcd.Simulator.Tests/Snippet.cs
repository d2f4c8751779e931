using System.Reflection;
using NfLcd.Simulator.Execution;
using NfLcd.Simulator.Loading;

namespace NfLcd.Simulator.Tests;

/// <summary>Device code written in a test: the members of a static class, compiled against the real mscorlib and loaded as firmware.</summary>
internal sealed class Snippet(string members)
{
    private const string Usings = """
        using System; using System.Collections; using System.Threading; using System.Device.Gpio; using System.Device.I2c;
        using System.Device.Pwm; using System.Device.Spi; using nanoFramework.Hardware.Esp32; using NfLcd;
        """;

    private readonly Lazy<Firmware> _firmware = new(() => Cpu.Aside(() =>
    {
        var firmware = new Firmware(Compile(members));
        firmware.StartUp();
        return firmware;
    }));

    public static AssemblyImage Compile(string members) =>
        new DeviceCompiler("Snippet") { IsApplication = false, AllowsUnsafeCode = true }.Compile($"{Usings} static class P {{ {members} }}");

    public object? Call(string method, params object?[] arguments) =>
        _firmware.Value.Assembly.GetType("P")!.GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
