using System.Globalization;

namespace NfLcd.Simulator.Boards;

/// <summary>Reads lists of pins such as "0-19 21" or, by STM32 port, "A8-A11 B0".</summary>
internal static class PinList
{
    public static int[] Parse(string list) =>
        [.. list.Split(' ').Select(item => item.Split('-')).SelectMany(ends => Enumerable.Range(Number(ends[0]), Number(ends[^1]) - Number(ends[0]) + 1))];

    private static int Number(string name) => char.IsAsciiLetter(name[0]) ? (16 * (name[0] - 'A')) + Number(name[1..]) : int.Parse(name, CultureInfo.InvariantCulture);
}
