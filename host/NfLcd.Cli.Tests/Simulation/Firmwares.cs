namespace NfLcd.Cli.Tests.Simulation;

/// <summary>Small applications, as users write them.</summary>
internal static class Firmwares
{
    public static readonly string[] Platform = ["mscorlib", "nanoFramework.Runtime.Events", "System.Device.Gpio", "System.Device.Spi", "System.Device.I2c", "System.Device.Pwm", "nanoFramework.Hardware.Esp32"];

    /// <summary>A program for a 16x2 on its default wiring. The statements are on line 8.</summary>
    public static string Program(string statements) => $$"""
        using System; using System.Diagnostics; using System.Threading; using NfLcd;
        namespace Sample {
        public static class Program
        {
            public static void Main()
            {
                Hd44780Display lcd = Esp32Board.DevKitC().OpenHd44780(Hd44780Module.C1602());
                {{statements}}
            }
        } }
        """;

    public static string Showing(string text) => Program($"lcd.Write({text}); lcd.Flush(); Thread.Sleep(Timeout.Infinite);");

    /// <summary>A project as Visual Studio writes one, with its backslashes. Each reference's file is packages/NAME/NAME.dll.</summary>
    public static string Project(IEnumerable<string> references, string more = "", string type = "Exe", string source = "Program.cs") => $"""
        <Project ToolsVersion="Current" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
          <PropertyGroup>
            <NanoFrameworkProjectSystemPath>$(MSBuildExtensionsPath)\nanoFramework\v1.0\</NanoFrameworkProjectSystemPath>
            <OutputType>{type}</OutputType>
          </PropertyGroup>
          <Import Project="$(NanoFrameworkProjectSystemPath)NFProjectSystem.props" Condition="Exists('$(NanoFrameworkProjectSystemPath)NFProjectSystem.props')" />
          <ItemGroup>
            <Compile Include="{source}" />
            {string.Concat(references.Select(name => $@"<Reference Include=""{name}, Version=1.0.0.0""><HintPath>packages\{name}\{name}.dll</HintPath></Reference>"))}
          </ItemGroup>
          {more}
        </Project>
        """;
}
