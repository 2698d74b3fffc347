package io.wattpath.studies;

import io.wattpath.planner.network.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A plot's scale: round limits that take in the data, and ticks between them. */
record Axis(double low, double high, double step, boolean logarithmic) {
    private static final int TICKS = 5;

    /** A linear axis takes in 0, so that no difference looks larger than it is. */
    static Axis covering(double[] values, boolean logarithmic) {
        double[] shown = Arrays.stream(values)
                .map(value -> logarithmic ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .toArray();
        double min = Arrays.stream(shown).min().orElse(0);
        double max = Arrays.stream(shown).max().orElse(0);
        if (logarithmic) {
            return new Axis(Math.floor(min), Math.floor(max) + 1, 1, true);
        }
        double span = Math.max(max, 0) - Math.min(min, 0);
        double rough = (span > 0 ? span : 1) / TICKS;
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = unit * (rough > 6 * unit ? 10 : rough > 3 * unit ? 5 : rough > 1.4 * unit ? 2 : 1);
        double low = step * Math.floor(Math.min(min, 0) / step);
        return new Axis(low, Math.max(low + step, step * Math.ceil(Math.max(max, 0) / step)), step, false);
    }

    /** For hours since a midnight: ticks fall on round times of the clock, or on midnights. */
    static Axis ofHours(double[] hours) {
        double min = Arrays.stream(hours).min().orElse(0);
        double max = Arrays.stream(hours).max().orElse(0);
        double rough = (max - min) / 8;
        double step = DoubleStream.of(0.25, 0.5, 1, 2, 3, 6, 12)
                .filter(round -> round >= rough)
                .findFirst()
                .orElse(24 * Math.ceil(rough / 24));
        double low = step * Math.floor(min / step);
        return new Axis(low, Math.max(low + step, step * Math.ceil(max / step - 1e-9)), step, false);
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                .mapToObj(tick -> (Math.round(low / step) + tick) * step)
                .map(tick -> logarithmic ? Math.pow(10, tick) : tick)
                .toList();
    }

    static String label(double tick) {
        return Text.number(tick);
    }
}
