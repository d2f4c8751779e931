namespace NfLcd.Demo
{
    /// <summary>The demo's first screen.</summary>
    internal static class TitleScreen
    {
        internal static void Draw(Canvas canvas)
        {
            canvas.Clear();
            if (canvas.Height > 32)
            {
                DrawGrey(canvas);
            }
            else
            {
                DrawMono(canvas);
            }
        }

        private static void DrawMono(Canvas canvas)
        {
            canvas.FillRoundedRectangle(0, 0, 70, 32, 5);
            canvas.DrawText(35, 2, "nf-lcd", Fonts.Fixed10x20(), Grey.Blank, alignment: TextAlignment.Center);
            canvas.DrawText(35, 22, "nanoFramework", Fonts.Fixed5x7(), Grey.Blank, alignment: TextAlignment.Center);
            canvas.DrawText(97, 1, "SED1520", Fonts.Fixed6x10(), alignment: TextAlignment.Center);
            canvas.DrawText(97, 12, "122 × 32", Fonts.Fixed5x7(), alignment: TextAlignment.Center);
            canvas.DrawCircle(80, 26, 5);
            canvas.FillArc(80, 26, 5, -90, 130);
            canvas.DrawTriangle(90, 31, 102, 31, 96, 21);
            for (int bar = 0; bar < 4; bar++)
            {
                canvas.FillRectangle(106 + (bar * 4), 30 - (bar * 3), 3, 2 + (bar * 3));
            }
        }

        private static void DrawGrey(Canvas canvas)
        {
            for (int y = 0; y < 38; y += 2)
            {
                canvas.FillRectangle(0, y, 160, 2, 31 - (y / 5));
            }

            canvas.DrawText(80, 3, "nf-lcd", Fonts.Fixed10x20(), Grey.Blank, alignment: TextAlignment.Center);
            canvas.DrawText(80, 24, "for .NET nanoFramework", Fonts.Fixed6x10(), 4, alignment: TextAlignment.Center);

            // A ball: ever smaller and lighter discs, moving toward the light.
            canvas.FillEllipse(42, 107, 27, 5, 6);
            for (int radius = 30; radius > 0; radius -= 2)
            {
                int inward = 30 - radius;
                canvas.FillCircle(38 - (inward * 2 / 5), 77 - (inward * 2 / 5), radius, radius);
            }

            canvas.DrawText(80, 43, "ST7529", Fonts.Fixed10x20());
            canvas.DrawText(80, 64, "160 × 160\n32 greys", Fonts.Fixed6x10(), 22);
            canvas.FillRoundedRectangle(79, 87, 76, 25, 5, 6);
            canvas.DrawText(117, 90, "21.5°C", Fonts.Fixed10x20(), alignment: TextAlignment.Center);

            for (int grey = Grey.Blank; grey <= Grey.Dark; grey++)
            {
                canvas.FillRectangle(grey * 5, 122, 5, 24, grey);
            }

            canvas.DrawLine(0, 121, 159, 121);
            canvas.DrawLine(0, 146, 159, 146);
            canvas.DrawText(1, 150, "0", Fonts.Fixed5x7());
            canvas.DrawText(83, 150, "16", Fonts.Fixed5x7(), alignment: TextAlignment.Center);
            canvas.DrawText(160, 150, "31", Fonts.Fixed5x7(), alignment: TextAlignment.Right);
        }
    }
}
