using System;
using nanoFramework.TestFramework;
using NfLcd.Emulator;

namespace NfLcd.Tests.Emulator
{
    /// <summary>Talks to a panel in hex: commands are parted by commas, and each is followed by its data.</summary>
    internal static class Listing
    {
        /// <summary>The CG160160B's initialisation, as its datasheet lists it.</summary>
        public const string Clover = "30,94,D1,20 03,81 2C 03,CA 00 27 00,A7,BB 02,BC 00 00 02,75 00 9F,15 10 45,31,32 00 01 00,34,30,AF";

        public static void Send(Panel panel, string listing)
        {
            foreach (string command in listing.Split(','))
            {
                string[] bytes = command.Split(' ');
                for (int i = 0; i < bytes.Length; i++)
                {
                    panel.Write(i > 0, (byte)Convert.ToInt32(bytes[i], 16));
                }
            }
        }

        public static string ReadData(Panel panel, int count)
        {
            string text = string.Empty;
            for (int i = 0; i < count; i++)
            {
                text += " " + panel.Read(true).ToString("X2");
            }

            return text.Substring(1);
        }

        public static void AssertShows(Panel panel, int x, int y, string rows)
        {
            foreach (string row in rows.Split(' '))
            {
                Assert.AreEqual(row, panel.GetDots(x, y++, row.Length));
            }

            Assert.IsNull(panel.FirstBreach, panel.FirstBreach);
        }

        /// <summary>Asserts that a listing makes one report, of a kind, that says something.</summary>
        public static void AssertReports(Panel panel, string listing, int kind, string says)
        {
            string reports = string.Empty;
            panel.OnBreach = (found, cause) => reports += (int)found + " " + cause + "\n";
            Send(panel, listing);
            Assert.StartsWith(kind + " ", reports, reports);
            Assert.Contains(says, reports, reports);
            Assert.AreEqual(reports.Length - 1, reports.IndexOf('\n'), reports);
            Assert.AreEqual(kind == (int)BreachKind.Warning ? 0 : 1, panel.BreachCount);
        }
    }
}
