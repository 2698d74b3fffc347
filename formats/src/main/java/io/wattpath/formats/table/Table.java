package io.wattpath.formats.table;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows under a sheet's header, read by column. Faults are noted with their line and the file's own header. */
public final class Table {
    private final Sheet sheet;
    private final Sheet.Row header;
    private final Map<Column, Integer> positions;
    private final Map<Column, BigDecimal> factors = new HashMap<>();
    private final List<Sheet.Row> rows;
    private final Numbers numbers;
    private final Findings findings;

    private Table(
            Sheet sheet,
            Sheet.Row header,
            List<Sheet.Row> rows,
            Map<Column, Integer> positions,
            ImportOptions options,
            Findings findings) {
        this.sheet = sheet;
        this.header = header;
        this.rows = rows;
        this.positions = positions;
        this.findings = findings;
        List<Column> numeric = positions.keySet().stream()
                .filter(column -> column.quantity() != null)
                .toList();
        numbers = new Numbers(
                sheet, rows.stream().flatMap(row -> numeric.stream().map(column -> cell(row, column))), options);
        numeric.forEach(this::learnUnit);
    }

    /** The first row that names all of these columns. */
    public static Optional<Sheet.Row> header(Sheet sheet, List<Column> required) {
        return sheet.top().stream()
                .filter(row -> required.stream()
                        .allMatch(column -> !bestCells(row, column).isEmpty()))
                .findFirst();
    }

    /** The table under a header; columns of the header that are not among {@code columns} are noted as not used. */
    public static Table under(
            Sheet sheet, Sheet.Row header, List<Column> columns, ImportOptions options, Findings findings) {
        Map<Column, Integer> positions = new HashMap<>();
        for (Column column : columns) {
            if (column.spellings().isEmpty()) {
                positions.put(column, column.occurrence() - 1);
                continue;
            }
            List<Integer> found = bestCells(header, column);
            if (column.occurrence() == 0 && found.size() > 1) {
                findings.error(
                        header.line(),
                        "",
                        "columns \"" + header.text(found.get(0)) + "\" and \"" + header.text(found.get(1))
                                + "\" could both be " + column.name() + "; rename or remove one");
            }
            found.stream()
                    .skip(Math.max(0, column.occurrence() - 1))
                    .findFirst()
                    .ifPresent(index -> positions.put(column, index));
        }
        Set<Integer> used = new HashSet<>(positions.values());
        IntStream.range(0, header.size())
                .filter(index -> !header.text(index).isEmpty() && !used.contains(index))
                .forEach(index -> findings.unused(sheet.place("columns"), header.text(index)));
        List<Sheet.Row> rows = body(sheet, header, findings);
        boolean hasUnits = !rows.isEmpty() && holdsUnits(rows.get(0));
        return new Table(
                sheet, hasUnits ? withUnits(header, rows.remove(0)) : header, rows, positions, options, findings);
    }

    /** A table with no header, whose columns stand in the given order. */
    public static Table bare(Sheet sheet, List<Column> columns, ImportOptions options, Findings findings) {
        Map<Column, Integer> positions = new HashMap<>();
        columns.forEach(column -> positions.put(column, positions.size()));
        List<String> names = columns.stream().map(Column::name).toList();
        findings.warn("has no header, so its columns are taken as " + String.join(", ", names));
        Sheet.Row header = new Sheet.Row(0, names.stream().map(Sheet.Cell::of).toList());
        return new Table(sheet, header, body(sheet, header, findings), positions, options, findings);
    }

    /** The rows under a header, without repeats of it, and without totals and notes at the foot. */
    public static List<Sheet.Row> body(Sheet sheet, Sheet.Row header, Findings findings) {
        List<Sheet.Row> rows = new ArrayList<>(sheet.rows());
        rows.removeIf(row -> row.line() <= header.line() || row.cells().equals(header.cells()));
        while (!rows.isEmpty() && isFoot(rows.get(rows.size() - 1), header)) {
            findings.unused(
                    "the total or note on line " + rows.remove(rows.size() - 1).line());
        }
        return rows;
    }

    private static boolean holdsUnits(Sheet.Row row) {
        return row.filled().stream().allMatch(text -> text.equals("-") || isUnit(text))
                && row.filled().stream().anyMatch(text -> text.length() > 1);
    }

    private static boolean isUnit(String text) {
        return Stream.of(Quantity.values())
                .anyMatch(quantity -> quantity.factor(unbracketed(text)).isPresent());
    }

    private static Sheet.Row withUnits(Sheet.Row header, Sheet.Row units) {
        return new Sheet.Row(
                header.line(),
                IntStream.range(0, header.size())
                        .mapToObj(i -> isUnit(units.text(i))
                                ? Sheet.Cell.of(header.text(i) + " (" + unbracketed(units.text(i)) + ")")
                                : header.cell(i))
                        .toList());
    }

    private static String unbracketed(String text) {
        return text.replaceAll("[()\\[\\]]", "");
    }

    private static boolean isFoot(Sheet.Row row, Sheet.Row header) {
        List<String> filled = row.filled();
        boolean onlyNumbersFollow = filled.stream().skip(1).allMatch(Numbers::looksNumeric);
        return (row.isTotal() && onlyNumbersFollow)
                || (header.size() > 2 && filled.size() == 1 && filled.get(0).contains(" "));
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    public Sheet.Row header() {
        return header;
    }

    /** The rows. One with more cells than the header is an error in a text table, where a delimiter may have strayed. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Sheet.Row row : rows) {
            if (row.size() > header.size() && sheet.name().isEmpty()) {
                findings.error(
                        row.line(),
                        "",
                        "has " + row.size() + " cells under a header of " + header.size()
                                + "; put a cell that holds the delimiter in quotes");
            } else {
                entries.add(new Entry(row));
            }
        }
        return entries;
    }

    /** One row of the table. */
    public final class Entry {
        private final Sheet.Row row;

        private Entry(Sheet.Row row) {
            this.row = row;
        }

        public int line() {
            return row.line();
        }

        public boolean has(Column column) {
            return !text(column).isEmpty();
        }

        /** Empty where the cell or its column is. */
        public String text(Column column) {
            return cell(row, column).text();
        }

        /** In the unit of the column's quantity, or NaN after noting an error. */
        public double number(Column column) {
            return numbers.read(
                    cell(row, column),
                    Objects.requireNonNull(column.quantity()),
                    factors.getOrDefault(column, BigDecimal.ONE),
                    cause -> error(column, cause));
        }

        public double number(Column column, double otherwise) {
            return has(column) ? number(column) : otherwise;
        }

        public @Nullable Double optionalNumber(Column column) {
            return has(column) ? number(column) : null;
        }

        public int whole(Column column) {
            double number = number(column);
            if (number != (int) number) {
                error(column, "must be a whole number, got \"" + text(column) + "\"");
            }
            return (int) number;
        }

        /** False if empty. */
        public boolean flag(Column column) {
            Optional<Boolean> flag = yesOrNo(column);
            if (flag.isEmpty()) {
                error(column, "must be yes or no, got \"" + text(column) + "\"");
            }
            return flag.orElse(false);
        }

        public Optional<Boolean> yesOrNo(Column column) {
            return switch (text(column).toLowerCase(Locale.ROOT)) {
                case "yes", "y", "true", "1", "x" -> Optional.of(true);
                case "no", "n", "false", "0", "", "-" -> Optional.of(false);
                default -> Optional.empty();
            };
        }

        public void error(Column column, String cause) {
            findings.error(row.line(), place(column), cause);
        }
    }

    private Sheet.Cell cell(Sheet.Row row, Column column) {
        return row.cell(positions.getOrDefault(column, -1));
    }

    private String place(Column column) {
        return sheet.place(has(column) ? cell(header, column).text() : column.name());
    }

    private void learnUnit(Column column) {
        Quantity quantity = Objects.requireNonNull(column.quantity());
        Header name = new Header(cell(header, column).text());
        name.strangeUnit(quantity)
                .filter(unit -> !column.spellings().isEmpty())
                .ifPresent(unit -> findings.error(header.line(), place(column), quantity.unknownUnit(unit)));
        Optional<BigDecimal> factor = (column.spellings().isEmpty()
                        ? name.bracketedFactor(quantity)
                        : name.factor(quantity))
                .or(() -> quantity == Quantity.RATE ? titleUnit(sheet, header, findings) : Optional.empty());
        factor.ifPresent(value -> factors.put(column, value));
        if (factor.isEmpty()
                && quantity != Quantity.NUMBER
                && rows.stream().anyMatch(row -> Numbers.lacksUnit(cell(row, column)))) {
            findings.warn(
                    "columns that name no unit are taken as " + quantity.unit(),
                    cell(header, column).text());
        }
    }

    /** The unit of rate that a title above the header names, as in "Busy hour traffic in Mb/s". */
    public static Optional<BigDecimal> titleUnit(Sheet sheet, Sheet.Row header, Findings findings) {
        Pattern unit = Pattern.compile("(?i)(?<![\\d\\p{L}]|\\d )[kmgt]?b(ps|(it)?/s)\\b");
        Optional<String> named = sheet.top().stream()
                .filter(row -> row.line() < header.line())
                .flatMap(row -> unit.matcher(String.join(" ", row.filled())).results())
                .map(MatchResult::group)
                .filter(word -> Quantity.RATE.factor(word).isPresent())
                .findFirst();
        named.ifPresent(word -> findings.warn("rates are taken as " + word + ", as the title says"));
        return named.flatMap(Quantity.RATE::factor);
    }

    /** The cells of a row that name a column best. */
    private static List<Integer> bestCells(Sheet.Row row, Column column) {
        int[] ranks = row.cells().stream()
                .limit(Limits.NODES)
                .mapToInt(cell -> new Header(cell.text()).rank(column))
                .toArray();
        int best = IntStream.of(ranks).min().orElse(Header.NO_MATCH);
        return IntStream.range(0, ranks.length)
                .filter(i -> ranks[i] == best && best != Header.NO_MATCH)
                .boxed()
                .toList();
    }
}
