using System.CommandLine;
using System.Globalization;

namespace NfLcd.Cli;

/// <summary>An option that takes a whole number, and whose error says what is allowed.</summary>
internal sealed class NumberOption : Option<int?>
{
    public NumberOption(string name, int least, int most)
        : base(name) => CustomParser = result =>
        {
            string typed = result.Tokens[^1].Value;
            if (!int.TryParse(typed, CultureInfo.InvariantCulture, out int number) || number < least || number > most)
            {
                result.AddError($"{name} is {Printable.Quote(typed)}; it must be a whole number from {least} to {most}.");
            }

            return number;
        };
}
