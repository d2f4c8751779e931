namespace NfLcd.Drivers.Tests;

public sealed class LoadingTests
{
    [Fact]
    public void The_library_is_not_where_dotnet_could_load_it_as_it_is()
    {
        Assert.Equal(4, new Wiring(BusKind.Gpio4).With(Signal.Enable, 4)[Signal.Enable]);
        Assert.False(File.Exists(Path.Combine(AppContext.BaseDirectory, "NfLcd.dll")));
    }
}
