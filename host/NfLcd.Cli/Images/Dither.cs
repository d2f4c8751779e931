namespace NfLcd.Cli.Images;

internal enum Dither
{
    None,
    Ordered,
    FloydSteinberg,
}
