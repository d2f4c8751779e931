namespace System.Device.I2c
{
    public class I2cDevice : IDisposable
    {
        private readonly object _device;

        public I2cDevice(I2cConnectionSettings settings)
        {
            ConnectionSettings = settings;
            _device = I2cNative.Open(settings.BusId, settings.DeviceAddress, (int)settings.BusSpeed);
        }

        public I2cConnectionSettings ConnectionSettings { get; }

        public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

        public byte ReadByte()
        {
            byte[] one = new byte[1];
            Read(one);
            return one[0];
        }

        public I2cTransferResult Read(SpanByte buffer) => WriteRead(default, buffer);

        public I2cTransferResult WriteByte(byte value) => Write(new[] { value });

        public I2cTransferResult Write(SpanByte buffer) => WriteRead(buffer, default);

        public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) =>
            new((I2cTransferStatus)I2cNative.Transfer(_device, writeBuffer, readBuffer, out int transferred), transferred);

        public void Dispose() => I2cNative.Close(_device);
    }
}
