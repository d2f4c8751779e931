using System;
using nanoFramework.TestFramework;

namespace NfLcd.Tests.Hd44780
{
    [TestClass]
    public static class GlyphTests
    {
        [DataRow(0, "¥→←°äöüñµΩπ÷█ｱﾝ", "5C7E7FDFE1EFF5EEE4F4F7FDFFB1DD")]
        [DataRow(1, "\\~ÅÆåæöÿ°ЖжАΩ→♥", "5C7EC5C6E5E6F6FFB08282419A1A9D")]
        public static void CharactersOfTheRomTakeNoSlot(int rom, string text, string codes)
        {
            var bench = new Bench(new Hd44780Module(16, 2) { Rom = (Hd44780Rom)rom });
            bench.Lcd.Write(text);
            bench.Lcd.Flush();
            for (int i = 0; i < text.Length; i++)
            {
                Assert.AreEqual(codes.Substring(2 * i, 2), bench.Panel.GetCode(i, 0).ToString("X2"));
            }
        }

        [TestMethod]
        public static void PrivateUseCharactersAreRawCodes()
        {
            var bench = new Bench();
            bench.Lcd.Write("\uF05C\uF0F8");
            bench.Sends("C80 D5C DF8", bench.Lcd.Flush);
        }

        [TestMethod]
        public static void WhatTheRomLacksIsDrawn()
        {
            var bench = new Bench();
            bench.Lcd.Write("\\ ~ É Å € ç");
            bench.Shows(
                0,
                0,
                ".......................#.......###........###..........",
                "#.....................#........#.#.......#.............",
                ".#.........#........#####......###......####.......###.",
                "..#.......#.#.#.....#.........#...#......#........#....",
                "...#.........#......####......#####.....####......#....",
                "....#...............#.........#...#......#........#...#",
                "....................#####.....#...#.......###......###.",
                "...................................................##..");
        }

        [TestMethod]
        public static void ABackslashReplacesAYenSign()
        {
            var bench = new Bench();
            bench.Lcd.Write('¥');
            bench.Lcd.Flush();
            bench.Lcd.Write(0, 0, "\\");
            bench.Shows(0, 0, ".....", "#....", ".#...");
        }

        [TestMethod]
        public static void TheNinthFallsBackUntilASlotIsFree()
        {
            var bench = new Bench();
            bench.Lcd.Write("àáâãèéêëÉàÉ");
            bench.Reads("₇₆₅₄₃₂₁₀E₇E", "");
            bench.Lcd.Write(1, 0, "-");
            bench.Reads("₇-₅₄₃₂₁₀₆₇₆", "");
            bench.Shows(8, 0, "...#.", "..#..", "#####");
        }

        [TestMethod]
        public static void EightNewCharactersTakeOverFromEightOld()
        {
            var bench = new Bench();
            bench.Lcd.Write("àáâãèéêë");
            bench.Lcd.Flush();
            bench.Lcd.Write(0, 0, "ÀÁÂÃÈÉÊË");
            bench.Reads("₇₆₅₄₃₂₁₀", "");
            bench.Shows(7, 0, ".#.#.", ".....", "#####");
        }

        [TestMethod]
        public static void AGlyphIsSentOnce()
        {
            var bench = new Bench();
            bench.Lcd.Write('é');
            bench.Lcd.Flush();
            bench.Lcd.Clear();
            bench.Lcd.Write("éé");
            bench.Sends("C81 D07", bench.Lcd.Flush);
        }

        [TestMethod]
        public static void AReservedSlotIsLeftAloneUntilReleased()
        {
            var bench = new Bench();
            bench.Lcd.Write("àáâãèéêë");
            bench.Lcd.Flush();
            char box = bench.Lcd.DefineGlyph(0, new byte[] { 31, 17, 17, 17, 17, 17, 31 });
            bench.Lcd.Write(box + "x");
            bench.Reads("₇₆₅₄₃₂₁e₀x", "");
            bench.Shows(8, 0, "#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", ".....");
            bench.Lcd.ReleaseGlyph(0);
            bench.Reads("₇₆₅₄₃₂₁₀?x", "");
            bench.Shows(7, 0, ".#.#.", ".....", ".###.");
        }

        [TestMethod]
        public static void BadGlyphsAreRefused()
        {
            var bench = new Bench();
            Type range = typeof(ArgumentOutOfRangeException);
            bench.Refuses(range, () => bench.Lcd.DefineGlyph(-1, new byte[8]));
            bench.Refuses(range, () => bench.Lcd.DefineGlyph(8, new byte[8]));
            bench.Refuses(range, () => bench.Lcd.DefineGlyph(0, new byte[6]));
            bench.Refuses(range, () => bench.Lcd.DefineGlyph(0, new byte[9]));
            bench.Refuses(range, () => bench.Lcd.DefineGlyph(0, new byte[] { 0, 0, 0, 0, 0, 0, 0, 32 }));
            bench.Refuses(range, () => bench.Lcd.ReleaseGlyph(8));
            bench.Refuses(typeof(ArgumentNullException), () => bench.Lcd.DefineGlyph(0, null));
        }
    }
}
