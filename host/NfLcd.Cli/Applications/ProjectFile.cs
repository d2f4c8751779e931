using NfLcd.Cli.Files;

namespace NfLcd.Cli.Applications;

/// <summary>What a .nfproj tells the compiler. A reference is an assembly's name, and the file in which a restore would put it.</summary>
internal sealed record ProjectFile(
    string AssemblyName,
    bool IsApplication,
    IReadOnlyList<InputFile> Sources,
    IReadOnlyList<(string Name, string? File)> References,
    IReadOnlyList<string> Projects,
    IReadOnlyList<string> Symbols,
    string LanguageVersion,
    bool AllowsUnsafeCode);
