using System.Device.Gpio;
using System.Diagnostics;
using NfLcd.Simulator.Modules;
using NfLcd.Simulator.Tests.Modules;

namespace NfLcd.OutsideDriver.Tests;

/// <summary>Microsoft's GPIO on a bench. A pin's number is its <see cref="Line"/>.</summary>
internal sealed class BenchGpioDriver(Bench bench) : GpioDriver
{
    // The driver waits in real time, so the bench's clock follows the real one. It also counts on slow pins, and on a module that has long been powered.
    private const long PinCall = 20 * Bench.Microsecond;

    private readonly Bench _bench = bench.Wait(50 * Bench.Millisecond);
    private long _lastCall = Stopwatch.GetTimestamp();

    protected override int PinCount => Enum.GetValues<Line>().Length;

    protected override void Write(int pinNumber, PinValue value)
    {
        long now = Stopwatch.GetTimestamp();
        _bench.Wait((long)Stopwatch.GetElapsedTime(_lastCall, now).TotalNanoseconds).Set((Line)pinNumber, value == PinValue.High, PinCall);
        _lastCall = now;
    }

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
