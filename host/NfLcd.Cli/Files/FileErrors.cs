namespace NfLcd.Cli.Files;

internal static class FileErrors
{
    /// <summary>Words the cause without the full path that .NET's messages repeat.</summary>
    public static string Cause(Exception e) => e switch
    {
        FileNotFoundException => "there is no such file.",
        DirectoryNotFoundException => "its folder does not exist.",
        PathTooLongException => "the name is too long.",
        UnauthorizedAccessException => "permission is denied.",
        _ => e.Message,
    };
}
