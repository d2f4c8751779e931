using System.Diagnostics;

namespace NfLcd.Cli.Tests.Packing;

/// <summary>One run of the .NET SDK.</summary>
internal sealed record Dotnet(int Status, string Out)
{
    public static Dotnet Run(params string[] arguments)
    {
        // A build node that outlived the run would hold its output open.
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [.. arguments, "-nodeReuse:false"]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Dotnet(process.ExitCode, output);
    }
}
