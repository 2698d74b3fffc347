package io.wattpath.cli.text;

import io.wattpath.cli.io.Terminal;
import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** {@code alignment} has a letter for each column: {@code l} for left, {@code r} for right. */
    public Table(String alignment) {
        this.alignment = alignment;
    }

    /** Adds a row, which may leave out its last cells. */
    public Table row(Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(Terminal.printable(cell.toString()));
        }
        rows.add(row);
        return this;
    }

    public List<String> lines() {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
