namespace NfLcd.Cli.Tests.Simulation;

/// <summary>A test that needs sigrok-cli. It is skipped where that is missing, except in CI, where it must fail instead.</summary>
public sealed class SigrokTheoryAttribute : TheoryAttribute
{
    public const string Program = "sigrok-cli";

    public SigrokTheoryAttribute()
    {
        bool installed = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, Program + (OperatingSystem.IsWindows() ? ".exe" : ""))));
        Skip = installed || Environment.GetEnvironmentVariable("CI") == "true" ? null : $"{Program} is not installed.";
    }
}
