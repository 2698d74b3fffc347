package io.wattpath.studies;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a study measured.
 *
 * @param measured the headline, in a sentence
 * @param caveat what a hollow point means
 */
record Findings(List<Row> rows, List<Panel> panels, String measured, String caveat) {
    static final String BLOCKED = "Hollow points: some traffic is blocked, so they do not compare fairly.";

    /** No cell holds a user's text, a comma or a quote, so none needs escaping. */
    String csv() {
        List<String> columns = rows.get(0).columns();
        return Stream.concat(
                        Stream.of(columns),
                        rows.stream().map(row -> columns.stream().map(row::text).toList()))
                .map(cells -> String.join(",", cells) + "\n")
                .collect(Collectors.joining());
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
