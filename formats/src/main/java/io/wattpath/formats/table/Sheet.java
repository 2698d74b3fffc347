package io.wattpath.formats.table;

import io.wattpath.formats.input.NodeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a text table or a worksheet, without the empty ones.
 *
 * @param name empty for a text table
 * @param semicolons whether semicolons part the cells, as they do where a point groups thousands
 * @param comments the lines of a text table that begin with #
 * @param notes what a workbook says away from its tables: the notes on cells, and a sheet of explanations
 */
public record Sheet(
        String name,
        List<Row> rows,
        boolean semicolons,
        boolean hidden,
        Set<Integer> hiddenColumns,
        List<String> comments,
        List<String> notes) {
    /**
     * A cell's text.
     *
     * @param typed whether it is a number that the workbook stores as one
     * @param format the number format of such a cell, which may show a unit
     * @param fault why the cell cannot be read; empty if it can
     */
    public record Cell(String text, boolean typed, String format, String fault) {
        static final Cell EMPTY = new Cell("", false, "", "");

        /** A number as programs write it, which no decimal mark can make ambiguous. */
        public static Cell number(String text) {
            return new Cell(text, true, "", "");
        }

        static Cell unsaved(String reference) {
            return new Cell(
                    "=" + reference,
                    false,
                    "",
                    "cell " + reference
                            + " holds a formula with no saved value; open the workbook in a spreadsheet program and save it");
        }

        boolean mayBeNumber() {
            return !fault.isEmpty() || Numbers.looksNumeric(text);
        }

        public static Cell of(String text) {
            String tidy = NodeNames.tidy(text);
            // Exports write ="007" to make a spreadsheet keep a cell as text.
            boolean wrapped = tidy.length() > 2 && tidy.startsWith("=\"") && tidy.endsWith("\"");
            return tidy.isEmpty()
                    ? EMPTY
                    : new Cell(wrapped ? tidy.substring(2, tidy.length() - 1) : tidy, false, "", "");
        }
    }

    /** A row, whose last cell is not empty; {@code hidden} also if it is struck out. */
    public record Row(int line, List<Cell> cells, boolean hidden) {
        public Row(int line, List<Cell> cells) {
            this(line, cells, false);
        }

        public static Row ofTexts(int line, List<String> texts) {
            return new Row(line, texts.stream().map(Cell::of).toList());
        }

        static Optional<Row> of(int line, List<Cell> cells) {
            int size = cells.size();
            while (size > 0 && cells.get(size - 1).text().isEmpty()) {
                size--;
            }
            return size == 0 ? Optional.empty() : Optional.of(new Row(line, List.copyOf(cells.subList(0, size))));
        }

        public int size() {
            return cells.size();
        }

        public Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        public String text(int column) {
            return cell(column).text();
        }

        /** The texts that are not empty. */
        public List<String> filled() {
            return cells.stream()
                    .map(Cell::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
        }

        /** Whether the row is a word such as Total, perhaps after the site that it sums, and then only numbers. */
        boolean isTotal() {
            List<Cell> filled =
                    cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
            int word =
                    filled.size() > 2 && SUBTOTAL.matcher(filled.get(1).text()).matches() ? 1 : 0;
            return !filled.isEmpty()
                    && namesTotal(filled.get(word).text())
                    && filled.stream()
                            .skip(word)
                            .allMatch(cell -> cell.equals(filled.get(word))
                                    || cell.mayBeNumber()
                                    || Quantity.isUnit(cell.text()));
        }

        /** Whether the row is a total, or a sentence that stands alone. */
        boolean isNote(Row header) {
            List<String> filled = filled();
            return isTotal()
                    || (header.size() > 2 && filled.size() == 1 && filled.get(0).contains(" "));
        }

        Row with(int column, Cell cell) {
            List<Cell> changed = new ArrayList<>(cells);
            while (changed.size() <= column) {
                changed.add(Cell.EMPTY);
            }
            changed.set(column, cell);
            return new Row(line, changed, hidden);
        }
    }

    /** Rows that may be a title above the header. */
    private static final int TITLE_ROWS = 50;

    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((.{1,40} )?(sub-?)?totals?|sum|summe|gesamt|total (in|out|traffic|length|km|gbps|\\(.{1,12}\\))):?");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(grand |sub-? ?)?total:?");
    private static final Pattern BLANK = Pattern.compile("(?i)[-–—]{0,3}|n/a|n\\.a\\.|nan|none|null|\\[]");

    public Sheet(String name, List<Row> rows, boolean semicolons) {
        this(name, rows, semicolons, false, Set.of(), List.of(), List.of());
    }

    public static boolean namesTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** Whether a cell is empty, or says so with a dash or {@code n/a}. */
    public static boolean isBlank(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && !Character.isDigit(text.charAt(0))
                        && BLANK.matcher(text).matches());
    }

    public Sheet withRows(List<Row> value) {
        return new Sheet(name, value, semicolons, hidden, hiddenColumns, comments, notes);
    }

    /** The titles above a header, the notes under its table, and the comments. */
    Stream<String> remarks(Row header) {
        int foot = rows.size();
        while (foot > Math.max(0, rows.size() - TITLE_ROWS)
                && rows.get(foot - 1).isNote(header)) {
            foot--;
        }
        Stream<Row> around = Stream.concat(
                top().stream().filter(row -> row.line() < header.line() && !isPartOf(header, row)),
                rows.subList(foot, rows.size()).stream().filter(row -> !row.isTotal()));
        return Stream.concat(around.map(row -> String.join(" ", row.filled())), comments.stream());
    }

    /** The notes, and the sentences that stand apart to the right of a table. */
    Stream<String> asides(Row header) {
        int gap = IntStream.range(1, header.size())
                .filter(at -> header.text(at).isEmpty() && !header.text(at - 1).isEmpty())
                .findFirst()
                .orElse(header.size());
        Stream<String> beside = top().stream()
                .filter(row -> row.line() >= header.line())
                .flatMap(row -> row.cells().stream().skip(gap))
                .map(Cell::text)
                .filter(text -> text.contains(" "));
        return Stream.concat(beside, notes.stream());
    }

    /** Whether a row is the upper half of a header of two rows. */
    private static boolean isPartOf(Row header, Row row) {
        return row.size() > 2 && !row.text(0).isEmpty() && header.text(0).startsWith(row.text(0));
    }

    /** The rows among which a header is sought. */
    public List<Row> top() {
        return rows.subList(0, Math.min(rows.size(), TITLE_ROWS));
    }

    /** A column's name in messages. */
    public String place(String column) {
        return name.isEmpty() ? column : "sheet " + name + ", " + column;
    }
}
