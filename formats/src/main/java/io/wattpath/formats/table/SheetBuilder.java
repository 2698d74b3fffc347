package io.wattpath.formats.table;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Gathers the cells of a workbook, one sheet after another, within the limit on values. Places count from 0. */
final class SheetBuilder {
    private static final int COLUMNS = 16_384;
    private static final int NOTES = 100;
    private static final Pattern EXPLAINS =
            Header.words("^(notes?|read ?me|about|info|information|legend|key|cover|assumptions|units|instructions)$");

    /** The cells of one sheet, until it is known whether the workbook's formulas have values. */
    private static final class Grid {
        final NavigableMap<Integer, List<Sheet.Cell>> rows = new TreeMap<>();
        final Set<Integer> hiddenRows = new HashSet<>();
        final Set<Integer> hiddenColumns = new HashSet<>();
        final Set<Integer> struckRows = new HashSet<>();
        final Set<Integer> rowsWithPlainNumber = new HashSet<>();
        final List<CellRangeAddress> merged = new ArrayList<>();
        final List<CellReference> zeroFormulas = new ArrayList<>();
        final List<String> notes = new ArrayList<>();
        final String name;
        final boolean hidden;

        Grid(String name, boolean hidden) {
            this.name = name;
            this.hidden = hidden;
        }
    }

    private final Findings findings;
    private final List<Grid> grids = new ArrayList<>();
    private Grid grid = new Grid("", false);
    private boolean someFormulaHasValue;
    private int values;

    SheetBuilder(Findings findings) {
        this.findings = findings;
    }

    void startSheet(String name, boolean hidden) {
        grid = new Grid(name.strip(), hidden);
        grids.add(grid);
    }

    /** A row is struck out if some cell of it is, and none of its numbers is left standing. */
    void put(int row, int column, Sheet.Cell cell, boolean struck) {
        if (cell.text().isEmpty()) {
            return;
        }
        set(row, column, cell);
        if (struck) {
            grid.struckRows.add(row);
        } else if (cell.typed()) {
            grid.rowsWithPlainNumber.add(row);
        }
    }

    /** Notes that a cell holds a formula, with the text of the value that was saved for it. */
    void formula(int row, int column, String saved) {
        if (saved.isEmpty() || saved.equals("0")) {
            count(1);
            grid.zeroFormulas.add(new CellReference(row, column));
        } else {
            someFormulaHasValue = true;
        }
    }

    void unsavedFormula(int row, int column) {
        set(row, column, Sheet.Cell.unsaved(new CellReference(row, column).formatAsString()));
    }

    /** Takes the note that is attached to a cell. */
    void note(String text) {
        if (grid.notes.size() < NOTES) {
            grid.notes.add(text);
        }
    }

    void hideRow(int row) {
        count(1);
        grid.hiddenRows.add(row);
    }

    void hideColumns(int first, int last) {
        for (int column = first; column <= Math.min(last, COLUMNS); column++) {
            count(1);
            grid.hiddenColumns.add(column);
        }
    }

    void merge(CellRangeAddress range) {
        count(1);
        grid.merged.add(range);
    }

    /**
     * The sheets, with merged cells filled in.
     *
     * @param mayBeUncalculated whether a 0 for every formula is what a program wrote in place of their values
     */
    List<Sheet> sheets(boolean mayBeUncalculated) {
        List<Sheet> sheets = new ArrayList<>();
        List<String> explanations = explanations();
        for (Grid each : grids) {
            grid = each;
            if (mayBeUncalculated && !someFormulaHasValue) {
                each.zeroFormulas.forEach(at -> unsavedFormula(at.getRow(), at.getCol()));
            }
            each.merged.forEach(this::spread);
            List<Sheet.Row> rows = new ArrayList<>();
            each.rows.forEach((row, cells) -> rows.add(new Sheet.Row(
                    row + 1,
                    List.copyOf(cells),
                    each.hiddenRows.contains(row)
                            || (each.struckRows.contains(row) && !each.rowsWithPlainNumber.contains(row)))));
            List<String> notes =
                    Stream.concat(each.notes.stream(), explanations.stream()).toList();
            sheets.add(new Sheet(each.name, rows, false, each.hidden, each.hiddenColumns, List.of(), notes));
        }
        return sheets;
    }

    /** The first lines of the visible sheets that are named for explaining the others. */
    private List<String> explanations() {
        return grids.stream()
                .filter(each -> !each.hidden && new Header(each.name).has(EXPLAINS))
                .flatMap(each -> each.rows.values().stream())
                .limit(NOTES)
                .map(cells -> String.join(" ", new Sheet.Row(0, cells).filled()))
                .toList();
    }

    /** A merged cell holds for each row that it covers, and for each column unless it is a title, alone in its row. */
    private void spread(CellRangeAddress range) {
        List<Sheet.Cell> first = grid.rows.getOrDefault(range.getFirstRow(), List.of());
        int left = range.getFirstColumn();
        count(first.size() / 100);
        if (left < 0 || left >= first.size() || range.getLastRow() < range.getFirstRow()) {
            return;
        }
        Sheet.Cell cell = first.get(left);
        if (cell.text().isEmpty()
                || first.stream().filter(other -> !other.text().isEmpty()).count() == 1) {
            return;
        }
        for (int row : List.copyOf(grid.rows
                .subMap(range.getFirstRow(), true, range.getLastRow(), true)
                .keySet())) {
            for (int column = left; column <= Math.min(range.getLastColumn(), COLUMNS); column++) {
                set(row, column, cell);
            }
        }
    }

    private void set(int row, int column, Sheet.Cell cell) {
        List<Sheet.Cell> cells = grid.rows.computeIfAbsent(row, key -> new ArrayList<>());
        count(Math.max(1, column + 1 - cells.size()));
        while (cells.size() <= column) {
            cells.add(Sheet.Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    private void count(int more) {
        values += more;
        FileLimits.checkTree(findings, 0, 1, values, FileLimits.VALUES);
    }
}
