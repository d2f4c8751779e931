using System;
using System.Collections;

namespace NfLcd
{
    /// <summary>A vendor's init listing as data, for <see cref="St7529Module.InitSequence"/>. Its voltage and power are checked when a display opens.</summary>
    public sealed class St7529Sequence
    {
        /// <summary>Each step is a wait in milliseconds, or a byte array: the bank, the opcode, its parameters.</summary>
        internal readonly ArrayList Steps = new ArrayList();

        private byte _bank;

        /// <summary>Adds a command, to be sent byte for byte.</summary>
        /// <param name="opcode">The opcode.</param>
        /// <param name="parameters">Its parameters.</param>
        /// <returns>This sequence.</returns>
        /// <exception cref="ArgumentException">The command writes the EEPROM or steps the trim, or sets power or voltage with the wrong number of parameters.</exception>
        public St7529Sequence Command(byte opcode, params byte[] parameters)
        {
            Guard.NotNull(parameters, nameof(parameters));
            byte[] step = new byte[parameters.Length + 2];
            step[0] = _bank;
            step[1] = opcode;
            Array.Copy(parameters, 0, step, 2, parameters.Length);
            if (opcode == ((int)St7529Command.EepromWrite & 0xFF) || (opcode & ~1) == (int)St7529Command.VolumeUp
                || (_bank == 0 && (opcode == 0x81 ? parameters.Length != 2 : opcode == 0x20 && parameters.Length != 1)))
            {
                throw new ArgumentException("A sequence cannot hold FC, D6 or D7 (add trim steps to 81), or a 20 or 81 of the wrong length.");
            }

            if ((opcode & ~1) == (int)St7529Command.BasicBank)
            {
                _bank = (byte)(opcode & 1);
            }

            Steps.Add(step);
            return this;
        }

        /// <summary>Adds a wait, which is never shorter than asked.</summary>
        /// <param name="milliseconds">The time, 0 to 10,000.</param>
        /// <returns>This sequence.</returns>
        public St7529Sequence Wait(int milliseconds)
        {
            Steps.Add(Guard.Range(milliseconds, 0, 10_000, nameof(milliseconds)));
            return this;
        }

        /// <summary>Gives a step as the command that it is. It matches none if it has the wrong number of parameters.</summary>
        internal static St7529Command CommandOf(byte[] step) => (St7529Command)(step[1] | (step[0] << 8) | (((step.Length - 2) & 15) << 12));

        /// <summary>Packs a step's first four parameters, the first one lowest.</summary>
        internal static int ParametersOf(byte[] step)
        {
            int parameters = 0;
            for (int i = step.Length - 1; i >= 2; i--)
            {
                parameters = (parameters << 8) | step[i];
            }

            return parameters;
        }
    }
}
