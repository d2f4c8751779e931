namespace NfLcd.Cli.Tests;

/// <summary>The repository that these tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "nanoFramework.sln")) ? folder.FullName : Find(folder.Parent!);
}
