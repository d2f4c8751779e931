using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Pdb;

namespace NfLcd.Simulator.Loading;

/// <summary>Finds assemblies for Cecil by name: first a firmware's own, then the shipped ones. For one thread.</summary>
internal sealed class AssemblySet(IEnumerable<AssemblyImage> own) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyImage> _own = own.DistinctBy(image => image.Name).ToDictionary(image => image.Name);
    private readonly Dictionary<string, ModuleDefinition> _unchanged = [];

    public bool IsOwn(string name) => _own.ContainsKey(name);

    public bool Has(string name) => IsOwn(name) || Shipped.Find(name) is not null;

    /// <summary>Does some work on a new copy of an assembly, with its symbols if they can be read.</summary>
    public T Edit<T>(string name, Func<ModuleDefinition, T> work)
    {
        AssemblyImage image = Image(name);
        if (image.Symbols is not null)
        {
            try
            {
                // Visual Studio writes Windows PDBs in a Debug build, and portable ones otherwise.
                ISymbolReaderProvider reader = image.Symbols.AsSpan().StartsWith("BSJB"u8) ? new PortablePdbReaderProvider() : new NativePdbReaderProvider();
                using ModuleDefinition withSymbols = Read(image, new ReaderParameters { SymbolStream = new MemoryStream(image.Symbols), SymbolReaderProvider = reader });
                return work(withSymbols);
            }
            catch (Exception e) when (e is not FirmwareRefusedException)
            {
                // Symbols that are stale or damaged, which can show as late as the last method, only cost the line numbers.
            }
        }

        try
        {
            using ModuleDefinition module = Read(image, new ReaderParameters());
            return work(module);
        }
        catch (Exception e) when (e is not FirmwareRefusedException && Shipped.Find(name)?.Code != image.Code)
        {
            // Cecil has no exception of its own for bad input.
            throw new FirmwareRefusedException($"The assembly {name} is damaged, or of a kind that the simulator cannot read: {e.Message}");
        }
    }

    public ModuleDefinition Inspect(string name)
    {
        if (!_unchanged.TryGetValue(name, out ModuleDefinition? module))
        {
            _unchanged[name] = module = Read(Image(name), new ReaderParameters());
        }

        return module;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name) => Inspect(name.Name.Replace(Shipped.StandInPrefix, "", StringComparison.Ordinal)).Assembly;

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (ModuleDefinition module in _unchanged.Values)
        {
            module.Dispose();
        }
    }

    private AssemblyImage Image(string name) =>
        _own.GetValueOrDefault(name) ?? Shipped.Find(name) ?? throw new FirmwareRefusedException($"The firmware uses {name}, which the simulator does not have.");

    private ModuleDefinition Read(AssemblyImage image, ReaderParameters parameters)
    {
        parameters.AssemblyResolver = this;
        return ModuleDefinition.ReadModule(new MemoryStream(image.Code), parameters);
    }
}
