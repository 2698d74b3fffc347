package io.wattpath.formats.traffic;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A square matrix with a row for each source and a column for each destination. */
final class MatrixTable {
    private static final Set<String> NO_TRAFFIC = Set.of("", "-", "–", "—", "x", "X");

    private final Sheet sheet;
    private final NodeNames nodes;
    private final ImportOptions options;
    private final Findings findings;

    MatrixTable(Sheet sheet, NodeNames nodes, ImportOptions options, Findings findings) {
        this.sheet = sheet;
        this.nodes = nodes;
        this.options = options;
        this.findings = findings;
    }

    /** The first row that mostly names nodes, above a row that starts with one. */
    Optional<Sheet.Row> header() {
        List<Sheet.Row> top = sheet.top();
        for (int i = 0; i + 1 < top.size(); i++) {
            List<String> names = top.get(i).filled();
            long known = names.stream()
                    .filter(name -> nodes.find(name).isPresent())
                    .distinct()
                    .count();
            boolean hasRates = names.stream()
                    .anyMatch(name ->
                            Numbers.looksNumeric(name) && nodes.find(name).isEmpty());
            boolean startsWithNode = nodes.find(top.get(i).text(0)).isPresent();
            if (known >= 2 && 2 * known >= names.size() && !hasRates && (!startsWithNode || lacksCorner(top.get(i)))) {
                return Optional.of(top.get(i));
            }
        }
        return Optional.empty();
    }

    /** Whether the sheet is nothing but a rate for each pair of the network's nodes. */
    boolean isBare() {
        int size = nodes.ids().size();
        return sheet.rows().size() == size
                && IntStream.range(0, size).allMatch(i -> {
                    Sheet.Row row = sheet.rows().get(i);
                    return row.size() == size
                            && row.filled().stream().allMatch(Numbers::looksNumeric)
                            && row.text(i).matches("0?([.,]0*)?([eE]\\+0+)?");
                });
    }

    void readBare(DemandList demands) {
        findings.warn("the matrix names no nodes, so rows and columns are taken in the network's order");
        List<String> ids = nodes.ids();
        Map<Integer, String> targets = new TreeMap<>();
        Map<Sheet.Row, String> sources = new LinkedHashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            targets.put(i, ids.get(i));
            sources.put(sheet.rows().get(i), ids.get(i));
        }
        readCells(sources, targets, Optional.empty(), demands);
    }

    void read(Sheet.Row header, DemandList demands) {
        List<Sheet.Row> rows = Table.body(sheet, header, findings);
        int shift = nodes.find(header.text(0)).isPresent() ? 1 : 0;
        int labels = rows.stream().mapToInt(MatrixTable::firstFilled).min().orElse(0);
        Map<Integer, String> targets = new TreeMap<>();
        for (int column = labels + 1; column < header.size() + shift; column++) {
            String name = header.text(column - shift);
            int at = column;
            boolean holdsRates = rows.stream().anyMatch(row -> Numbers.looksNumeric(row.text(at)));
            if (!name.isEmpty() && nodes.find(name).isEmpty() && (Sheet.namesTotal(name) || !holdsRates)) {
                findings.unused(sheet.place("columns"), name);
            } else if (!name.isEmpty()
                    || rows.stream().anyMatch(row -> !row.text(at).isEmpty())) {
                label(name, header.line(), "column " + (column + 1), targets.values())
                        .ifPresent(id -> targets.put(at, id));
            }
        }
        Map<Sheet.Row, String> sources = new LinkedHashMap<>();
        for (Sheet.Row row : rows) {
            if (row.size() > header.size() + shift) {
                findings.error(
                        row.line(), "", "has " + row.size() + " cells under a header of " + (header.size() + shift));
            }
            label(row.text(labels), row.line(), "column " + (labels + 1), sources.values())
                    .ifPresent(id -> sources.put(row, id));
        }
        Optional<BigDecimal> factor = new Header(shift == 0 ? header.text(labels) : "")
                .factor(Quantity.RATE)
                .or(() -> Table.titleUnit(sheet, header, findings));
        readCells(sources, targets, factor, demands);
    }

    private void readCells(
            Map<Sheet.Row, String> sources,
            Map<Integer, String> targets,
            Optional<BigDecimal> factor,
            DemandList demands) {
        Numbers numbers = new Numbers(
                sheet,
                sources.keySet().stream()
                        .flatMap(row -> targets.keySet().stream().map(row::cell)),
                options);
        Set<List<String>> filled = new HashSet<>();
        sources.forEach((row, from) -> targets.forEach((column, to) -> {
            Sheet.Cell cell = row.cell(column);
            if (NO_TRAFFIC.contains(cell.text())) {
                return;
            }
            double gbps = numbers.read(
                    cell,
                    Quantity.RATE,
                    factor.orElse(BigDecimal.ONE),
                    cause -> findings.error(row.line(), sheet.place(to), cause));
            demands.add(row.line(), from, to, gbps);
            if (gbps > 0 && !from.equals(to)) {
                filled.add(List.of(from, to));
                if (factor.isEmpty() && Numbers.lacksUnit(cell)) {
                    findings.warn("the matrix names no unit, so it is taken as Gb/s");
                }
            }
        }));
        if (filled.size() > 1
                && filled.stream().noneMatch(pair -> filled.contains(List.of(pair.get(1), pair.get(0))))) {
            findings.warn("no pair has traffic both ways; fill in the other half of the matrix if it should");
        }
    }

    private Optional<String> label(String name, int line, String column, Collection<String> earlier) {
        Optional<String> id = nodes.find(name, cause -> findings.error(line, sheet.place(column), cause));
        if (id.filter(earlier::contains).isPresent()) {
            findings.error(line, sheet.place(column), "\"" + name + "\" is listed twice");
            return Optional.empty();
        }
        return id;
    }

    /** R writes a header with no cell above the row names. */
    private boolean lacksCorner(Sheet.Row header) {
        return sheet.top().stream()
                        .anyMatch(row -> row.line() > header.line()
                                && row.size() == header.size() + 1
                                && nodes.find(row.text(0)).isPresent())
                && header.filled().stream().allMatch(name -> nodes.find(name).isPresent());
    }

    private static int firstFilled(Sheet.Row row) {
        return IntStream.range(0, row.size())
                .filter(column -> !row.text(column).isEmpty())
                .findFirst()
                .orElse(0);
    }
}
