namespace NfLcd
{
    /// <summary>A line between a board and a module.</summary>
    public enum Signal
    {
        /// <summary>Data line 0.</summary>
        D0,

        /// <summary>Data line 1.</summary>
        D1,

        /// <summary>Data line 2.</summary>
        D2,

        /// <summary>Data line 3.</summary>
        D3,

        /// <summary>Data line 4.</summary>
        D4,

        /// <summary>Data line 5.</summary>
        D5,

        /// <summary>Data line 6.</summary>
        D6,

        /// <summary>Data line 7.</summary>
        D7,

        /// <summary>A0 or RS: low for a command, high for data.</summary>
        RegisterSelect,

        /// <summary>XCS, CS1, or the latch of a 74HC595.</summary>
        ChipSelect,

        /// <summary>CS2: the right-hand chip.</summary>
        ChipSelect2,

        /// <summary>/WR on the 80-series bus.</summary>
        Write,

        /// <summary>/RD on the 80-series bus. Without it, tie /RD high.</summary>
        Read,

        /// <summary>R/W on the 68-series bus and on character modules. Without it, tie R/W low.</summary>
        ReadWrite,

        /// <summary>E, or E1 where there are two.</summary>
        Enable,

        /// <summary>E2: the second chip.</summary>
        Enable2,

        /// <summary>RST, RESET or RES.</summary>
        Reset,

        /// <summary>CL: the scan clock of a SED1520 module without an oscillator. It needs a PWM pin.</summary>
        LcdClock,

        /// <summary>The gate or base of a backlight transistor; high is on.</summary>
        Backlight,

        /// <summary>The SPI bus's SCK.</summary>
        SpiClock,

        /// <summary>The SPI bus's MOSI.</summary>
        SpiMosi,

        /// <summary>The SPI bus's MISO. The firmware claims a pin for it; leave that pin unconnected.</summary>
        SpiMiso,

        /// <summary>The I2C bus's SDA.</summary>
        I2cData,

        /// <summary>The I2C bus's SCL.</summary>
        I2cClock,
    }
}
