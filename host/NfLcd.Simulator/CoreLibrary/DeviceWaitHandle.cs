using NfLcd.Simulator.Execution;

namespace NfLcd.Simulator.CoreLibrary;

[Replaces("System.Threading.WaitHandle")]
public abstract class DeviceWaitHandle(bool initialState, bool resetsItself)
{
    private bool _isSet = initialState;

    public static bool WaitAll(DeviceWaitHandle[] handles) => WaitAll(handles, Timeout.Infinite, false);

    public static bool WaitAll(DeviceWaitHandle[] handles, int milliseconds, bool exitContext)
    {
        bool signalled = Wait(milliseconds, () => handles.All(handle => handle._isSet));
        if (signalled)
        {
            Array.ForEach(handles, handle => handle.Take());
        }

        return signalled;
    }

    public static int WaitAny(DeviceWaitHandle[] handles) => WaitAny(handles, Timeout.Infinite, false);

    public static int WaitAny(DeviceWaitHandle[] handles, int milliseconds, bool exitContext)
    {
        if (!Wait(milliseconds, () => handles.Any(handle => handle._isSet)))
        {
            return WaitHandle.WaitTimeout;
        }

        int index = Array.FindIndex(handles, handle => handle._isSet);
        handles[index].Take();
        return index;
    }

    public bool WaitOne() => WaitAll([this]);

    public bool WaitOne(int milliseconds, bool exitContext) => WaitAll([this], milliseconds, exitContext);

    public bool Set()
    {
        _isSet = true;
        return true;
    }

    public bool Reset()
    {
        _isSet = false;
        return true;
    }

    private static bool Wait(int milliseconds, Func<bool> condition) => Cpu.Current.Scheduler.Wait(Cpu.Current.Scheduler.Deadline(milliseconds), condition);

    private void Take() => _isSet = !resetsItself;
}
