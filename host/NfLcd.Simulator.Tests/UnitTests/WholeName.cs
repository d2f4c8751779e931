using Xunit.Abstractions;

namespace NfLcd.Simulator.Tests.UnitTests;

/// <summary>A theory's argument that is shown whole, however long it is.</summary>
public sealed class WholeName(string name) : IXunitSerializable
{
    private string _name = name;

    public WholeName()
        : this("")
    {
    }

    public void Serialize(IXunitSerializationInfo info) => info.AddValue(nameof(_name), _name);

    public void Deserialize(IXunitSerializationInfo info) => _name = info.GetValue<string>(nameof(_name));

    public override string ToString() => _name;
}
