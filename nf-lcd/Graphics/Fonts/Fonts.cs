namespace NfLcd
{
    /// <summary>The built-in fonts: the public-domain misc-fixed faces of the X Window System.</summary>
    /// <remarks>
    /// <see cref="Fixed10x20"/> has ASCII and the degree sign; the others have ASCII, Latin-1 and the euro sign.
    /// A font takes no RAM until it is asked for.
    /// </remarks>
    public static partial class Fonts
    {
    }
}
