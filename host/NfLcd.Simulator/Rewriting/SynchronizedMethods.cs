using Mono.Cecil;
using Mono.Cecil.Cil;
using NfLcd.Simulator.CoreLibrary;

namespace NfLcd.Simulator.Rewriting;

/// <summary>Has a method marked <c>MethodImplOptions.Synchronized</c> take the board's lock. .NET's own would block the only thread that may run.</summary>
internal static class SynchronizedMethods
{
    public static void Wrap(MethodDefinition method)
    {
        ModuleDefinition module = method.Module;
        MethodBody body = method.Body;
        Instruction[] Call(string name) =>
        [
            method.IsStatic ? Instruction.Create(OpCodes.Ldstr, method.DeclaringType.FullName) : Instruction.Create(OpCodes.Ldarg_0),
            Instruction.Create(OpCodes.Call, module.ImportReference(typeof(Platform).GetMethod(name))),
        ];

        VariableDefinition? result = method.ReturnType.MetadataType == MetadataType.Void ? null : new VariableDefinition(method.ReturnType);
        Instruction[] release = [.. Call(nameof(Platform.Exit)), Instruction.Create(OpCodes.Endfinally)];
        Instruction end = result is null ? Instruction.Create(OpCodes.Nop) : Instruction.Create(OpCodes.Ldloc, result);
        List<Instruction> wrapped = [.. Call(nameof(Platform.Enter))];
        foreach (Instruction instruction in body.Instructions)
        {
            wrapped.Add(instruction);
            if (instruction.OpCode == OpCodes.Ret)
            {
                (instruction.OpCode, instruction.Operand) = (result is null ? OpCodes.Nop : OpCodes.Stloc, result);
                wrapped.Add(Instruction.Create(OpCodes.Leave, end));
            }
        }

        foreach (ExceptionHandler handler in body.ExceptionHandlers)
        {
            handler.HandlerEnd ??= release[0];
        }

        body.ExceptionHandlers.Add(
            new ExceptionHandler(ExceptionHandlerType.Finally) { TryStart = body.Instructions[0], TryEnd = release[0], HandlerStart = release[0], HandlerEnd = end });
        if (result is not null)
        {
            body.Variables.Add(result);
        }

        wrapped.AddRange([.. release, end, Instruction.Create(OpCodes.Ret)]);
        body.Instructions.Clear();
        wrapped.ForEach(body.Instructions.Add);
        method.IsSynchronized = false;
    }
}
