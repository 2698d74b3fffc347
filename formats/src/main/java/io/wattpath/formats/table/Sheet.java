package io.wattpath.formats.table;

import io.wattpath.formats.input.NodeNames;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The rows of a text table or a worksheet, without the empty ones.
 *
 * @param name empty for a text table
 * @param semicolons whether semicolons part the cells, as they do where a point groups thousands
 */
public record Sheet(String name, List<Row> rows, boolean semicolons) {
    /** A cell's text; if {@code typed}, a number that the workbook stores as one. */
    public record Cell(String text, boolean typed) {
        static final Cell EMPTY = new Cell("", false);

        static Cell of(String text) {
            String tidy = NodeNames.tidy(text);
            // Exports write ="007" to make a spreadsheet keep a cell as text.
            boolean wrapped = tidy.length() > 2 && tidy.startsWith("=\"") && tidy.endsWith("\"");
            return tidy.isEmpty() ? EMPTY : new Cell(wrapped ? tidy.substring(2, tidy.length() - 1) : tidy, false);
        }
    }

    /** A row, whose last cell is not empty. */
    public record Row(int line, List<Cell> cells) {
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

        /** Whether the row starts with a word such as Total. */
        public boolean isTotal() {
            return namesTotal(filled().get(0));
        }
    }

    /** Rows that may be a title above the header. */
    private static final int TITLE_ROWS = 50;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|summe|gesamt):?");

    public static boolean namesTotal(String text) {
        return TOTAL.matcher(text).matches();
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
