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

        /// <summary>True if the next flush must call <see cref="Assign"/>.</summary>
        internal bool Stale;

        private readonly Hd44780Commands _commands;

        // The cell that each slot draws, or 0. The user's glyphs are the cells ~0 to ~7.
        private readonly short[] _held = new short[8];

        internal GlyphSlots(Hd44780Module module, Hd44780Commands commands)
        {
            _commands = commands;
            Characters = new CharacterSet(module.Rom);
            Count = module.TallFont ? 4 : 8;
        }

        /// <summary>Gets the rows of a glyph, the cursor's included.</summary>
        internal int Height => Count == 8 ? 8 : 11;

        /// <summary>Gives a slot to the user, or takes it back if there are no rows.</summary>
        internal void Reserve(int slot, byte[] rows)
        {
            Stale = true;
            _held[slot] = 0;
            if (rows != null)
            {
                Load(slot, ~slot, rows);
            }
        }

        /// <summary>Finds slots for the drawn characters among the cells, and sends their glyphs.</summary>
        internal void Assign(short[] cells)
        {
            // The first pass marks the slots that are still needed; the second gives out the rest.
            int used = 0;
            bool lacking = false;
            for (int pass = 0; pass < 2; pass++)
            {
                foreach (int cell in cells)
                {
                    if (cell <= CharacterSet.FirstDrawn)
                    {
                        int slot = Find(cell);
                        if (slot < 0 && pass == 1)
                        {
                            // From the top, since users count their own slots from 0.
                            for (slot = Count - 1; slot >= 0 && ((used & (1 << slot)) != 0 || _held[slot] == ~slot); slot--)
                            {
                            }

                            lacking |= slot < 0;
                            if (slot >= 0)
                            {
                                Load(slot, cell, null);
                            }
                        }

                        used |= slot < 0 ? 0 : 1 << slot;
                    }
                }
            }

            // A character that went without gets the first slot that falls free.
            Stale = lacking;
        }

        /// <summary>Returns the character code that shows a cell that is not plain ASCII.</summary>
        internal int CodeOf(int cell)
        {
            if (cell > CharacterSet.FirstDrawn && cell < ~7)
            {
                return ~cell;
            }

            // The tall font ignores the lowest bit of a code.
            int slot = Find(cell);
            return slot >= 0 ? slot * 8 / Count : Characters.Fallback(cell);
        }

        /// <summary>Returns the slot that draws a cell, or -1.</summary>
        internal int Find(int cell)
        {
            int slot = Count - 1;
            while (slot >= 0 && _held[slot] != cell)
            {
                slot--;
            }

            return slot;
        }

        /// <summary>Fills a slot with the user's rows, or else with the cell's own glyph.</summary>
        private void Load(int slot, int cell, byte[] rows)
        {
            byte[] glyphs = _commands.Glyphs;
            int stride = Hd44780Commands.GlyphBytes / Count;
            int start = slot * stride;
            _held[slot] = (short)cell;
            Array.Clear(glyphs, start, stride);
            if (rows == null)
            {
                Characters.Draw(cell, glyphs, start);
            }
            else
            {
                Array.Copy(rows, 0, glyphs, start, rows.Length);
            }

            _commands.WriteGlyphs(start, start + stride);
        }
    }
}
