using NfLcd.Demo;
using static NfLcd.Bench.GraphicWorkloads;

namespace NfLcd.Bench
{
    /// <summary>The ST7529's work.</summary>
    internal static class GreyWorkloads
    {
        internal static Workload Create(string name, St7529Display lcd)
        {
            string text = FifteenGlyphs;
            Font font = Fonts.Fixed6x10();
            int grid = lcd.SnapToGrid(3);
            Image image = name == "flush.full" ? Noise.GreyImage(160, 160) : name.StartsWith("image") ? Noise.GreyImage(96, 96) : null;
            return name switch
            {
                "flush.full" => Flushing(lcd, () => lcd.DrawImage(0, 0, image)),

                // Off the grid, where a glyph takes three groups.
                "flush.glyph" => Flushing(lcd, () => lcd.DrawText(grid + 1, 40, "W", font, Grey.Dark, Grey.Blank)),
                "flush.corners" => Flushing(lcd, () =>
                {
                    lcd.DrawText(0, 0, "W", font, Grey.Dark, Grey.Blank);
                    lcd.DrawText(154, 150, "W", font, Grey.Dark, Grey.Blank);
                }),
                "clear" => Drawing(lcd, () => lcd.Clear(16)),
                "fill" => Drawing(lcd, () => lcd.FillRectangle(1, 1, 100, 100, 20)),
                "text.aligned" => Drawing(lcd, () => lcd.DrawText(grid, 3, text, font, Grey.Dark, Grey.Blank)),
                "text.any" => Drawing(lcd, () => lcd.DrawText(grid + 1, 3, text, font, Grey.Dark, Grey.Blank)),
                "image" => Drawing(lcd, () => lcd.DrawImage(grid, 3, image)),
                "image.any" => Drawing(lcd, () => lcd.DrawImage(grid + 1, 3, image)),
                _ => GraphicWorkloads.Create(name, lcd),
            };
        }

        internal static Workload Create(string name, St7529BandDisplay lcd)
        {
            Dashboard dashboard = new Dashboard();
            Scene scene = dashboard.Draw;
            return name == "band.dashboard" ? new Workload(lcd, dashboard.Advance, () => lcd.Draw(scene)) : throw Workload.Unknown(name);
        }
    }
}
