using System.Device.Gpio;

namespace NfLcd
{
    /// <summary>The data line test of a graphic controller.</summary>
    internal sealed class GraphicLineTest : DataLineTest
    {
        private readonly GraphicController _controller;

        private GraphicLineTest(GraphicController controller)
        {
            _controller = controller;
        }

        /// <summary>Returns what is wrong, or null. It leaves the controller in any state.</summary>
        internal static string Run(GraphicController controller)
        {
            GraphicLineTest test = new GraphicLineTest(controller);
            return controller.Bus is ParallelBus bus ? test.Run(bus.Data) : controller.Answers(test) ? null : "Wrong answers.";
        }

        /// <summary>Reads a byte, and tells whether it is the one expected.</summary>
        internal bool Reads(bool isData, int expected)
        {
            int value = _controller.Bus.Read(isData);
            SeenLow |= ~value;
            return value == expected;
        }

        // An open line can pass by luck, but it follows the pull.
        protected override bool Answers() => _controller.Answers(this) && ReadStatus(PinMode.InputPullUp) == ReadStatus(PinMode.InputPullDown);

        protected override int ReadStatus(PinMode pull)
        {
            ParallelBus bus = (ParallelBus)_controller.Bus;
            bus.SelectChip(1);
            int status = bus.ReadWithPull(false, pull);
            bus.SelectChip(0);
            return status;
        }
    }
}
