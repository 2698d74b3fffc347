package io.wattpath.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"999.5|0|1,000", "-123|0|-123", "-1234567.891|2|-1,234,567.89", "-0.004|2|0.00"})
    void numbersAreRoundedAndGrouped(double value, int decimals, String text) {
        assertThat(Figures.fixed(value, decimals)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0 Gb/s", "0.025|0.025 Gb/s", "100.04|100 Gb/s", "1200.5|1,200.5 Gb/s", "18000|18.00 Tb/s"})
    void ratesTakeAFittingUnit(double gbps, String text) {
        assertThat(Figures.rate(gbps)).isEqualTo(text);
    }
}
