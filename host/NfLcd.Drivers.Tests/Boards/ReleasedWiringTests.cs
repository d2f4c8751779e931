using NfLcd.Simulator;

namespace NfLcd.Drivers.Tests.Boards;

/// <summary>People have soldered the default wirings of a release. Add lines to the fixture; never change one.</summary>
public class ReleasedWiringTests
{
    [Fact]
    public void No_default_wiring_has_changed()
    {
        string[] released = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Boards", "Fixtures", "Wirings.txt"));

        Assert.NotEmpty(released);
        Assert.All(released, line =>
        {
            string[] ids = line.Split(' ');
            Board board = Catalogue.Board(ids[0]);
            Wiring wiring = board.DefaultWiring(Catalogue.Module(ids[1]), Catalogue.Bus(ids[2]));
            Assert.Equal(ids[3..].Order(), Enum.GetValues<Signal>().Where(signal => signal != Signal.SpiMiso && wiring[signal] != Wiring.NoPin).Select(signal => $"{signal}={board.PinName(wiring[signal])}").Order());
        });
    }
}
