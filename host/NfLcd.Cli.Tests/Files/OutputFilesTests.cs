using NfLcd.Cli.Files;

namespace NfLcd.Cli.Tests.Files;

public sealed class OutputFilesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Commit_replaces_the_file_and_leaves_no_draft()
    {
        string path = _folder.Write("a.txt", "a longer old text");
        using (var files = new OutputFiles())
        {
            files.Reserve(path)!.Write("new");
            Assert.Equal("a longer old text", File.ReadAllText(path));
            files.Commit();
        }

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(["a.txt"], _folder.Names);
    }

    [Fact]
    public void Without_commit_nothing_changes()
    {
        string old = _folder.Write("old.txt", "old");
        using (var files = new OutputFiles())
        {
            files.Reserve(old)!.Write("half");
            files.Reserve(_folder["new.txt"])!.Write("half");
        }

        Assert.Equal("old", File.ReadAllText(old));
        Assert.Equal(["old.txt"], _folder.Names);
    }

    [Theory]
    [InlineData("missing/a.png", "folder does not exist")]
    [InlineData(".", "is a folder")]
    [InlineData("new/", "is a folder")]
    [InlineData("./input.png", "is an input")]
    [InlineData("first.png", "twice")]
    public void A_path_that_cannot_be_used_is_refused_when_reserved(string name, string cause)
    {
        using var files = new OutputFiles(_folder.Write("input.png", "input"));
        files.Reserve(_folder["first.png"]);

        Assert.Contains(cause, Assert.Throws<UsageException>(() => files.Reserve(_folder[name])).Message);
        Assert.Equal(["input.png"], _folder.Names);
    }

    [UnixFact]
    public void An_input_is_recognised_through_links()
    {
        using var files = new OutputFiles(_folder.Write("input.png", "input"));
        Directory.CreateSymbolicLink(_folder["here"], ".");
        File.CreateSymbolicLink(_folder["link.png"], "input.png");

        Assert.Contains("is an input", Assert.Throws<UsageException>(() => files.Reserve(_folder["here/link.png"])).Message);
    }

    [UnixFact]
    public void A_link_is_written_through()
    {
        string real = _folder.Write("real.txt", "old");
        File.CreateSymbolicLink(_folder["link.txt"], "real.txt");
        using var files = new OutputFiles();
        files.Reserve(_folder["link.txt"])!.Write("new");
        files.Commit();

        Assert.Equal("new", File.ReadAllText(real));
    }
}
