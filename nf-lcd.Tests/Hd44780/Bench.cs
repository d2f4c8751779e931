using System;
using nanoFramework.TestFramework;
using NfLcd.Emulator;

namespace NfLcd.Tests.Hd44780
{
    /// <summary>An open display on an emulated module.</summary>
    internal sealed class Bench
    {
        internal Bench(int columns = 16, int rows = 2)
            : this(new Hd44780Module(columns, rows))
        {
        }

        internal Bench(Hd44780Module module, bool eightBit = false, bool canRead = true)
        {
            Panel = new Hd44780Panel(new Hd44780Glass
            {
                Columns = module.Columns,
                Rows = module.Rows,
                Split = module.SplitRow,
                TallCells = module.TallFont,
                Rom = module.Rom == Hd44780Rom.A02 ? Hd44780RomCode.A02 : Hd44780RomCode.A00,
            });
            Bus = new PanelBus(Panel, eightBit, canRead);
            Lcd = new Hd44780Display(module, Bus);
        }

        internal Hd44780Panel Panel { get; }

        internal Hd44780Chip Chip => Panel.GetChip(0);

        internal PanelBus Bus { get; }

        internal Hd44780Display Lcd { get; }

        /// <summary>Flushes, then asserts as <see cref="Holds"/> does.</summary>
        internal void Reads(params string[] rows)
        {
            Lcd.Flush();
            Holds(rows);
        }

        /// <summary>Asserts the text of every row, less the spaces at its end.</summary>
        internal void Holds(params string[] rows)
        {
            Assert.AreEqual(Panel.Rows, rows.Length);
            for (int row = 0; row < rows.Length; row++)
            {
                Assert.AreEqual(rows[row], Panel.GetText(row).TrimEnd(' '));
            }

            Assert.IsNull(Panel.FirstBreach, Panel.FirstBreach);
        }

        /// <summary>Flushes, then asserts the dots from a cell's top left corner.</summary>
        internal void Shows(int column, int row, params string[] dots)
        {
            Lcd.Flush();
            for (int y = 0; y < dots.Length; y++)
            {
                Assert.AreEqual(dots[y], Panel.GetDots(column * 5, (row * 8) + y, dots[y].Length));
            }
        }

        /// <summary>Asserts the bytes that a call sends.</summary>
        internal void Sends(string bytes, Action call)
        {
            Bus.Logs = true;
            call();
            Bus.Logs = false;
            Assert.AreEqual(bytes, Bus.TakeLog());
        }

        /// <summary>Asserts that a call throws before anything is sent.</summary>
        internal void Refuses(Type exception, Action call)
        {
            int strobes = Bus.Strobes;
            Assert.ThrowsException(exception, call);
            Assert.AreEqual(strobes, Bus.Strobes);
        }
    }
}
