using System.Globalization;
using NfLcd.Simulator.Execution;

namespace NfLcd.Simulator.CoreLibrary;

/// <summary>Values as text. On a board an enum is its number, halves round away from zero, and custom number formats are refused.</summary>
public static class Formatting
{
    [Replaces("System.Object::ToString")]
    [Replaces("System.Enum::ToString")]
    public static string? Text(object value) => value switch
    {
        Enum member => member.ToString("D"),
        char character => Strings.Of(character),
        double number => Text(number),
        float number => Text(number),
        Exception exception => Exceptions.Text(exception),
        _ => value.ToString(),
    };

    [Replaces("System.Double::ToString")]
    public static string Text(in double value) => Text(value, "G");

    [Replaces("System.Single::ToString")]
    public static string Text(in float value) => Text(value, "G");

    [Replaces("System.Double::ToString")]
    public static string Text(in double value, string? format) => Real(value, format, "G15");

    [Replaces("System.Single::ToString")]
    public static string Text(in float value, string? format) => Real(value, format, "G7");

    [Replaces("System.Int32::ToString")]
    public static string Text(in int value, string? format) => value.ToString(Checked(format), CultureInfo.InvariantCulture);

    [Replaces("System.String::Concat")]
    public static string Concat(object? value) => value is null ? "" : Text(value) ?? "";

    [Replaces("System.String::Concat")]
    public static string Concat(object? first, object? second) => Concat(first) + Concat(second);

    [Replaces("System.String::Concat")]
    public static string Concat(object? first, object? second, object? third) => Concat(first, second) + Concat(third);

    [Replaces("System.String::Concat")]
    public static string Concat(object?[] values) => string.Concat(values.Select(value => Concat(value)));

    [Replaces("System.String::Format")]
    public static string Format(string format, object?[] values, int caller)
    {
        if (caller != MethodNames.Unmetered)
        {
            // The real one is interpreted, and makes new strings for every character. The figures are fitted to measurements.
            int holes = format.AsSpan().Count('{');
            int characters = Math.Max(0, format.Length - (3 * holes));
            Cpu.Current.Run(caller, (29 * characters) + (195 * holes));
            Cpu.Current.Allocate(caller, (3 * characters) + (7 * holes));
        }

        return string.Format(new Formatter(), format, values);
    }

    private static string Real(double value, string? format, string general) => Checked(format) switch
    {
        null or "" or "G" or "g" => value.ToString(general, CultureInfo.InvariantCulture),
        ['F' or 'f' or 'N' or 'n', ..] when Math.Abs(value) < 1e15 => ((decimal)value).ToString(format, CultureInfo.InvariantCulture),
        _ => value.ToString(format, CultureInfo.InvariantCulture),
    };

    private static string? Checked(string? format) =>
        string.IsNullOrEmpty(format) || ("DFGNXEdfgnxe".Contains(format[0]) && format.Skip(1).All(char.IsAsciiDigit))
            ? format
            : throw new ArgumentException($"nanoFramework has no number format '{format}'. Use D, F, G, N or X, with a number of digits.");

    private sealed class Formatter : IFormatProvider, ICustomFormatter
    {
        public object GetFormat(Type? formatType) => this;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) => arg switch
        {
            double number => Text(number, format),
            float number => Text(number, format),
            int number => Text(number, format),
            IFormattable other when format is not null => other.ToString(format, CultureInfo.InvariantCulture),
            _ => Concat(arg),
        };
    }
}
