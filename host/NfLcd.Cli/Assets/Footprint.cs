namespace NfLcd.Cli.Assets;

/// <summary>The bytes that an asset takes on a 32-bit board.</summary>
internal sealed record Footprint(int Flash, int Ram)
{
    // nanoCLR's heap is made of 12-byte blocks. An object takes one, and one more for each field or reference that it holds.
    private const int Block = 12;
    private const int ArrayHeader = 20;

    // Measured in a .pe: the method, its field, their names, and the type that the compiler makes for the data.
    private const int MethodFlash = 204;

    // The code that makes one small array and stores it.
    private const int ElementFlash = 14;

    public static Footprint OfWords(int storedWords, int loadedWords, int objectFields) =>
        new((2 * storedWords) + MethodFlash, ArrayRam(2 * loadedWords) + (Block * (1 + objectFields)));

    public static Footprint OfByteArrays(int count, int length) =>
        new((count * (length + ElementFlash)) + MethodFlash, (count * ArrayRam(length)) + ArrayRam(count * Block));

    public override string ToString() => $"about {Flash:N0} bytes of flash, and {Ram:N0} bytes of RAM once asked for";

    private static int ArrayRam(int bytes) => (ArrayHeader + bytes + Block - 1) / Block * Block;
}
