using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("NfLcd.Boards")]
