using System.IO.Compression;
using System.Xml;
using Microsoft.Build.Construction;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;

namespace NfLcd.Cli.Applications;

/// <summary>Evaluates a .nfproj with MSBuild, for its conditions, wildcards and imports. No target runs, and the extension is not needed.</summary>
internal static class ProjectReader
{
    private const string SourcePackage = "nf-lcd.Sources";

    public static ProjectFile Read(string path, Inputs inputs)
    {
        inputs.Note(path);
        using var projects = new ProjectCollection();
        DirectoryInfo unpacked = Directory.CreateTempSubdirectory("nf-lcd-");
        try
        {
            ProjectRootElement xml = ProjectRootElement.Open(Path.GetFullPath(path), projects);

            // That import is the SDK's way to build this repository's projects; it would replace their references.
            xml.Imports.Where(import => import.Project.EndsWith("WithoutExtension.targets", StringComparison.Ordinal)).ToList().ForEach(import => import.Parent.RemoveChild(import));
            var project = new Project(xml, null, null, projects, ProjectLoadSettings.IgnoreMissingImports);
            if (LacksSourcePackage(project, inputs))
            {
                using Stream package = typeof(ProjectReader).Assembly.GetManifestResourceStream($"{SourcePackage}.nupkg")!;
                ZipFile.ExtractToDirectory(package, unpacked.FullName);
                xml.AddImport(ProjectCollection.Escape(Path.Combine(unpacked.FullName, "build", $"{SourcePackage}.targets")));
                project.ReevaluateIfNecessary();
            }

            // The unpacked sources are about to go, so they are not watched.
            return Describe(project, source => source.StartsWith(unpacked.FullName, StringComparison.Ordinal) ? Files.InputFile.Read(source) : inputs.Read(source));
        }
        catch (Exception e) when (e is InvalidProjectFileException or XmlException)
        {
            throw new UsageException(e is InvalidProjectFileException invalid ? $"{path}, line {invalid.LineNumber}: {invalid.BaseMessage}" : $"{path}: {e.Message}");
        }
        finally
        {
            unpacked.Delete(recursive: true);
        }
    }

    /// <summary>Tells whether the project wants our source package, and no restore has brought it. The tool has its own copy.</summary>
    private static bool LacksSourcePackage(Project project, Inputs inputs)
    {
        static bool Names(string text) => text.Contains(SourcePackage, StringComparison.OrdinalIgnoreCase);
        string packages = Path.Combine(project.DirectoryPath, "packages.config");
        inputs.Note(packages);
        return (project.Xml.Imports.Any(import => Names(import.Project)) || (File.Exists(packages) && Names(File.ReadAllText(packages))))
            && !project.Imports.Any(import => Names(Path.GetFileName(import.ImportedProject.FullPath)));
    }

    private static ProjectFile Describe(Project project, Func<string, Files.InputFile> read)
    {
        string Full(string path) => Path.GetFullPath(path.Replace('\\', '/'), project.DirectoryPath);
        string Property(string name, string otherwise = "") => project.GetPropertyValue(name) is { Length: > 0 } value ? value : otherwise;
        return new ProjectFile(
            Property("AssemblyName", Path.GetFileNameWithoutExtension(project.FullPath)),
            Property("OutputType").Equals("Exe", StringComparison.OrdinalIgnoreCase),
            [.. project.GetItems("Compile").Select(item => Full(item.EvaluatedInclude)).Distinct().Select(read)],
            [.. project.GetItems("Reference").Select(item => item.GetMetadataValue("HintPath") is { Length: > 0 } hint
                ? (Path.GetFileNameWithoutExtension(Full(hint)), Full(hint))
                : (item.EvaluatedInclude.Split(',')[0].Trim(), (string?)null))],
            [.. project.GetItems("ProjectReference").Select(item => Full(item.EvaluatedInclude))],
            Property("DefineConstants").Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries),
            Property("LangVersion", "9.0"),
            Property("AllowUnsafeBlocks").Equals("true", StringComparison.OrdinalIgnoreCase));
    }
}
