package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A figure that may depend on frequency. It is read by straight lines, and is level beyond its ends. */
public final class ByFrequency {
    private final NavigableMap<Double, Double> byThz;

    private ByFrequency(NavigableMap<Double, Double> byThz) {
        this.byThz = byThz;
    }

    public static ByFrequency level(double value) {
        return new ByFrequency(new TreeMap<>(Map.of(0.0, value)));
    }

    /** Values at even steps from one edge of a band to the other. */
    static ByFrequency across(Passband band, List<Double> values) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < values.size(); i++) {
            points.put(band.fromThz() + band.widthGhz() / 1000 * i / Math.max(1, values.size() - 1), values.get(i));
        }
        return points.isEmpty() ? level(0) : new ByFrequency(points);
    }

    /**
     * Reads a number, an object with a list of frequencies and one of values, or a list of points.
     *
     * @param names what a point's value may be called
     */
    static ByFrequency read(Value given, double min, double max, String... names) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        if (given.isList()) {
            given.items()
                    .forEach(point -> points.put(
                            GnpyJson.thz(point.get("frequency")), GnpyJson.number(point.first(names), min, max)));
        } else if (given.isObject()) {
            List<Value> frequencies = given.get("frequency").required().items();
            List<Value> values = given.first(names).required().items();
            if (frequencies.size() != values.size() || values.isEmpty()) {
                given.error("has " + frequencies.size() + " frequencies and " + values.size() + " values");
            }
            for (int i = 0; i < Math.min(frequencies.size(), values.size()); i++) {
                points.put(GnpyJson.thz(frequencies.get(i)), GnpyJson.number(values.get(i), min, max));
            }
        } else {
            return level(GnpyJson.number(given, min, max));
        }
        return points.isEmpty() ? level(Double.NaN) : new ByFrequency(points);
    }

    double at(double thz) {
        Map.Entry<Double, Double> below = byThz.floorEntry(thz);
        Map.Entry<Double, Double> above = byThz.higherEntry(thz);
        if (below == null || above == null) {
            return Objects.requireNonNull(below == null ? above : below).getValue();
        }
        double share = (thz - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }

    /** Its least and greatest value in a band. */
    DoubleSummaryStatistics over(Passband band) {
        return DoubleStream.concat(
                        DoubleStream.of(at(band.fromThz()), at(band.toThz())),
                        byThz.subMap(band.fromThz(), band.toThz()).values().stream()
                                .mapToDouble(Double::doubleValue))
                .summaryStatistics();
    }

    ByFrequency times(double factor) {
        NavigableMap<Double, Double> points = new TreeMap<>(byThz);
        points.replaceAll((thz, value) -> value * factor);
        return new ByFrequency(points);
    }
}
