using System.Xml.Linq;

namespace NfLcd.Cli.Tests;

internal static class Xml
{
    /// <summary>Finds the elements of a name, whatever their namespace.</summary>
    public static IEnumerable<XElement> Named(XDocument document, string name) => document.Descendants().Where(element => element.Name.LocalName == name);
}
