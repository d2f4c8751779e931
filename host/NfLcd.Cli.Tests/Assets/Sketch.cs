namespace NfLcd.Cli.Tests.Assets;

/// <summary>A user's folder of C#: converted assets and a few lines that draw them, run by the real driver on a simulated board.</summary>
internal sealed class Sketch : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>Runs a converter with its C# going into the folder, and gives its preview.</summary>
    public Preview Add(params string[] args) => Preview.Of([.. args, "-o", _folder[$"Asset{_folder.Names.Length}.cs"]]);

    public void AddCopy(string path) => File.Copy(path, _folder[Path.GetFileName(path)]);

    /// <summary>Gives the glass after the statements have used <c>lcd</c>.</summary>
    public Preview Run(string module, string statements, string board = "esp32-devkitc")
    {
        string open = module switch
        {
            "cg160160b" => "OpenSt7529(St7529Module.Cg160160B())",
            "nmtg-s12232" => "OpenSed1520(Sed1520Module.NmtgS12232())",
            _ => "OpenHd44780(Hd44780Module.C1602())",
        };
        _folder.Write("Program.cs", $$"""
            using NfLcd;

            public static class Program
            {
                public static void Main()
                {
                    var lcd = {{Simulator.Catalogue.BoardRecipe(board)}}.{{open}};
                    {{statements}}
                    lcd.Flush();
                }
            }
            """);
        return Preview.Of("run", _folder.Path, "--board", board, "--module", module);
    }

    public void Dispose() => _folder.Dispose();
}
