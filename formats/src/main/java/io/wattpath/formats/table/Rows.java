package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows of a sheet that count: no totals, notes or repeated headers, and only those that the user wants. */
final class Rows {
    private Rows() {}

    static List<Sheet.Row> under(Sheet sheet, Sheet.Row header, ImportOptions options, Findings findings) {
        List<Sheet.Row> rows = new ArrayList<>(sheet.rows());
        Set<List<Sheet.Cell>> heads = sheet.top().stream()
                .filter(row -> row.line() <= header.line() && row.size() > 1)
                .map(Sheet.Row::cells)
                .collect(Collectors.toSet());
        rows.removeIf(row -> row.line() <= header.line() || heads.contains(row.cells()));
        rows.removeIf(row ->
                row.cells().stream().allMatch(cell -> cell.text().chars().allMatch(c -> c == '-')));
        while (!rows.isEmpty() && (rows.get(rows.size() - 1).isNote(header) || endsInSums(rows))) {
            findings.unused(
                    "totals and notes on lines",
                    String.valueOf(rows.remove(rows.size() - 1).line()));
        }
        rows.stream()
                .filter(Sheet.Row::isTotal)
                .forEach(row -> findings.unused("totals and notes on lines", String.valueOf(row.line())));
        rows.removeIf(Sheet.Row::isTotal);
        for (String name : options.all(Hint.FILL_DOWN)) {
            for (int index : Columns.find(header, name)) {
                fillDown(rows, index);
                findings.applied(Hint.FILL_DOWN, name);
            }
        }
        return visible(sheet, rows, options, findings);
    }

    /** The rows that {@code --where} keeps; adds the columns that it names to {@code asked}. */
    static List<Sheet.Row> wanted(
            Sheet.Row header, List<Sheet.Row> rows, Set<Integer> asked, ImportOptions options, Findings findings) {
        Map<Integer, Set<String>> values = new HashMap<>();
        for (String hint : options.all(Hint.WHERE)) {
            String[] sides = hint.split("=", 2);
            for (int index : Columns.find(header, sides[0])) {
                values.computeIfAbsent(index, key -> new HashSet<>()).add(NodeNames.fold(sides[1]));
                findings.applied(Hint.WHERE, hint);
            }
        }
        asked.addAll(values.keySet());
        List<Sheet.Row> kept = rows.stream()
                .filter(row -> values.entrySet().stream()
                        .allMatch(column -> column.getValue().contains(NodeNames.fold(row.text(column.getKey())))))
                .toList();
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw findings.fatal(header.line(), "no row has " + String.join(" and ", options.all(Hint.WHERE)));
        }
        return kept;
    }

    /** Whether a row holds nothing but the units of the header above it. */
    static boolean holdsUnits(Sheet.Row row) {
        return row.filled().stream().allMatch(text -> text.equals("-") || isUnit(text))
                && row.filled().stream().anyMatch(text -> text.length() > 1);
    }

    /** A header that takes two rows, such as {@code Traffic} over {@code 2027} and {@code 2030}, as one. */
    static Sheet.Row joined(Sheet.Row upper, Sheet.Row lower) {
        return new Sheet.Row(
                lower.line(),
                IntStream.range(0, Math.max(upper.size(), lower.size()))
                        .mapToObj(i -> {
                            String below = lower.text(i);
                            return below.equals(upper.text(i)) || below.equals("-")
                                    ? upper.cell(i)
                                    : Sheet.Cell.of(upper.text(i) + " "
                                            + (isUnit(below) ? "(" + unbracketed(below) + ")" : below));
                        })
                        .toList());
    }

    /** Whether the last row holds nothing but the sums of the columns above it, with no word that says so. */
    private static boolean endsInSums(List<Sheet.Row> rows) {
        Sheet.Row last = rows.get(rows.size() - 1);
        List<Sheet.Row> above = rows.subList(0, rows.size() - 1);
        return above.size() > 1
                && last.text(0).isEmpty()
                && last.text(1).isEmpty()
                && IntStream.range(0, last.size())
                        .filter(index -> !last.text(index).isEmpty())
                        .allMatch(index -> {
                            double sum = above.stream()
                                    .mapToDouble(row ->
                                            Decimals.parse(row.text(index).replace(',', '.')))
                                    .filter(Double::isFinite)
                                    .sum();
                            double stated = Decimals.parse(last.text(index).replace(',', '.'));
                            return !last.cell(index).fault().isEmpty() || Math.abs(sum - stated) <= 1e-6 * sum;
                        });
    }

    private static boolean isUnit(String text) {
        return Quantity.isUnit(unbracketed(text)) || unbracketed(text).matches("(?i)dB(/km)?|°|deg");
    }

    private static String unbracketed(String text) {
        return text.replaceAll("[()\\[\\]]", "");
    }

    private static void fillDown(List<Sheet.Row> rows, int index) {
        for (int i = 1; i < rows.size(); i++) {
            Sheet.Row row = rows.get(i);
            if (row.text(index).isEmpty()) {
                rows.set(i, row.with(index, rows.get(i - 1).cell(index)));
            }
        }
    }

    /** A filter hides rows that still count, and people hide or strike out those that do not. */
    private static List<Sheet.Row> visible(
            Sheet sheet, List<Sheet.Row> rows, ImportOptions options, Findings findings) {
        List<Sheet.Row> hidden = rows.stream().filter(Sheet.Row::hidden).toList();
        Optional<String> choice = options.last(Hint.HIDDEN_ROWS);
        if (!hidden.isEmpty() && choice.isEmpty()) {
            findings.error(
                    hidden.get(0).line(),
                    sheet.place("rows "
                            + Findings.some(hidden.stream()
                                    .map(row -> String.valueOf(row.line()))
                                    .toList())),
                    "are hidden or struck out; say whether they count with --hidden-rows read or skip");
        }
        if (choice.equals(Optional.of("skip"))) {
            rows.removeIf(Sheet.Row::hidden);
        }
        return rows;
    }
}
