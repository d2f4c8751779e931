namespace NfLcd.Emulator
{
    /// <summary>The two character ROMs. The shapes are written to resemble the real ones, not read from a chip, so details may differ.</summary>
    internal sealed class Hd44780Rom
    {
        private const int GlyphRows = 11;

        private readonly bool _european;

        // Sixteen codes are unpacked at a time, when one of them is first shown.
        private readonly byte[][] _pages = new byte[16][];

        internal Hd44780Rom(Hd44780RomCode rom) => _european = rom == Hd44780RomCode.A02;

        internal char GetCharacter(int code) => _european ? EuropeanCharacter(code) : JapaneseCharacter(code);

        /// <summary>Gets five dots, the leftmost in bit 4.</summary>
        internal int GetRow(int code, int row)
        {
            int page = code >> 4;
            _pages[page] ??= Unpack(_european ? EuropeanShapes(page) : JapaneseShapes(page));
            return _pages[page][((code & 15) * GlyphRows) + row];
        }

        private static char JapaneseCharacter(int code) => code switch
        {
            0x5C => '¥',
            0x7E => '→',
            0x7F => '←',
            >= 0x20 and < 0x7E => (char)code,
            0xDF => '°',
            >= 0xA1 and < 0xDF => (char)(0xFF61 + code - 0xA1),

            // E9 and F8, a raised -1 and an x with a bar, have no single character; ¹ and ẋ keep a row at one character a cell.
            >= 0xE0 => "αäβεμσρg√¹jˣ¢Ⱡñöpqθ∞ΩüΣπẋy千万円÷ █"[code - 0xE0],
            _ => ' ',
        };

        private static char EuropeanCharacter(int code) => code switch
        {
            < 0x20 => "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"[code - 0x10],
            >= 0x7F and < 0xC0 => "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ⍾θΩδ∞♥ε∩‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿"[code - 0x7F],
            _ => (char)code,
        };

        // A shape is a word with one base-32 digit (0 to 9, A to V) for each row from the top. Blank rows at the bottom are left out.
        private static string JapaneseShapes(int page) => page switch
        {
            0x2 => "0 4444004 AAA AAVAVAA 4FKE5U4 OP248J3 CIK8LID C48 2488842 8422248 04LEL4 044V44 0000C48 000V 00000CC 01248G",
            0x3 => "EHJLPHE 4C4444E EH1248V V2421HE 26AIV22 VGU11HE 68GUHHE V124888 EHHEHHE EHHF12C 0CC0CC 0CC0C48 248G842 00V0V 8421248 EH12404",
            0x4 => "EH1DLLE EHHHVHH UHHUHHU EHGGGHE SIHHHIS VGGUGGV VGGUGGG EHGNHHF HHHVHHH E44444E 72222IC HIKOKIH GGGGGGV HRLLHHH HHPLJHH EHHHHHE",
            0x5 => "UHHUGGG EHHHLID UHHUKIH FGGE11U V444444 HHHHHHE HHHHHA4 HHHLLLA HHA4AHH HHHA444 V1248GV E88888E HAV4V44 E22222E 4AH 000000V",
            0x6 => "842 00E1FHF GGMPHHU 00EGGHE 11DJHHF 00EHVGE 698S888 0FHHF1E GGMPHHH 40C444E 20622IC GGIKOKI C44444E 00QLLHH 00MPHHH 00EHHHE",
            0x7 => "00UHUGG 00DJF11 00MPGGG 00EGE1U 88S8896 00HHHJD 00HHHA4 00HHLLA 00HA4AH 00HHF1E 00V248V 2448442 4444444 8442448 042V24 048V84",
            0xA => "0 0000SKS 7444 000444S 0000G84 000CC 0V1V124 00V1648 0024CK4 004VH16 000V44V 002V6AI 008V9A8 000E22V 00U2U2U 000LL16",
            0xB => "000V V156448 124CK44 4VHH124 0V4444V 2V26AI2 8V9999I 4V4V444 0F9H12C 8FI2224 0V1111V AVAA248 0O1P12S 0V124AH 8V9A887 0HH912C",
            0xC => "0F9L32C 2S4V448 0LLL124 E0V4448 888CA88 44V448G 0E0000V 0V1A4AG 4V24EL4 2222248 042HHHH GGVGGGF 0V1112C 08K211 4V44LL4 0V11A42",
            0xD => "0E0E0E1 048GHV1 011A4AG 0V8V887 88V9A88 0E2222V 0V1V11V E0V1124 IIII248 04KKLLM 0GGHIKO 0VHHHHV 0VHH124 0O0112S 4I8 SKS",
            0xE => "009LIID A0E1FHF 00EHUHUGGG 00EGCHE 00HHHJTGGG 00FKIHE 0069HHUGGG 00FHHHF11E 00744K8 02Q2 20622222IC 0K8K 04EKLE4 88S8S8F E0MPHHH A0EHHHE",
            0xF => "00MPHHUGGG 00DJHHF111 0EHVHHE 000BLQ 00EHHAR A0HHHJD VG848GV 00VAAAJ V0HA4AH 00HHHHF11E 01U4V44 00V8F9H 00VLVHH 040V04 0 VVVVVVVVVV",
            _ => string.Empty,
        };

        private static string EuropeanShapes(int page) => page switch
        {
            0x1 => "8CEFEC8 26EUE62 9IR R9I 4EV04EV VE40VE4 0EVVVE 1159V84 4EL4444 4444LE4 042V24 048V84 248420V 842480V 044EEV 0VEE44",
            0x5 => "UHHUGGG EHHHLID UHHUKIH FGGE11U V444444 HHHHHHE HHHHHA4 HHHLLLA HHA4AHH HHHA444 V1248GV E88888E 0G8421 E22222E 4AH 000000V",
            0x7 => "00UHUGG 00DJF11 00MPGGG 00EGE1U 88S8896 00HHHJD 00HHHA4 00HHLLA 00HA4AH 00HHF1E 00V248V 2448442 4444444 8442448 008L2 4AHHHV",
            0x8 => "VHGUHHU F559HVHH LLLELLL U11611U HHJLPHH A4HJLPHH F5555L9 VHHHHHH HHHA48G HHHHHHV1 HHHF111 0LLLLLV 0LLLLLV1 O88E99E HHHPLLP EH171HE",
            0x9 => "009LIID 46554SS VHGGGGG 00VAAAJ VG848GV 00FIIIC 75755RR 01EK442 4EEEV4 EHHVHHE 0EHHHAR 694AHHE 000BLQ 0AVVVE4 00EGCHE EHHHHHH",
            0xA => "RRRRRRR 4004444 04EKLE4 688S89M 0HEAEH HAV4V44 4440444 694A4IC 254V44K8 EHLNLHE E1FHF0V 05AKA5 ILLTLLI FHHF59H EHTRTHE 48C",
            0xB => "CIIC 44V440V CI48U S2C2S SISGINI3 00HHHJTG FJJF333 000CC 00AHLLA 8O88S EHHHE0V 0KA5AK HIKAMF2 HIKBH23 O8P9BF1 4048GHE",
            0xC => "84EHVHH 24EHVHH 4AEHVHH DIEHVHH A0EHVHH 4AEHHVHH 7CKNSKN EHGGHE26 84VGUGV 24VGUGV 4AVGUGV A0VGUGV 84E444E 24E444E 4AE444E A0E444E",
            0xD => "E99T99E DIHPLJH 84EHHHE 24EHHHE 4AEHHHE DIEHHHE A0EHHHE 0HA4AH E4ELE4E 84HHHHE 24HHHHE 4A0HHHE A0HHHHE 24HA444 O8E9E8S 699E99M",
            0xE => "84E1FHF 24E1FHF 4AE1FHF DIE1FHF A0E1FHF EAE1FHF 00Q5FKB 00EGHE4C 84EHVGE 24EHVGE 4AEHVGE A0EHVGE 840C44E 240C44E 4A0C44E A00C44E",
            0xF => "K8K2FHE DI0MPHH 840EHHE 240EHHE 4A0EHHE DI0EHHE 0A0EHHE 040V04 024ELE48 84HHHJD 24HHHJD 4A0HHJD A0HHHJD 24HHF1E C46564E A0HHF1E",
            _ => JapaneseShapes(page),
        };

        private static byte[] Unpack(string shapes)
        {
            byte[] rows = new byte[16 * GlyphRows];
            int at = 0;
            int glyph = 0;
            foreach (char digit in shapes.ToCharArray())
            {
                if (digit == ' ')
                {
                    at = ++glyph * GlyphRows;
                }
                else
                {
                    rows[at++] = (byte)(digit <= '9' ? digit - '0' : digit - 'A' + 10);
                }
            }

            return rows;
        }
    }
}
