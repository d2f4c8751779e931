using NfLcd.Simulator.Modules;

namespace NfLcd.Simulator.Tests;

public sealed class GlassAssertTests
{
    private static readonly Glass Sample = new(4, 2, [0, 31, 16, 0, 0, 0, 0, 1], Tint.Grey);

    [Fact]
    public void A_difference_is_shown_as_three_pictures()
    {
        GlassAssert.Shows(Sample, ".#g", "...1");

        Assert.Equal(
            "2 dots differ, the first at (2, 0). Expected, actual and differences, from (0, 0):\n.##. | .#g. | ..X.\n.... | ...1 | ...X",
            Assert.Throws<SimulatorAssertionException>(() => GlassAssert.Shows(Sample, ".##")).Message);
    }

    [Fact]
    public void A_picture_that_could_never_match_is_refused()
    {
        Assert.Throws<ArgumentException>(() => GlassAssert.Shows(Sample, "....."));
        Assert.Throws<ArgumentException>(() => GlassAssert.Shows(Sample, "X"));
        Assert.Throws<SimulatorAssertionException>(() => GlassAssert.Same(Sample, new Glass(2, 4, Sample.Dots.AsSpan(), Tint.Grey)));
    }

    [Fact]
    public void Rows_that_are_left_out_must_be_blank()
    {
        var glass = new Glass(1, 1, [0], Tint.Grey, new CellGrid(3, 1, 1, ["ab ", "c  "]));
        GlassAssert.Reads(glass, "ab", "c");

        Assert.Equal("Expected:\n|ab |\n|   |\nActual:\n|ab |\n|c  |", Assert.Throws<SimulatorAssertionException>(() => GlassAssert.Reads(glass, "ab")).Message);
    }
}
