namespace NfLcd
{
    /// <summary>The ratio of the drive voltages, which must suit the glass.</summary>
    public enum St7529Bias
    {
        /// <summary>1/14.</summary>
        OneIn14 = 0,

        /// <summary>1/13.</summary>
        OneIn13 = 1,

        /// <summary>1/12.</summary>
        OneIn12 = 2,

        /// <summary>1/11.</summary>
        OneIn11 = 3,

        /// <summary>1/10.</summary>
        OneIn10 = 4,

        /// <summary>1/9.</summary>
        OneIn9 = 5,

        /// <summary>1/7.</summary>
        OneIn7 = 6,

        /// <summary>1/5.</summary>
        OneIn5 = 7,
    }
}
