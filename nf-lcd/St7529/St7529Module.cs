namespace NfLcd
{
    /// <summary>What an ST7529 module's glass needs. A display reads it once, when it opens.</summary>
    public sealed class St7529Module : DisplayModule
    {
        // Named fields, because the name of an automatic one costs flash.
        private int _width = 160;
        private int _height = 160;
        private int _firstSegment;
        private bool _mirrorX;
        private bool _mirrorY;
        private St7529CommonScan _commonScan;
        private St7529Bias _bias;
        private double _volts = 13;
        private double _minVolts = 4;
        private double _maxVolts = 18;
        private bool _hasBooster = true;
        private bool _hasParallelBus = true;
        private bool _readsEeprom;
        private St7529Sequence _initSequence;

        /// <summary>Describes a module of your own. It starts as 160x160 on the first segments, at 13 V, with a booster.</summary>
        /// <param name="name">The name that error messages use.</param>
        public St7529Module(string name)
            : base(name)
        {
        }

        /// <inheritdoc/>
        public override BusKind UsualBus => BusKind.Spi4;

        /// <summary>Gets or sets the width in pixels, 16 to 255.</summary>
        public int Width { get => _width; set => _width = value; }

        /// <summary>Gets or sets the height in pixels: a multiple of 4, 8 to 160.</summary>
        public int Height { get => _height; set => _height = value; }

        /// <summary>Gets or sets the column offset: the lowest SEG output that the glass is on.</summary>
        public int FirstSegment { get => _firstSegment; set => _firstSegment = value; }

        /// <summary>Gets or sets a value indicating whether the lowest SEG output is at the right.</summary>
        public bool MirrorX { get => _mirrorX; set => _mirrorX = value; }

        /// <summary>Gets or sets a value indicating whether the first scanned line is at the bottom.</summary>
        public bool MirrorY { get => _mirrorY; set => _mirrorY = value; }

        /// <summary>Gets or sets the order in which each half of the rows is scanned.</summary>
        public St7529CommonScan CommonScan { get => _commonScan; set => _commonScan = value; }

        /// <summary>Gets or sets the bias.</summary>
        public St7529Bias Bias { get => _bias; set => _bias = value; }

        /// <summary>Gets or sets the drive voltage V0 to start with, which sets the contrast.</summary>
        public double Volts { get => _volts; set => _volts = value; }

        /// <summary>Gets or sets the lowest V0 that the contrast may be set to.</summary>
        public double MinVolts { get => _minVolts; set => _minVolts = value; }

        /// <summary>Gets or sets the highest V0 that the contrast may be set to. The controller's own limit, 18 V, always holds.</summary>
        public double MaxVolts { get => _maxVolts; set => _maxVolts = value; }

        /// <summary>Gets or sets a value indicating whether the controller makes VLCD itself. If not, it must be supplied.</summary>
        public bool HasBooster { get => _hasBooster; set => _hasBooster = value; }

        /// <summary>Gets or sets a value indicating whether the connector has the parallel bus as well as the serial one.</summary>
        public bool HasParallelBus { get => _hasParallelBus; set => _hasParallelBus = value; }

        /// <summary>Gets or sets a value indicating whether the init sequence loads the V0 trim from the EEPROM.</summary>
        public bool ReadsEeprom { get => _readsEeprom; set => _readsEeprom = value; }

        /// <summary>
        /// Gets or sets a vendor's sequence, sent as it is after each hardware reset. Its duty, scan order, voltage,
        /// power, bias and grey settings take the place of this module's.
        /// </summary>
        public St7529Sequence InitSequence { get => _initSequence; set => _initSequence = value; }

        /// <summary>Describes the Clover CG160160B: serial only, with VLCD supplied from outside.</summary>
        /// <returns>A new description, which you may change.</returns>
        public static St7529Module Cg160160B() => new St7529Module("CG160160B")
        {
            FirstSegment = 48,
            CommonScan = St7529CommonScan.ReverseFirstHalf,
            Bias = St7529Bias.OneIn14,
            Volts = 13.04,
            MinVolts = 12.35,
            MaxVolts = 13.65,
            HasBooster = false,
            HasParallelBus = false,
        };

        /// <summary>Describes the SDEC LMG-S16016001. Its datasheet leaves offset, mirroring and V0 open, so those are best guesses.</summary>
        /// <returns>A new description, which you may change.</returns>
        public static St7529Module LmgS16016001() => new St7529Module("LMG-S16016001")
        {
            MirrorX = true,
            CommonScan = St7529CommonScan.ReverseSecondHalf,
            Bias = St7529Bias.OneIn13,
            ReadsEeprom = true,
        };

        /// <inheritdoc/>
        public override bool Supports(BusKind bus) => (uint)bus <= (uint)(HasParallelBus ? BusKind.M6800 : BusKind.Spi3);

        /// <inheritdoc/>
        public override SignalUse GetUse(BusKind bus, Signal signal)
        {
            bool i8080 = bus == BusKind.I8080;
            bool parallel = i8080 || bus == BusKind.M6800;
            if (parallel && signal == (i8080 ? Signal.Read : Signal.ReadWrite))
            {
                return SignalUse.Recommended;
            }

            return signal == Signal.ChipSelect || signal == Signal.Reset || (signal == Signal.RegisterSelect && bus != BusKind.Spi3)
                || (parallel && (signal <= Signal.D7 || signal == (i8080 ? Signal.Write : Signal.Enable)))
                ? SignalUse.Required
                : SignalUse.Unused;
        }
    }
}
