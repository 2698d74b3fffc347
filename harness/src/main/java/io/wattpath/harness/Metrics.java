package io.wattpath.harness;

import java.util.Arrays;
import java.util.List;

/** One scrape, in Prometheus's text format. */
public record Metrics(String text) {
    /** The values of a metric's series that have all the labels, each given as {@code name="value"}. */
    public List<Double> values(String metric, String... labels) {
        return text.lines()
                .filter(line -> line.startsWith(metric + "{") || line.startsWith(metric + " "))
                .filter(line -> Arrays.stream(labels).allMatch(line::contains))
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                .toList();
    }

    public double sum(String metric, String... labels) {
        return values(metric, labels).stream().mapToDouble(Double::doubleValue).sum();
    }
}
