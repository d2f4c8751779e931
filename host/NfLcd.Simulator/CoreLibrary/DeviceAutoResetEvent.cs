namespace NfLcd.Simulator.CoreLibrary;

[Replaces("System.Threading.AutoResetEvent")]
public sealed class DeviceAutoResetEvent(bool initialState) : DeviceWaitHandle(initialState, resetsItself: true);
