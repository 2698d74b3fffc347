package io.wattpath.studies;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One plot of a study. */
record Panel(String xLabel, String yLabel, boolean logarithmic, List<Series> series) {
    /** @param caveat whether the point is drawn hollow, for the reason that the study gives */
    record Point(double x, double y, boolean caveat) {}

    record Series(String name, List<Point> points) {
        static Series of(String name, List<Row> rows, String x, ToDoubleFunction<Row> y, Predicate<Row> caveat) {
            return new Series(
                    name,
                    rows.stream()
                            .map(row -> new Point(row.number(x), y.applyAsDouble(row), caveat.test(row)))
                            .toList());
        }
    }
}
