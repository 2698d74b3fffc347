package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row and a column for each site, and a rate or a length where they meet. */
public final class Matrix {
    /** Where a row meets a column. The value is NaN where the cell is blank, and after an error has been noted. */
    public record Crossing(int line, String row, String column, boolean blank, double value) {}

    private static final Pattern NOTHING = Pattern.compile("(?i)x|inf|infinity|∞|\\\\|/|\\.");

    private final Sheet sheet;
    private final Sheet.Row header;
    private final int labels;

    /** How far the header stands left of its columns: R writes no cell above the row names. */
    private final int shift;

    private String account = "";
    private boolean assumedUnit;

    private Matrix(Sheet sheet, Sheet.Row header, int labels, int shift) {
        this.sheet = sheet;
        this.header = header;
        this.labels = labels;
        this.shift = shift;
    }

    /** The matrix under the first row that mostly holds names, to the right of a column that holds some too. */
    public static Optional<Matrix> find(Sheet sheet, Predicate<String> isName) {
        List<Sheet.Row> top = sheet.top();
        for (int i = 0; i + 1 < top.size(); i++) {
            Sheet.Row row = top.get(i);
            List<String> texts = row.filled();
            long known = texts.stream().filter(isName).distinct().count();
            if (known < 2
                    || 2 * known < texts.size()
                    || texts.stream()
                            .anyMatch(text -> Numbers.lacksUnit(Sheet.Cell.of(text))
                                    && !isName.test(text)
                                    && !text.equals(row.text(0)))) {
                continue;
            }
            List<Sheet.Row> below = top.subList(i + 1, top.size());
            int first = IntStream.range(0, row.size())
                    .filter(at -> isName.test(row.text(at)))
                    .findFirst()
                    .orElseThrow();
            if (first == 0
                    && texts.stream().allMatch(isName)
                    && below.stream().anyMatch(next -> next.size() == row.size() + 1 && isName.test(next.text(0)))) {
                return Optional.of(new Matrix(sheet, row, 0, 1));
            }
            for (int column = 0; column < first; column++) {
                int at = column;
                if (below.stream().anyMatch(next -> isName.test(next.text(at)))) {
                    return Optional.of(new Matrix(sheet, row, at, 0));
                }
            }
        }
        return Optional.empty();
    }

    /** The matrix of a sheet that is nothing but a square of numbers with a zero diagonal, under the given names. */
    public static Optional<Matrix> bare(Sheet sheet, List<String> names) {
        int size = names.size();
        boolean square = sheet.rows().size() == size
                && IntStream.range(0, size).allMatch(i -> {
                    Sheet.Row row = sheet.rows().get(i);
                    return row.size() == size
                            && row.filled().stream().allMatch(text -> Numbers.looksNumeric(text) || isNothing(text))
                            && (row.text(i).matches("0?([.,]0*)?([eE]\\+0+)?") || isNothing(row.text(i)));
                });
        if (!square) {
            return Optional.empty();
        }
        List<Sheet.Row> rows = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            List<Sheet.Cell> cells = new ArrayList<>(row.cells());
            cells.add(0, Sheet.Cell.of(names.get(rows.size())));
            rows.add(new Sheet.Row(row.line(), cells, row.hidden()));
        }
        return Optional.of(new Matrix(sheet.withRows(rows), Sheet.Row.ofTexts(0, names), 0, 1));
    }

    /** The same under a row of names, which hold for the rows too. */
    public static Optional<Matrix> namedAbove(Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows();
        List<String> names = rows.isEmpty() ? List.of() : rows.get(0).filled();
        return names.size() < 3 || names.stream().anyMatch(Numbers::looksNumeric)
                ? Optional.empty()
                : bare(sheet.withRows(rows.subList(1, rows.size())), names);
    }

    public int line() {
        return header.line();
    }

    /** What stands above the names of the rows, such as {@code to \ from} or a unit. */
    public String corner() {
        String below = sheet.top().stream()
                .filter(row -> row.line() == header.line() + 1 && namesRows(row))
                .map(row -> row.text(labels) + " \\ ")
                .findFirst()
                .orElse("");
        return below + (shift == 0 ? header.text(labels) : "");
    }

    /** pandas writes what the rows are in a row of its own. */
    private boolean namesRows(Sheet.Row row) {
        return row.size() == labels + 1
                && row.text(labels).length() > 1
                && Stream.of(Column.FROM, Column.TO).anyMatch(new Header(row.text(labels))::names);
    }

    /** The words beside the names of the rows, such as a {@code From} that runs down the side. */
    public Stream<String> sideWords() {
        return sheet.top().stream()
                .filter(row -> row.line() >= header.line())
                .flatMap(row -> IntStream.range(0, labels).mapToObj(row::text));
    }

    /** The words right above the names of the columns. */
    public Stream<String> topWords() {
        return sheet.top().stream()
                .filter(row -> row.line() == header.line() - 1)
                .flatMap(row -> IntStream.range(labels + 1, row.size()).mapToObj(row::text));
    }

    /** The titles, the notes, the corner and the sheet's name. */
    public List<String> remarks() {
        return Stream.concat(sheet.remarks(header), Stream.of(corner(), sheet.name()))
                .toList();
    }

    /**
     * Reads every cell, row by row.
     *
     * @param site gives the site of a name, or hands the reason why there is none to its second argument
     */
    public List<Crossing> read(
            Quantity quantity,
            BiFunction<String, Consumer<String>, Optional<String>> site,
            ImportOptions options,
            Findings findings) {
        List<Sheet.Row> rows = Rows.under(sheet, header, options, findings);
        rows.removeIf(this::namesRows);
        int units = IntStream.range(labels + 1, header.size() + shift)
                .filter(at -> rows.stream().noneMatch(row -> row.cell(at).mayBeNumber()))
                .filter(at ->
                        rows.stream().anyMatch(row -> !row.text(at).isEmpty() && quantity.isPlainUnit(row.text(at))))
                .findFirst()
                .orElse(-1);
        Map<Integer, String> columns = columns(rows, units, site, options, findings);
        Map<Sheet.Row, String> sources = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Sheet.Row row : rows) {
            if (row.size() > header.size() + shift) {
                findings.error(
                        row.line(), "", "has " + row.size() + " cells under a header of " + (header.size() + shift));
            }
            label(row.cell(labels), site, seen, fault(row.line(), "column " + (labels + 1), findings))
                    .ifPresent(id -> sources.put(row, id));
        }
        Numbers numbers = new Numbers(
                sheet,
                sources.keySet().stream()
                        .flatMap(row -> columns.keySet().stream().map(row::cell)),
                options);
        Measure measure = new Measure(quantity, "the matrix", numbers, options, findings)
                .under(new Header(corner().equals("m") ? "in m" : corner()), false, sheet, header);
        List<Crossing> crossings = new ArrayList<>();
        sources.forEach((row, from) -> columns.forEach((column, to) -> {
            boolean blank = isNothing(row.text(column));
            double value = blank
                    ? Double.NaN
                    : measure.read(
                            row.cell(column), units < 0 ? null : row.text(units), fault(row.line(), to, findings));
            crossings.add(new Crossing(row.line(), from, to, blank, value));
        }));
        account = sheet.place("a matrix of " + sources.size() + " by " + columns.size() + measure.account());
        assumedUnit = measure.isAssumed();
        return crossings;
    }

    /** Which sheet, its size and its unit. Ask once it has been read. */
    public String account() {
        return account;
    }

    public boolean assumedUnit() {
        return assumedUnit;
    }

    private Map<Integer, String> columns(
            List<Sheet.Row> rows,
            int units,
            BiFunction<String, Consumer<String>, Optional<String>> site,
            ImportOptions options,
            Findings findings) {
        Set<Integer> ignored = new HashSet<>();
        options.all(Hint.IGNORE_COLUMN)
                .forEach(name -> Columns.find(header, name).forEach(index -> {
                    ignored.add(index + shift);
                    findings.applied(Hint.IGNORE_COLUMN, name);
                }));
        Map<Integer, String> columns = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        for (int column = labels + 1; column < header.size() + shift; column++) {
            int at = column;
            String name = header.text(at - shift);
            boolean holdsNumbers = rows.stream().anyMatch(row -> row.cell(at).mayBeNumber());
            if (at == units || ignored.contains(at) || (name.isEmpty() && !holdsNumbers)) {
                continue;
            }
            if (Sheet.namesTotal(name)
                    || (!holdsNumbers && new Header(name).has(OtherColumns.REMARKS))
                    || (!holdsNumbers && site.apply(name, cause -> {}).isEmpty())) {
                findings.unused(sheet.place("columns"), name);
            } else {
                label(header.cell(at - shift), site, seen, fault(header.line(), "column " + (at + 1), findings))
                        .ifPresent(id -> columns.put(at, id));
            }
        }
        return columns;
    }

    private Consumer<String> fault(int line, String column, Findings findings) {
        return cause -> findings.error(line, sheet.place(column), cause);
    }

    private static Optional<String> label(
            Sheet.Cell cell,
            BiFunction<String, Consumer<String>, Optional<String>> site,
            Set<String> earlier,
            Consumer<String> error) {
        if (!cell.fault().isEmpty()) {
            error.accept(cell.fault());
            return Optional.empty();
        }
        Optional<String> id = site.apply(cell.text(), error);
        if (id.isPresent() && !earlier.add(id.get())) {
            error.accept("\"" + cell.text() + "\" is listed twice");
            return Optional.empty();
        }
        return id;
    }

    private static boolean isNothing(String text) {
        return Sheet.isBlank(text) || NOTHING.matcher(text).matches();
    }
}
