using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>Makes modules by the ids of the command line.</summary>
public static class ModuleFactory
{
    private static readonly Model[] Models =
    [
        new("cg160160b", ["spi4", "spi3"], Tint.Grey, o => new St7529Panel(o.St7529Glass ?? St7529Glass.Cg160160B(), o.Seed, o.St7529Unknowns)),
        new("lmg-s16016001", ["spi4", "spi3", "i8080", "m6800"], Tint.White, o => new St7529Panel(o.St7529Glass ?? St7529Glass.LmgS16016001(), o.Seed, o.St7529Unknowns)),
        new("nmtg-s12232", ["i8080", "m6800"], Tint.YellowGreen, o => new Sed1520Panel(seed: o.Seed)),
        new("sed1520-e1e2", ["m6800"], Tint.YellowGreen, o => new Sed1520Panel(new() { OwnClock = true }, o.Seed)),
        Character("c1602", new()),
        Character("c0801", new() { Columns = 8, Rows = 1 }),
        Character("c1601", new() { Rows = 1 }),
        Character("c1601-split", new() { Rows = 1, Split = true }),
        Character("c2002", new() { Columns = 20 }),
        Character("c4002", new() { Columns = 40 }),
        Character("c1604", new() { Rows = 4 }),
        Character("c2004", new() { Columns = 20, Rows = 4 }),
        Character("c4004", new() { Columns = 40, Rows = 4 }),
        Character("c1602-a02", new() { Rom = Hd44780RomCode.A02 }),
    ];

    public static IReadOnlyList<string> Ids { get; } = [.. Models.Select(model => model.Id)];

    /// <exception cref="ArgumentException">The module or the bus is unknown; the message lists the valid ones.</exception>
    public static SimulatedModule Create(string id, string bus, ModuleOptions? options = null)
    {
        options ??= new();
        Model model = Find(id);
        if (!model.Buses.Contains(bus))
        {
            throw new ArgumentException($"{id} has no {bus} bus. It has: {string.Join(", ", model.Buses)}.");
        }

        return model.CreatePanel(options) switch
        {
            St7529Panel panel => new SimulatedSt7529(panel, model.Tint, bus, cloverNames: id == "cg160160b"),
            Sed1520Panel panel => new SimulatedSed1520(panel, model.Tint, bus, dualEnable: id == "sed1520-e1e2"),
            Panel panel => bus switch
            {
                "hc595" => new SimulatedHc595((Hd44780Panel)panel, model.Tint, options),
                "pcf8574" => new SimulatedPcf8574((Hd44780Panel)panel, model.Tint, options),
                _ => new SimulatedHd44780((Hd44780Panel)panel, model.Tint, options, eightBits: bus == "gpio8"),
            },
        };
    }

    /// <exception cref="ArgumentException">The module is unknown; the message lists the valid ones.</exception>
    public static ByteModule CreateByteLevel(string id)
    {
        Model model = Find(id);
        return new ByteModule(model.CreatePanel(new() { Hd44780ClearsAtPowerUp = true }), model.Tint);
    }

    private static Model Find(string id) => Array.Find(Models, model => model.Id == id)
        ?? throw new ArgumentException($"There is no module {id}. There are: {string.Join(", ", Ids)}.");

    private static Model Character(string id, Hd44780Glass glass) => new(id, ["gpio4", "gpio8", "hc595", "pcf8574"], Tint.YellowGreen, options =>
    {
        Hd44780Panel panel = new(
            new Hd44780Glass { Columns = glass.Columns, Rows = glass.Rows, Split = glass.Split, Rom = options.Hd44780Rom ?? glass.Rom, TallCells = options.Hd44780TallCells && glass is { Rows: 1, Split: false } },
            options.Seed);
        if (options.Hd44780ClearsAtPowerUp)
        {
            panel.Selected = 3;
            panel.Write(isData: false, 0x01);
            panel.Selected = 1;
        }

        return panel;
    });

    private sealed record Model(string Id, string[] Buses, Tint Tint, Func<ModuleOptions, Panel> CreatePanel);
}
