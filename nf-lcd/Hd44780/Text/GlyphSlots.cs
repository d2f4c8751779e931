using System;

namespace NfLcd
{
    /// <summary>Shares the slots of CGRAM between the user's glyphs and the characters that the ROM lacks.</summary>
    /// <remarks>Slots are given out at the flush, so only what is on the screen together competes for them.</remarks>
    internal sealed class GlyphSlots
    {
        internal readonly CharacterSet Characters;

        /// <summary>The number of slots: 8, or 4 with the tall font.</summary>
        internal readonly int Count;

        /// <summary>True if the next flush must look at the slots.</summary>
        internal bool Stale;

        private readonly Hd44780Commands _commands;

        // The cell that each slot draws, or 0.
        private readonly short[] _held = new short[8];

        // A bit for each slot.
        private int _reserved, _unsent;

        internal GlyphSlots(Hd44780Module module, Hd44780Commands commands)
        {
            _commands = commands;
            Characters = new CharacterSet(module.Rom);
            Count = module.TallFont ? 4 : 8;
        }

        /// <summary>Gets the rows of a glyph, the cursor's included.</summary>
        internal int Height => Count == 8 ? 8 : 11;

        /// <summary>Gets the bytes of CGRAM from one slot to the next.</summary>
        internal int Stride => Hd44780Commands.GlyphBytes / Count;

        /// <summary>Gives a slot to the user, or takes it back if there are no rows.</summary>
        internal void Reserve(int slot, byte[] rows)
        {
            _held[slot] = 0;
            _reserved &= ~(1 << slot);
            if (rows != null)
            {
                _reserved |= 1 << slot;
                Array.Copy(rows, 0, _commands.Glyphs, Take(slot, ~slot), rows.Length);
            }

            _unsent |= 1 << slot;
            Stale = true;
        }

        /// <summary>Finds slots for the drawn characters among the cells, and tells whether any slot has changed.</summary>
        internal bool Assign(short[] cells)
        {
            // The first pass marks the slots that are still needed; the second gives out the rest.
            int used = _reserved;
            bool lacking = true;
            for (int pass = 0; pass < 2 && lacking; pass++)
            {
                lacking = false;
                foreach (int cell in cells)
                {
                    if (cell <= CharacterSet.FirstDrawn)
                    {
                        int slot = Find(cell);
                        if (slot < 0 && pass == 1)
                        {
                            // From the top, since users count their own slots from 0.
                            for (slot = Count - 1; slot >= 0 && (used & (1 << slot)) != 0; slot--)
                            {
                            }

                            if (slot >= 0)
                            {
                                Characters.Draw(cell, _commands.Glyphs, Take(slot, cell));
                            }
                        }

                        lacking |= slot < 0;
                        used |= slot < 0 ? 0 : 1 << slot;
                    }
                }
            }

            // A character that went without gets the first slot that falls free.
            Stale = lacking || _unsent != 0;
            return _unsent != 0;
        }

        /// <summary>Sends the slots that have changed.</summary>
        internal void Load()
        {
            for (int slot = 0; slot < Count; slot++)
            {
                if ((_unsent & (1 << slot)) != 0)
                {
                    _commands.WriteGlyphs(slot * Stride, (slot * Stride) + Height);
                }
            }

            _unsent = 0;
        }

        /// <summary>Returns the character code that shows a cell.</summary>
        internal int CodeOf(int cell)
        {
            if (cell >= 0 || (cell > CharacterSet.FirstDrawn && ~cell >= 8))
            {
                return cell < 0 ? ~cell : cell;
            }

            // The tall font ignores the lowest bit of a code.
            int slot = Find(cell);
            return slot >= 0 ? slot * 8 / Count : Characters.Fallback(cell);
        }

        private int Find(int cell)
        {
            int slot = Count - 1;
            while (slot >= 0 && _held[slot] != cell)
            {
                slot--;
            }

            return slot;
        }

        /// <summary>Blanks a slot for a cell, and returns its address.</summary>
        private int Take(int slot, int cell)
        {
            _held[slot] = (short)cell;
            _unsent |= 1 << slot;
            Array.Clear(_commands.Glyphs, slot * Stride, Stride);
            return slot * Stride;
        }
    }
}
