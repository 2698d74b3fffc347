package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of two ends and a length with no header. The topologies of reinforcement-learning gyms put the number of nodes
 * and the number of links before them, and some number each row.
 */
record BareLinks(Sheet sheet, List<Integer> counts, int countsLine, int width) {
    private static final Column NUMBER = Column.text("row", "");

    static Optional<BareLinks> find(Sheet sheet) {
        if (isEdgeList(sheet)) {
            return Optional.of(
                    new BareLinks(sheet, List.of(), sheet.rows().get(0).line(), 2));
        }
        List<Integer> counts = new ArrayList<>();
        int skipped = 0;
        for (Sheet.Row row : sheet.top()) {
            List<String> words = words(row);
            if (counts.size() + words.size() > 2 || !words.stream().allMatch(word -> word.matches("\\d{1,6}"))) {
                break;
            }
            words.forEach(word -> counts.add(Integer.valueOf(word)));
            skipped++;
        }
        List<Sheet.Row> rows = sheet.rows().subList(skipped, sheet.rows().size());
        Sheet body = sheet.withRows(
                counts.isEmpty()
                        ? rows
                        : rows.stream()
                                .map(row -> Sheet.Row.ofTexts(row.line(), words(row)))
                                .toList());
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        int width = body.rows().get(0).size();
        boolean numbered = width == 4 && !counts.isEmpty() && countsRows(body);
        return (width == 3 || numbered)
                        && (!counts.isEmpty() || body.top().stream().allMatch(row -> row.size() == width))
                        && Numbers.looksNumeric(body.rows().get(0).text(width - 1))
                ? Optional.of(new BareLinks(body, counts, sheet.rows().get(0).line(), width))
                : Optional.empty();
    }

    /** The table, once the draft has the nodes in the order of their numbers and the counts are seen to be right. */
    Table table(Draft draft, ImportOptions options, Findings findings) {
        List<String> names = sheet.rows().stream()
                .flatMap(row -> Stream.of(row.text(width / 4), row.text(width / 4 + 1)))
                .distinct()
                .toList();
        if (names.stream().allMatch(name -> name.matches("\\d{1,6}"))) {
            names.stream()
                    .sorted(Comparator.comparing(Integer::valueOf))
                    .forEach(name -> draft.node(countsLine, name, name, Double.NaN, Double.NaN));
        }
        int rows = sheet.rows().size();
        if (counts.size() == 2 && rows != counts.get(1) && rows != 2 * counts.get(1)) {
            findings.error(countsLine, "", "counts " + counts.get(1) + " links, but lists " + rows);
        } else if (!counts.isEmpty() && names.size() > counts.get(0)) {
            findings.error(countsLine, "", "counts " + counts.get(0) + " nodes, but its links name " + names.size());
        } else if (!counts.isEmpty() && names.size() < counts.get(0)) {
            findings.warn("counts " + counts.get(0) + " nodes; those that no link names are left out");
        }
        List<Column> columns = List.of(NUMBER, Column.FROM, Column.TO, LinkRows.KM);
        return Table.bare(sheet, columns.subList(1 - width / 4, Math.min(4, width + 1)), options, findings);
    }

    /** Two names on each line, the first of which is no header, or only looks like one as {@code A B} does. */
    private static boolean isEdgeList(Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows();
        if (!sheet.name().isEmpty() || rows.size() < 2 || rows.stream().anyMatch(row -> row.size() != 2)) {
            return false;
        }
        List<String> first = rows.get(0).filled();
        return rows.stream().skip(1).anyMatch(row -> row.filled().stream().anyMatch(first::contains))
                && rows.stream().skip(1).noneMatch(row -> row.filled().equals(first));
    }

    private static boolean countsRows(Sheet body) {
        List<Sheet.Row> top = body.top();
        return IntStream.rangeClosed(0, 1)
                .anyMatch(first -> IntStream.range(0, top.size())
                        .allMatch(i -> top.get(i).text(0).equals(String.valueOf(first + i))));
    }

    /** Such files mix tabs and spaces. */
    private static List<String> words(Sheet.Row row) {
        return row.size() >= 3
                ? row.filled()
                : List.of(String.join(" ", row.filled()).split(" ", 10));
    }
}
