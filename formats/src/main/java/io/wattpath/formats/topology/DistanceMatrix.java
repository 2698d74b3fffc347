package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Matrix;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.planner.network.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Links as a matrix of lengths, whole or half, in which an empty cell, a dash or a 0 means no link. */
record DistanceMatrix(Matrix matrix) {
    /** Programs write such a number for "no link". */
    private static final Set<Double> UNREACHABLE = Set.of(9999.0, 99_999.0, 999_999.0, 100_000.0, 1e6, 1e9, -1.0);

    /** A matrix is known by the names that stand both along a row and down a column. */
    static Optional<DistanceMatrix> find(Sheet sheet) {
        for (Sheet.Row header : sheet.top()) {
            Set<String> across = new HashSet<>();
            header.filled().forEach(name -> across.add(NodeNames.fold(name)));
            for (int column = 0; column < Math.min(3, header.size()); column++) {
                int at = column;
                if (sheet.top().stream()
                        .filter(row -> row.line() > header.line())
                        .limit(3)
                        .noneMatch(row -> across.contains(NodeNames.fold(row.text(at))))) {
                    continue;
                }
                List<String> down = sheet.rows().stream()
                        .filter(row -> row.line() > header.line())
                        .limit(Limits.NODES + 1)
                        .map(row -> NodeNames.fold(row.text(at)))
                        .filter(name -> !name.isEmpty() && !Sheet.namesTotal(name))
                        .toList();
                Set<String> names = new HashSet<>(down);
                long shared = names.stream().filter(across::contains).count();
                boolean beginsWithName = names.contains(NodeNames.fold(header.text(at)));
                if (shared >= 2
                        && names.size() == down.size()
                        && 3 * shared >= 2L * Math.max(down.size(), across.size() - 1)
                        && (!beginsWithName || shared == header.size())) {
                    return Matrix.find(sheet, name -> names.contains(NodeNames.fold(name)))
                            .map(DistanceMatrix::new);
                }
            }
        }
        Optional<Matrix> namedAbove = Matrix.namedAbove(sheet);
        if (namedAbove.isPresent()) {
            return namedAbove.map(DistanceMatrix::new);
        }
        int lines = sheet.rows().size();
        boolean counted = lines > 0 && sheet.rows().get(0).filled().equals(List.of(String.valueOf(lines - 1)));
        Sheet square = counted ? sheet.withRows(sheet.rows().subList(1, lines)) : sheet;
        int size = square.rows().size();
        return size < 3 || size > Limits.NODES
                ? Optional.empty()
                : Matrix.bare(
                                square,
                                IntStream.rangeClosed(1, size)
                                        .mapToObj(String::valueOf)
                                        .toList())
                        .map(DistanceMatrix::new);
    }

    /** Whether a sheet is a matrix whose corner, title or name speaks of traffic. */
    static boolean holdsRates(Sheet sheet) {
        return find(sheet).filter(DistanceMatrix::holdsRates).isPresent();
    }

    /** Whether the matrix's own header is no lower than a line that looks like one, as where sites are A and B. */
    boolean isHeadedBy(int line) {
        return matrix.line() <= line;
    }

    void addTo(Draft draft, ImportOptions options, Findings findings) {
        if (holdsRates()) {
            throw findings.fatal(matrix.line(), "is a matrix of traffic; give it with --traffic, beside a network");
        }
        Map<String, String> spellings = new HashMap<>();
        List<Matrix.Crossing> cells =
                matrix.read(Quantity.LENGTH, (name, error) -> site(name, spellings, error), options, findings);
        refuseTwoSpellings(cells, findings);
        for (Matrix.Crossing cell : cells) {
            for (String name : List.of(cell.row(), cell.column())) {
                if (!draft.hasNode(name)) {
                    draft.node(cell.line(), name, name, Double.NaN, Double.NaN);
                }
            }
        }
        // 999 km is a length like any other, unless it is the longest and nothing else marks a missing link.
        boolean full = cells.stream()
                .allMatch(cell -> cell.row().equals(cell.column()) || (cell.value() > 0 && cell.value() <= 999));
        Predicate<Matrix.Crossing> unreachable =
                cell -> UNREACHABLE.contains(cell.value()) || (full && cell.value() == 999);
        List<Matrix.Crossing> links = cells.stream()
                .filter(cell -> !Double.isNaN(cell.value())
                        && cell.value() != 0
                        && !cell.row().equals(cell.column()))
                .filter(unreachable.negate())
                .toList();
        if (cells.stream().anyMatch(unreachable)) {
            findings.warn("cells with a number such as 9999 or -1 are taken as no link");
        }
        boolean adjacency = matrix.assumedUnit() && links.stream().allMatch(cell -> cell.value() == 1);
        if (adjacency) {
            draft.lengthsAreMissingSince("the matrix holds only 0 and 1");
        }
        links.forEach(cell -> draft.edge(cell.line(), cell.row(), cell.column())
                .ifPresent(edge -> edge.km = adjacency ? null : cell.value()));
        int size = draft.nodeNames().size();
        if (size > 4 && links.size() >= size * (size - 1)) {
            findings.warn(
                    "every pair of sites has a length, so each gets a link; leave the cell empty where no fibre lies");
        }
        draft.checkLengths(matrix.assumedUnit());
        draft.pairAllDirections(options);
        draft.account(matrix.account());
    }

    /** A row and a column at the same place, each with a name that the other side lacks, are likely one site. */
    private void refuseTwoSpellings(List<Matrix.Crossing> cells, Findings findings) {
        List<String> rows = cells.stream().map(Matrix.Crossing::row).distinct().toList();
        List<String> columns =
                cells.stream().map(Matrix.Crossing::column).distinct().toList();
        IntStream.range(0, rows.size() == columns.size() ? rows.size() : 0)
                .filter(i -> !columns.contains(rows.get(i)) && !rows.contains(columns.get(i)))
                .forEach(i -> findings.error(
                        matrix.line(),
                        columns.get(i),
                        "has no row, and the row \"" + rows.get(i) + "\" has no column; spell them alike"));
    }

    private boolean holdsRates() {
        return new Header(matrix.corner()).factor(Quantity.LENGTH).isEmpty()
                && matrix.remarks().stream()
                        .map(Header::new)
                        .noneMatch(words -> words.has(Header.words("km|miles|distances?|lengths?")))
                && matrix.remarks().stream()
                        .map(Header::new)
                        .anyMatch(words -> words.has(Header.words("traffic|demands?|[kmgt]?bps")));
    }

    private static Optional<String> site(String name, Map<String, String> spellings, Consumer<String> error) {
        if (name.isEmpty()) {
            error.accept("is empty");
            return Optional.empty();
        }
        return Optional.of(spellings.computeIfAbsent(NodeNames.fold(name), key -> name));
    }
}
