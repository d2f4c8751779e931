namespace NfLcd
{
    // Which pins can give a scan clock.
    public partial class Board
    {
        partial void ObjectToClock(Signal signal, int pin, bool opening, ref string objection)
        {
            if (signal != Signal.LcdClock || objection != null || RoutesPins)
            {
                return;
            }

            byte[] timer = TimerOf(pin);
            if (timer == null)
            {
                objection = "the firmware has no PWM there";
                return;
            }

            // Creating a channel restarts its timer with the other channels off, which would leave DC on the first glass.
            foreach (Wiring other in _open)
            {
                if (opening && TimerOf(other[Signal.LcdClock]) == timer)
                {
                    objection = "its timer clocks another display";
                }
            }
        }

        private byte[] TimerOf(int pin)
        {
            foreach (byte[] timer in _timers)
            {
                foreach (int served in timer)
                {
                    if (served == pin)
                    {
                        return timer;
                    }
                }
            }

            return null;
        }
    }
}
