using System.Text;
using NfLcd.Cli;

// Windows consoles start in a legacy code page, which lacks the block characters and most of a module's ROM.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Root.Run(args, Terminal.OfProcess());
