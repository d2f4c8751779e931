namespace NfLcd.Simulator.CoreLibrary;

[Replaces("System.Threading.ManualResetEvent")]
public sealed class DeviceManualResetEvent(bool initialState) : DeviceWaitHandle(initialState, resetsItself: false);
