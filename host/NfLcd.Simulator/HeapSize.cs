using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using NfLcd.Simulator.Loading;

namespace NfLcd.Simulator;

/// <summary>Sizes on the heap of a 32-bit board, which comes in blocks of 12 bytes.</summary>
public static class HeapSize
{
    private const int Block = 12;
    private const int ArrayHeader = 20;
    private const int StringOverhead = 13;
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>Starts up some shipped assemblies afresh, and adds up their static fields and all that those hold, fonts too.</summary>
    public static int OfStatics(params string[] assemblies) => assemblies.Sum(name => OfStatics(Shipped.Find(name) ?? throw new ArgumentException($"{name} is not shipped.")));

    internal static int OfStatics(AssemblyImage assembly)
    {
        using var firmware = new Firmware(assembly);
        firmware.StartUp();

        // The data of array initialisers stays in flash.
        FieldInfo[] fields = [.. firmware.Assembly.GetTypes().SelectMany(type => type.GetFields(Declared | BindingFlags.Static))
            .Where(field => !field.IsLiteral && !field.Attributes.HasFlag(FieldAttributes.HasFieldRVA))];
        return (Block * fields.Length) + Walk(Values(fields, null), [], _ => false);
    }

    internal static int Of(IEnumerable<object> roots, IEnumerable<object> aside) =>
        Walk(roots, aside, type => type.FullName == "NfLcd.Font" || type.Assembly.GetName().Name!.StartsWith(Shipped.StandInPrefix, StringComparison.Ordinal));

    private static int Walk(IEnumerable<object?> roots, IEnumerable<object> aside, Func<Type, bool> skips)
    {
        HashSet<object> seen = new(aside, ReferenceEqualityComparer.Instance);
        Stack<object?> waiting = new(roots);
        int bytes = 0;
        while (waiting.TryPop(out object? next))
        {
            if (next is not null && !skips(next.GetType()) && seen.Add(next))
            {
                (int size, IEnumerable<object?> held) = Describe(next);
                bytes += Rounded(size);
                held.ToList().ForEach(waiting.Push);
            }
        }

        return bytes;
    }

    private static (int Size, IEnumerable<object?> Held) Describe(object item)
    {
        switch (item)
        {
            case string text:
                // A literal's text stays in flash.
                return (ReferenceEquals(string.IsInterned(text), text) ? Block : StringOverhead + Encoding.UTF8.GetByteCount(text), []);
            case Array array when IsInline(array.GetType().GetElementType()!):
                return (ArrayHeader + (array.Length * RuntimeHelpers.SizeOf(array.GetType().GetElementType()!.TypeHandle)), []);
            case Array array:
                return (ArrayHeader + (array.Length * Block), array.Cast<object?>());
            case ArrayList list:
                // Three fields, and an array that starts with room for four.
                return ((4 * Block) + ArrayHeader + (Math.Max(4, list.Capacity) * Block), list.Cast<object?>());
            case Delegate callback:
                return (3 * Block, [callback.Target]);
        }

        // Of a class from .NET or the simulator only the header is known.
        List<FieldInfo> fields = [];
        for (Type? type = item.GetType(); type is not null && type.Assembly != typeof(object).Assembly && type.Assembly != typeof(HeapSize).Assembly; type = type.BaseType)
        {
            fields.AddRange(type.GetFields(Declared | BindingFlags.Instance));
        }

        return (Block * (1 + (IsInline(item.GetType()) ? 1 : fields.Count)), Values(fields, item));
    }

    private static IEnumerable<object?> Values(IEnumerable<FieldInfo> fields, object? owner) => fields.Where(field => !IsInline(field.FieldType)).Select(field => field.GetValue(owner));

    private static bool IsInline(Type type) => type.IsPrimitive || type.IsEnum || type == typeof(DateTime) || type == typeof(TimeSpan);

    private static int Rounded(int bytes) => (bytes + Block - 1) / Block * Block;
}
