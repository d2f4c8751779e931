using System.Collections.Immutable;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using NfLcd.Simulator;
using NfLcd.Simulator.Loading;

namespace NfLcd.Cli.Tests.Packing;

/// <summary>MSBuild chooses the files of a new project, and they are compiled against nothing but that project's references.</summary>
public sealed class SourcePackageTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Project => _folder["Probe/Probe.nfproj"];

    [Theory]
    [InlineData("esp32-c3", "cg160160b", "spi3", "", "Sed1520 Hd44780 Stm32")]
    [InlineData("f4-disco", "nmtg-s12232", "i8080", "", "St7529 Hd44780 Esp32 SpiLink")]
    [InlineData("esp32-s3", "c2004", "pcf8574", "", "St7529 Sed1520 Graphics Stm32")]
    [InlineData("nucleo-f091rc", "c1602", "gpio4", "Drawing%3BDiagnostics", "St7529 Sed1520 Graphics Esp32 NucleoF4 SpiLink I2c ExpanderBus Drawing SelfTest")]
    public void An_application_needs_no_more_than_the_package_and_carries_no_more_than_it_chose(string board, string module, string bus, string leaveOut, string absent)
    {
        Restore("--board", board, "--module", module, "--bus", bus);
        JsonNode items = JsonNode.Parse(Dotnet.Run("msbuild", Project, "-getItem:Compile,Reference", $"-p:NfLcdLeaveOut={leaveOut}").Out)!["Items"]!;
        string[] sources = [.. items["Compile"]!.AsArray().Select(item => (string)item!["FullPath"]!)];
        var compiler = new DeviceCompiler("Probe") { ShippedNames = items["Reference"]!.AsArray().Select(item => ((string)item!["Identity"]!).Split(',')[0]) };

        AssemblyImage? image = compiler.Compile(sources.Select(path => (path, SourceText.From(File.ReadAllText(path), Encoding.UTF8))), out ImmutableArray<Diagnostic> diagnostics);

        Assert.Empty(diagnostics);
        Assert.All(absent.Split(' '), part => Assert.DoesNotContain(sources, path => path[_folder.Path.Length..].Contains(part, StringComparison.Ordinal)));
        using var rig = new Rig(board, module, bus);
        using var firmware = new Firmware(image!);
        rig.RunFor(TimeSpan.FromSeconds(2), firmware.Run);
        rig.AssertNoBreach();
        New.Greeting.AssertOn(rig.Glass);
    }

    [Theory]
    [InlineData("NfLcdControllers=St7920", "NfLcdControllers has 'St7920'")]
    [InlineData("NfLcdBoard=Pico", "NfLcdBoard is 'Pico'. Choose Esp32, Stm32, or one of: C3, DevKitC")]
    [InlineData("NfLcdControllers=Sed1520", "needs these NuGet packages .*: nanoFramework.System.Device.Pwm\\.")]
    public void A_choice_that_cannot_build_says_why(string property, string error)
    {
        Restore();

        // Stands in for the toolchain, which resolves the references before the check.
        File.WriteAllText(Project, File.ReadAllText(Project).Replace(
            "</Project>", "<ItemGroup><ReferencePath Include=\"@(Reference->'%(HintPath)')\" /></ItemGroup></Project>", StringComparison.Ordinal));

        Assert.Matches($"error : .*{error}", Dotnet.Run("msbuild", Project, "-t:CheckNfLcdChoice", "-p:" + property).Out);
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>Writes a project, and unpacks its package where NuGet would.</summary>
    private void Restore(params string[] options)
    {
        ToolRun.Of(["new", _folder["Probe"], .. options]).AssertSucceeded();
        string package = Directory.GetFiles(_folder["Probe/local-feed"]).Single();
        ZipFile.ExtractToDirectory(package, _folder[$"Probe/packages/{Path.GetFileNameWithoutExtension(package)}"]);
    }
}
