using System;

namespace NfLcd
{
    /// <summary>
    /// The 2 kHz square wave on a SED1520 module's CL pin. It must come from hardware, such as a PWM channel:
    /// while it stands still, the glass has DC on it. Board profiles bring their own.
    /// </summary>
    public abstract class ScanClock : IDisposable
    {
        /// <summary>Starts the wave.</summary>
        public abstract void Start();

        /// <summary>Stops the wave. The display calls this only in power save.</summary>
        public abstract void Stop();

        /// <summary>Releases the pin. The display calls it once.</summary>
        public abstract void Dispose();
    }
}
