using NfLcd.Simulator.Execution;

namespace NfLcd.Simulator.CoreLibrary;

/// <summary>What a board sends to the debugger's output window.</summary>
[Replaces("System.Console")]
[Replaces("System.Diagnostics.Debug")]
public static class DebugOutput
{
    public static void Write(string? text) => Cpu.Current.Board?.Output.Write(text);

    public static void WriteLine() => WriteLine("");

    public static void WriteLine(string? text) => Cpu.Current.Board?.Output.WriteLine(text);

    public static void Assert(bool condition) => Assert(condition, "");

    public static void Assert(bool condition, string message) => Assert(condition, message, "");

    public static void Assert(bool condition, string message, string details)
    {
        if (!condition)
        {
            WriteLine($"Debug.Assert failed. {message} {details}".TrimEnd());
        }
    }
}
