namespace NfLcd.Cli.Tests;

public sealed class RootTests
{
    [Fact]
    public void No_arguments_show_the_help() => Assert.Contains("nf-lcd [", ToolRun.Of().AssertSucceeded().Out);

    [Fact]
    public void An_id_is_found_in_any_case() => Assert.Equal("spi4", Ids.Find("bus", "SPI4", ["spi3", "spi4"]));

    [Fact]
    public void A_mistyped_id_lists_the_valid_ones() => Assert.Equal(
        "There is no bus 'spi'. Choose from: spi3, spi4.",
        Assert.Throws<UsageException>(() => Ids.Find("bus", "spi", ["spi3", "spi4"])).Message);

    [Fact]
    public void An_error_stays_on_one_line() => ToolRun.Of("two\nlines").AssertRefused("no command 'two lines'");
}
