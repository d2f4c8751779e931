namespace NfLcd.Demo
{
    internal static class Program
    {
        public static void Main() => CharacterDemo.Run(Setup.Board().OpenHd44780(Setup.Module(), Setup.Bus()));
    }
}
