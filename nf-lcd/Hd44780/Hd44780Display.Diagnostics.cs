using System.Runtime.CompilerServices;

namespace NfLcd
{
    // Reads, and help with a first connection.
    public sealed partial class Hd44780Display
    {
        /// <summary>Reads the busy flag and the address counter, which rests on the cursor. R/W must be wired.</summary>
        /// <returns>The flag in bit 7, and the address below it.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public int ReadStatus()
        {
            BeginRead();
            int status = _commands.Bus.Read(_commands.MoveTo(CursorIndex()), false);
            End();
            return status;
        }

        /// <summary>Reads a cell from the controller. R/W must be wired.</summary>
        /// <param name="column">The column, from 0.</param>
        /// <param name="row">The row, from 0.</param>
        /// <returns>Its character code.</returns>
        /// <exception cref="System.TimeoutException">The controller stays busy.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public byte ReadCell(int column, int row)
        {
            Check(column, row, 1, 1);
            BeginRead();
            byte code = _commands.ReadData(_commands.MoveTo(_buffer.IndexOf(column, row)));
            End();
            return code;
        }

        /// <summary>Reads a slot of CGRAM from the controller. R/W must be wired.</summary>
        /// <param name="slot">The slot.</param>
        /// <returns>Its rows, as for <see cref="DefineGlyph"/>.</returns>
        /// <exception cref="System.TimeoutException">The controller stays busy.</exception>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public byte[] ReadGlyph(int slot)
        {
            GlyphSlots slots = _buffer.Slots;
            int address = CheckSlot(slot) * Hd44780Commands.GlyphBytes / slots.Count;
            byte[] rows = new byte[slots.Height];
            BeginRead();
            _commands.SeekGlyph(address);
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i] = (byte)(_commands.ReadData(0) & 31);
            }

            End();
            return rows;
        }

        /// <summary>Tests the connection, then restores the picture. R/W must be wired.</summary>
        /// <param name="report">Null if all is well; otherwise the fault. On the board's own pins it names a stuck, open or swapped data line.</param>
        /// <returns>True if all is well.</returns>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public bool SelfTest(out string report)
        {
            BeginRead();
            report = new Hd44780SelfTest(_commands).Run();
            Recover();
            return report == null;
        }

        /// <summary>
        /// Shows a pattern in which each wrong setting looks different. A row starts and ends with its number, from 1,
        /// with the alphabet between. The first has "°Ω€" in place of "abc": two from the ROM, one from CGRAM.
        /// </summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void ShowTestPattern()
        {
            ClearDisplay();
            for (int row = 0; row < Rows; row++)
            {
                for (int column = 0; column < Columns; column++)
                {
                    Set(column, row, column == 0 || column == Columns - 1 ? '1' + row : row == 0 && column < 4 ? "°Ω€"[column - 1] : 'a' + ((column - 1) % 26));
                }
            }

            Flush();
        }

        private void BeginRead()
        {
            if (!_commands.Bus.CanRead && !_disposed)
            {
                throw Guard.WriteOnly();
            }

            Begin();
        }
    }
}
