using System.Diagnostics;
using NfLcd.Cli.Simulation;
using NfLcd.Simulator;
using NfLcd.Simulator.Loading;
using NfLcd.Simulator.Modules;

namespace NfLcd.Cli.Tests.Simulation;

public sealed class WaveformTests
{
    [SigrokTheory]
    [InlineData("esp32-devkitc", "spi4", 8)]
    [InlineData("nucleo-f411re", "spi3", 9)]
    public void An_outside_decoder_reads_the_bytes_that_the_emulator_received(string board, string bus, int bits)
    {
        using var folder = new TempFolder();
        ToolRun.Of("demo", "--board", board, "--module", "cg160160b", "--bus", bus, "--vcd", folder["bus.vcd"]).AssertSucceeded();
        int[] received = [.. Received(board, "cg160160b", bus).Select(each => each.Value | (bits == 9 && each.IsData ? 0x100 : 0))];

        int[] decoded = Decode(folder, $"spi:clk=SCK:mosi=SI:cs=XCS:cpol=1:cpha=1:wordsize={bits}", "spi=mosi-data");

        // The 32 clocks with which the firmware opens the device come while the controller is in reset.
        Assert.InRange(received.Length, 160 * 108, 3 * 160 * 108);
        Assert.InRange(decoded.Length - received.Length, 0, 32 / bits);
        Assert.Equal(received, decoded[^received.Length..]);
    }

    [SigrokTheory]
    [InlineData("esp32-devkitc")]
    public void It_reads_a_backpacks_nibbles_from_the_i2c_lines_too(string board)
    {
        using var folder = new TempFolder();
        ToolRun.Of("demo", "--board", board, "--module", "c1602", "--bus", "pcf8574", "--vcd", folder["bus.vcd"]).AssertSucceeded();

        // On the common backpack P0 is RS, P2 is E, and P4 to P7 are the nibble, which is taken as E falls.
        int[] port = Decode(folder, "i2c:scl=SCL:sda=SDA", "i2c=data-write");
        IEnumerable<int> nibbles = port.Zip(port.Skip(1)).Where(pair => (pair.First & 5) == 5 && (pair.Second & 4) == 0).Select(pair => pair.First >> 4);

        Assert.Contains("nf-lcd", string.Concat(nibbles.Chunk(2).Select(pair => (char)((pair[0] << 4) | pair[1]))), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_pin_is_one_wire_with_its_datasheet_name()
    {
        using var folder = new TempFolder();

        ToolRun.Of("demo", "--module", "c1602", "--vcd", folder["bus.vcd"]).AssertSucceeded();

        Assert.Equal(
            ["RS", "RW", "E", "DB4", "DB5", "DB6", "DB7", "BL"],
            File.ReadLines(folder["bus.vcd"]).Where(line => line.StartsWith("$var wire 1 ", StringComparison.Ordinal)).Select(line => line.Split(' ')[4]));
    }

    private static IReadOnlyList<ReceivedByte> Received(string board, string module, string bus)
    {
        Plan plan = DemoCommand.PlanFor(board, module, bus);
        using Firmware firmware = plan.Load();
        using var rig = new Rig(board, module, plan.Wiring);
        rig.RunFor(TimeSpan.FromSeconds(3), firmware.Run);
        return rig.Module.Received;
    }

    private static int[] Decode(TempFolder folder, string decoder, string annotation)
    {
        // At a sample a nanosecond the long rests would take minutes.
        var start = new ProcessStartInfo(SigrokTheoryAttribute.Program, ["-I", "vcd:downsample=50:compress=100", "-i", "bus.vcd", "-P", decoder, "-A", annotation])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardOutput = true,
        };
        using Process sigrok = Process.Start(start)!;
        string output = sigrok.StandardOutput.ReadToEnd();
        sigrok.WaitForExit();
        Assert.Equal(0, sigrok.ExitCode);
        return [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(line => Convert.ToInt32(line.Split(' ')[^1], 16))];
    }
}
