namespace NfLcd
{
    // The instructions that act at once, whatever AutoFlush says.
    public sealed partial class Hd44780Display
    {
        /// <summary>Gets or sets a value indicating whether the text shows. It is kept while it does not.</summary>
        public bool DisplayOn
        {
            get => GetControl(Hd44780Commands.DisplayOn);
            set => SetControl(Hd44780Commands.DisplayOn, value);
        }

        /// <summary>Gets or sets a value indicating whether the cursor shows as an underline.</summary>
        public bool Underline
        {
            get => GetControl(Hd44780Commands.Underline);
            set => SetControl(Hd44780Commands.Underline, value);
        }

        /// <summary>Gets or sets a value indicating whether the cursor's cell blinks.</summary>
        public bool Blink
        {
            get => GetControl(Hd44780Commands.Blink);
            set => SetControl(Hd44780Commands.Blink, value);
        }

        /// <summary>Gets or sets a value indicating whether the backlight is lit, where the wiring has a line for it.</summary>
        public bool Backlight
        {
            get => GetControl(Hd44780Commands.Backlight);
            set => SetControl(Hd44780Commands.Backlight, value);
        }

        /// <summary>Blanks buffer and glass with the controller's own instruction, and does all that <see cref="Home"/> does.</summary>
        public void ClearDisplay() => Rewind(Hd44780Commands.ClearDisplay);

        /// <summary>Undoes any shift of the display, and puts the cursor at the top left.</summary>
        public void Home() => Rewind(Hd44780Commands.ReturnHome);

        /// <summary>Sets what follows each character. With either option, each is sent as it is written.</summary>
        /// <param name="rightToLeft">True to move the cursor left.</param>
        /// <param name="shiftDisplay">
        /// True to shift the display so that the cursor seems to stand still. Text then does not wrap, but runs on round
        /// its line of display RAM.
        /// </param>
        public void SetEntryMode(bool rightToLeft, bool shiftDisplay)
        {
            lock (this)
            {
                Begin();
                _commands.Entry = Hd44780Commands.EntryMode | (rightToLeft ? 0 : Hd44780Commands.Increment) | (shiftDisplay ? Hd44780Commands.ShiftOnWrite : 0);
                if (_column < 0 && !rightToLeft)
                {
                    _column = 0;
                }

                End();
            }
        }

        /// <summary>Moves the cursor along its row.</summary>
        /// <param name="cells">Cells to the right, or to the left if negative. The cursor must end on the screen.</param>
        public void ShiftCursor(int cells)
        {
            lock (this)
            {
                Check(_column + cells, _row, 1, 1);
                Begin();
                _commands.MoveTo(_buffer.IndexOf(_column < 0 ? 0 : _column % _commands.LineLength, _row));
                _commands.Step(Hd44780Commands.ShiftCursor, cells);
                _column += cells;
                End();
            }
        }

        /// <summary>Slides all rows over the glass, round the 40 cells of each line of display RAM. Positions move with the text.</summary>
        /// <param name="cells">Cells to the right, or to the left if negative.</param>
        public void ShiftDisplay(int cells)
        {
            lock (this)
            {
                Begin();
                _commands.Shift(cells);
                End();
            }
        }

        private bool GetControl(int bit) => (_commands.Control & bit) != 0;

        private void SetControl(int bit, bool set)
        {
            lock (this)
            {
                Begin();
                _commands.Control = set ? _commands.Control | bit : _commands.Control & ~bit;
                End();
            }
        }

        private void Rewind(int instruction)
        {
            lock (this)
            {
                Begin();
                if (instruction == Hd44780Commands.ClearDisplay)
                {
                    _buffer.Clear();
                    for (int i = 0; i < _commands.Shown.Length; i++)
                    {
                        _commands.Shown[i] = (byte)' ';
                    }
                }

                _column = _row = 0;
                _commands.Unshift();
                _commands.Rewind(instruction);
                End();
            }
        }
    }
}
