using System.Linq.Expressions;
using System.Reflection;
using NfLcd.Simulator.Loading;

namespace NfLcd.Simulator.Tests.UnitTests;

/// <summary>
/// Runs a nanoFramework test assembly by the real launcher's rules: no instance is made, and a class runs whole, as every Setup,
/// TestMethod, DataRow and Cleanup in that order. Like the real one it reports Setup and Cleanup as cases, so the counts agree.
/// </summary>
internal sealed class Launcher(Firmware firmware)
{
    private static readonly string[] Order = ["Setup", "TestMethod", "DataRow", "Cleanup"];
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(30);

    private readonly Dictionary<Type, Dictionary<string, Result>> _results = [];

    public enum Verdict
    {
        Passed,
        Failed,
        Skipped,
    }

    public IEnumerable<string> Names => Classes.SelectMany(Cases).Select(test => test.Name);

    private IEnumerable<Type> Classes => firmware.Assembly.GetTypes().Where(type => type.IsClass && type.GetCustomAttributes(false).Any(attribute => KindOf(attribute) == "TestClass"));

    /// <summary>Gives a case's result, running its class if that has not run yet.</summary>
    public Result ResultOf(string name)
    {
        lock (_results)
        {
            Type owner = Classes.First(type => Cases(type).Any(test => test.Name == name));
            if (!_results.TryGetValue(owner, out Dictionary<string, Result>? results))
            {
                using var rig = new Rig("esp32-devkitc");
                if (_results.Count == 0)
                {
                    firmware.StartUp();
                }

                _results[owner] = results = Run(owner, rig);
            }

            return results[name];
        }
    }

    private static string? KindOf(object attribute) =>
        attribute.GetType() is { Namespace: "nanoFramework.TestFramework" } type ? type.Name[..^nameof(Attribute).Length] : null;

    private static IEnumerable<Case> Cases(Type type) =>
        from method in type.GetMethods()
        let attributes = method.GetCustomAttributes(false).Where(attribute => KindOf(attribute) is not null).ToList()
        let hasRows = attributes.Exists(attribute => KindOf(attribute) == "DataRow")
        from numbered in attributes.Where(attribute => !hasRows || KindOf(attribute) != "TestMethod").Index()
        let kind = KindOf(numbered.Item)
        orderby Array.IndexOf(Order, kind)
        select new Case($"{type.FullName}.{method.Name}.{numbered.Index}", kind, method, numbered.Item.GetType().GetProperty("MethodParameters")?.GetValue(numbered.Item) as object?[]);

    private static Dictionary<string, Result> Run(Type type, Rig rig)
    {
        Dictionary<string, Result> results = [];
        Result? skippedSetup = null;
        foreach (Case test in Cases(type))
        {
            Result result = results[test.Name] = skippedSetup ?? Run(test, rig);
            skippedSetup = test.Kind == "Setup" && result.Verdict == Verdict.Skipped ? result : skippedSetup;
        }

        return results;
    }

    private static Result Run(Case test, Rig rig)
    {
        if (test.Row?.Any(value => value is not (null or string) && !value.GetType().IsPrimitive) == true)
        {
            return new Result(Verdict.Failed, new NotSupportedException("A DataRow on a board holds only numbers, characters, booleans and strings. Pass an int and cast it."));
        }

        try
        {
            // Closed over null, which is the 'this' that a board gives an instance method.
            Type signature = Expression.GetDelegateType([.. test.Method.GetParameters().Select(parameter => parameter.ParameterType), test.Method.ReturnType]);
            Delegate call = test.Method.IsStatic ? test.Method.CreateDelegate(signature) : test.Method.CreateDelegate(signature, null);
            MethodInfo invoke = signature.GetMethod(nameof(Action.Invoke))!;
            return rig.RunFor(Limit, () => invoke.Invoke(call, BindingFlags.DoNotWrapExceptions, null, test.Row, null))
                ? new Result(Verdict.Passed, null)
                : new Result(Verdict.Failed, new TimeoutException($"The test waits for ever, or takes more than {Limit.TotalMinutes} simulated minutes."));
        }
        catch (Exception thrown)
        {
            return new Result(thrown.GetType().Name == "SkipTestException" ? Verdict.Skipped : Verdict.Failed, thrown);
        }
    }

    public sealed record Result(Verdict Verdict, Exception? Thrown);

    private sealed record Case(string Name, string Kind, MethodInfo Method, object?[]? Row);
}
