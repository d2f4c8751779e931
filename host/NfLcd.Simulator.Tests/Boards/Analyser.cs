using System.Globalization;
using System.Text;

namespace NfLcd.Simulator.Tests.Boards;

/// <summary>A logic analyser on a rig's first module. It reads the rig's VCD, and knows the pins by their datasheet names.</summary>
internal sealed class Analyser : IDisposable
{
    private readonly MemoryStream _stream = new();
    private readonly IDisposable _recording;

    public Analyser(Rig rig) => _recording = rig.Record(_stream, "probe");

    /// <summary>Ends the recording, and lists a pin's levels after the first: 0, 1 or z.</summary>
    public List<(long Time, char Level)> Changes(string pin) => [.. All().Where(change => change.Pin == pin).Skip(1).Select(change => (change.Time, change.Level))];

    public string Levels(string pin) => string.Concat(Changes(pin).Select(change => change.Level));

    /// <summary>Gives the bytes that rising clocks took in while a 74HC595's latch was low, in hex, with a bar wherever it rose.</summary>
    public string Spi()
    {
        var text = new StringBuilder();
        Dictionary<string, char> levels = [];
        int bits = 1;
        foreach ((_, string pin, char level) in All())
        {
            bool rose = level == '1' && levels.GetValueOrDefault(pin) == '0';
            levels[pin] = level;
            bits = rose && pin == "SRCLK" && levels["RCLK"] == '0' ? (bits << 1) | (levels["SER"] - '0') : bits;
            text.Append(bits > 0xFF ? $"{bits & 0xFF:X2}" : rose && pin == "RCLK" ? "|" : "");
            bits = bits > 0xFF ? 1 : bits;
        }

        return text.ToString();
    }

    public void Dispose()
    {
        _recording.Dispose();
        _stream.Dispose();
    }

    private IEnumerable<(long Time, string Pin, char Level)> All()
    {
        _recording.Dispose();
        Dictionary<string, string> names = [];
        long time = 0;
        foreach (string line in Encoding.ASCII.GetString(_stream.ToArray()).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Split(' ') is ["$var", "wire", "1", string code, string name, "$end"])
            {
                names[code] = name;
            }
            else if (line[0] == '#')
            {
                time = long.Parse(line[1..], CultureInfo.InvariantCulture);
            }
            else if (line[0] != '$')
            {
                yield return (time, names[line[1..]], line[0]);
            }
        }
    }
}
