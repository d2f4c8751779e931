using System.Device.Gpio;
using NfLcd.Simulator.Modules;
using NfLcd.Simulator.Tests.Modules;

namespace NfLcd.OutsideDriver.Tests;

/// <summary>Microsoft's GPIO on a bench. A pin's number is its <see cref="Line"/>.</summary>
internal sealed class BenchGpioDriver(Bench bench) : GpioDriver
{
    // The driver waits in real time, which the bench must not see, so a pin call takes as long as any wait between two strobes.
    // Its own waits would not do: it gives Clear 1.52 ms, and the C1602-17 takes 1.64.
    private const long PinCall = 5 * Bench.Millisecond;

    private readonly Bench _bench = bench.Wait(50 * Bench.Millisecond);

    protected override int PinCount => Enum.GetValues<Line>().Length;

    protected override void Write(int pinNumber, PinValue value) => _bench.Set((Line)pinNumber, value == PinValue.High, PinCall);

    protected override void OpenPin(int pinNumber)
    {
    }

    protected override void ClosePin(int pinNumber) => _bench.Module.Release((Line)pinNumber, _bench.Now);

    protected override void SetPinMode(int pinNumber, PinMode mode) => Write(pinNumber, PinValue.Low);

    protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode == PinMode.Output;

    protected override PinValue Read(int pinNumber) => throw new NotSupportedException();

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
}
