namespace NfLcd.Simulator.CoreLibrary;

/// <summary>nanoCLR's array natives, which are stricter about types than .NET's and throw other exceptions.</summary>
public static class Arrays
{
    [Replaces("System.Array::Copy")]
    public static void Copy(Array source, Array destination, int length) => Copy(source, 0, destination, 0, length);

    [Replaces("System.Array::CopyTo")]
    public static void CopyTo(Array source, Array destination, int index) => Copy(source, 0, destination, index, source.Length);

    [Replaces("System.Array::Copy")]
    public static void Copy(Array source, int sourceIndex, Array destination, int destinationIndex, int length)
    {
        (int sourceLength, int destinationLength) = (source.Length, destination.Length);
        if (length == 0)
        {
            return;
        }

        CheckRange(sourceLength, sourceIndex, length);
        CheckRange(destinationLength, destinationIndex, length);
        if (source.GetType() != destination.GetType() && source is not object[] && destination is not object[])
        {
            throw new InvalidCastException();
        }

        Array.Copy(source, sourceIndex, destination, destinationIndex, length);
    }

    [Replaces("System.Array::Clear")]
    public static void Clear(Array array, int index, int length)
    {
        CheckRange(array.Length, index, length);
        Array.Clear(array, index, length);
    }

    private static void CheckRange(int size, int index, int length)
    {
        if ((index | length) < 0 || length > size - index)
        {
            throw new ArgumentOutOfRangeException(null, $"{length} elements from {index} do not fit an array of {size}.");
        }
    }
}
