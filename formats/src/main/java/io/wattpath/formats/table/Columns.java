package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.planner.network.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which cells of a header stand for which of a reader's columns: by the user's word, name, then content. */
final class Columns {
    private static final Pattern UNIT = Pattern.compile("(?i)[ _-]*(unit of measure|units?|uom|unit[eé]|einheit)$");

    private final Sheet.Row header;
    private final List<Sheet.Row> rows;
    private final List<Header> names;
    private final Map<Column, List<Integer>> candidates = new LinkedHashMap<>();
    private final Map<Column, List<Integer>> unitCells = new HashMap<>();
    private final List<Integer> passedOver = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final Set<Integer> free = new LinkedHashSet<>();

    Columns(
            Sheet sheet,
            Sheet.Row header,
            List<Sheet.Row> rows,
            List<Column> columns,
            ImportOptions options,
            Findings findings) {
        this.header = header;
        this.rows = rows;
        int width = Math.max(
                header.size(), rows.stream().mapToInt(Sheet.Row::size).max().orElse(0));
        IntStream.range(0, sheet.name().isEmpty() ? header.size() : width).forEach(free::add);
        names = IntStream.range(0, Math.min(width, Limits.NODES))
                .mapToObj(index -> new Header(header.text(index)))
                .toList();
        for (String name : options.all(Hint.IGNORE_COLUMN)) {
            find(header, name).forEach(index -> {
                free.remove(index);
                findings.applied(Hint.IGNORE_COLUMN, name);
            });
        }
        takeGiven(columns, options, findings);
        Set<Column> settled = Set.copyOf(candidates.keySet());
        List<Column> open =
                columns.stream().filter(column -> !settled.contains(column)).toList();
        takeUnits(columns);
        takeRepeated(open);
        takeNamed(columns.stream().filter(column -> column.occurrence() == 0).toList(), settled, sheet);
        takeByContent(open);
    }

    /** The cells of a header that a hint means by {@code name}: by their text, or else by a number such as #4. */
    static List<Integer> find(Sheet.Row header, String name) {
        String wanted = NodeNames.fold(name);
        List<Integer> named = IntStream.range(0, header.size())
                .filter(index -> NodeNames.fold(header.text(index)).equals(wanted))
                .boxed()
                .toList();
        return named.isEmpty() && wanted.matches("#[1-9]\\d{0,3}")
                ? List.of(Integer.parseInt(wanted.substring(1)) - 1)
                : named;
    }

    /** The cells of a header that {@code hint}, a value of {@code --column}, gives to a column. */
    static List<Integer> given(Sheet.Row header, Column column, String hint) {
        String[] sides = hint.split("=", 2);
        return column.hasRole(sides[0].strip())
                ? find(header, sides[1]).stream()
                        .filter(index -> index < header.size())
                        .toList()
                : List.of();
    }

    /** For each column that was found, the cells that could be it, the likeliest first. */
    Map<Column, List<Integer>> candidates() {
        return candidates;
    }

    /** The column that holds the unit of the numbers at {@code index}: the next to their right, or else the last. */
    int unitOf(Column column, int index) {
        List<Integer> cells = unitCells.get(column);
        return cells == null
                ? -1
                : cells.stream().filter(cell -> cell > index).findFirst().orElse(cells.get(cells.size() - 1));
    }

    /** The cells that no column took and that the user did not set aside. */
    Set<Integer> free() {
        return free;
    }

    /** How a hint would name the cell. */
    String label(int index) {
        return labels.computeIfAbsent(index, key -> {
            String text = header.text(index);
            return text.isEmpty() || find(header, text).size() > 1 ? "#" + (index + 1) : text;
        });
    }

    Stream<String> values(int index) {
        return rows.stream().map(row -> row.text(index)).filter(text -> !Sheet.isBlank(text));
    }

    private void takeGiven(List<Column> columns, ImportOptions options, Findings findings) {
        for (String hint : options.all(Hint.COLUMN)) {
            for (Column column : columns) {
                List<Integer> cells = given(header, column, hint);
                if (!cells.isEmpty() && column.occurrence() == 0) {
                    cells.forEach(index -> take(column, index));
                    findings.applied(Hint.COLUMN, hint);
                    break;
                }
            }
        }
        columns.stream()
                .filter(column -> column.spellings().isEmpty() && free.contains(column.occurrence() - 1))
                .forEach(column -> take(column, column.occurrence() - 1));
    }

    private void takeUnits(List<Column> columns) {
        for (int index : named()) {
            String text = header.text(index);
            String owner =
                    UNIT.matcher(text.length() > Limits.NAME_LENGTH ? "" : text).replaceFirst("");
            boolean headed = owner.length() < text.length();
            Optional<String> first = values(index).findFirst();
            if (first.isEmpty() || Numbers.lacksUnit(Sheet.Cell.of(first.get()))) {
                continue;
            }
            for (Column column : columns) {
                Quantity quantity = column.quantity();
                if (quantity == null
                        || quantity.unit().isEmpty()
                        || column.spellings().isEmpty()) {
                    continue;
                }
                boolean isIt = headed
                        ? owner.isEmpty() ? holdsUnitsOf(quantity, index) : new Header(owner).names(column)
                        : values(index).distinct().allMatch(value -> value.length() > 1 && quantity.isPlainUnit(value));
                if (isIt) {
                    unitCells.computeIfAbsent(column, key -> new ArrayList<>()).add(index);
                    free.remove(index);
                }
            }
        }
    }

    /** Under a bare "unit", words that are no unit at all are taken as the rate's, so that they are refused. */
    private boolean holdsUnitsOf(Quantity quantity, int index) {
        return values(index).distinct().anyMatch(value -> quantity.factor(value).isPresent())
                || (quantity == Quantity.RATE && values(index).distinct().noneMatch(Quantity::isUnit));
    }

    private void takeRepeated(List<Column> columns) {
        List<Integer> cells = named();
        for (Column column : columns) {
            if (column.occurrence() > 0 && !column.spellings().isEmpty()) {
                best(cells, column).stream()
                        .skip(column.occurrence() - 1L)
                        .findFirst()
                        .ifPresent(index -> take(column, index));
            }
        }
    }

    /** Each cell goes to the column that it names best. Where the user has settled that column, it is left out. */
    private void takeNamed(List<Column> columns, Set<Column> settled, Sheet sheet) {
        Map<Column, List<Integer>> claimed = new LinkedHashMap<>();
        for (int index : named()) {
            columns.stream()
                    .filter(names.get(index)::names)
                    .min(Comparator.comparingInt(names.get(index)::rank))
                    .ifPresent(column -> claimed.computeIfAbsent(column, key -> new ArrayList<>())
                            .add(index));
        }
        claimed.forEach((column, cells) -> {
            if (settled.contains(column)) {
                cells.forEach(free::remove);
                return;
            }
            List<Integer> kept = cells;
            if (!column.clues().many()) {
                kept = prefer(kept, index -> values(index).findAny().isPresent());
                kept = prefer(kept, index -> !sheet.hiddenColumns().contains(index));
                kept = prefer(kept, index -> names.get(index).rank(column) < Header.WEAK);
                kept = column.quantity() == null
                        ? best(kept, column)
                        : prefer(
                                kept,
                                index -> values(index)
                                        .anyMatch(value -> Numbers.isFigure(value) || value.startsWith("=")));
            }
            List<Integer> chosen = kept;
            chosen.stream()
                    .sorted(Comparator.comparingInt(index -> names.get(index).rank(column)))
                    .forEach(index -> take(column, index));
            cells.stream()
                    .filter(index -> sheet.hiddenColumns().contains(index) && free.remove(index))
                    .forEach(passedOver::add);
        });
    }

    /** Hidden cells that name a column which a visible one names too. */
    List<Integer> passedOver() {
        return passedOver;
    }

    private void takeByContent(List<Column> columns) {
        for (int index : named()) {
            if (values(index).findAny().isPresent() && !names.get(index).has(OtherColumns.REMARKS)) {
                columns.stream()
                        .filter(column -> column.clues().many()
                                ? !names.get(index).has(OtherColumns.BOOKKEEPING)
                                : !candidates.containsKey(column))
                        .filter(column ->
                                values(index).distinct().allMatch(column.clues().values()))
                        .findFirst()
                        .ifPresent(column -> take(column, index));
            }
        }
    }

    private List<Integer> named() {
        return free.stream().filter(index -> index < names.size()).toList();
    }

    private List<Integer> best(List<Integer> cells, Column column) {
        int best = cells.stream()
                .mapToInt(index -> names.get(index).rank(column))
                .min()
                .orElse(Header.NO_MATCH);
        return cells.stream()
                .filter(index -> best != Header.NO_MATCH && names.get(index).rank(column) == best)
                .toList();
    }

    private static List<Integer> prefer(List<Integer> cells, Predicate<Integer> wanted) {
        List<Integer> kept =
                cells.size() == 1 ? cells : cells.stream().filter(wanted).toList();
        return kept.isEmpty() ? cells : kept;
    }

    private void take(Column column, int index) {
        candidates.computeIfAbsent(column, key -> new ArrayList<>()).add(index);
        free.remove(index);
    }
}
