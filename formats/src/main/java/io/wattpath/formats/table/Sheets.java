package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Chooses among the sheets of a workbook. */
public final class Sheets {
    private Sheets() {}

    /** The one sheet that holds {@code what}; see {@link #choose(List, String, Predicate, List, ImportOptions, Findings)}. */
    public static Optional<Sheet> choose(
            List<Sheet> sheets, String what, Predicate<Sheet> holds, ImportOptions options, Findings findings) {
        return choose(sheets, what, holds, List.of(), options, findings);
    }

    /**
     * The one sheet that holds {@code what}: the one that the user names, or else the only visible one. Among several,
     * each of {@code likelier} in turn narrows the choice, and reading stops if more than one is left.
     */
    public static Optional<Sheet> choose(
            List<Sheet> sheets,
            String what,
            Predicate<Sheet> holds,
            List<Predicate<Sheet>> likelier,
            ImportOptions options,
            Findings findings) {
        List<Sheet> all = sheets.stream().filter(holds).toList();
        List<Sheet> found =
                all.stream().filter(sheet -> isNamed(sheet, options)).toList();
        if (found.isEmpty()) {
            found = all.stream().filter(sheet -> !sheet.hidden()).toList();
        }
        if (found.isEmpty() && !all.isEmpty()) {
            throw findings.fatal(
                    0,
                    "only the hidden sheet " + all.get(0).name() + " holds " + what + "; to read it, give "
                            + Table.hint(Hint.SHEET, all.get(0).name()));
        }
        for (Predicate<Sheet> test : likelier) {
            List<Sheet> fewer = found.size() > 1 ? found.stream().filter(test).toList() : found;
            found = fewer.isEmpty() ? found : fewer;
        }
        if (found.size() > 1) {
            throw findings.fatal(
                    0,
                    "the sheets "
                            + Findings.some(found.stream()
                                    .map(sheet -> "\"" + sheet.name() + "\"")
                                    .toList())
                            + " could each be the " + what + "; say which, as in "
                            + Table.hint(Hint.SHEET, found.get(found.size() - 1).name()));
        }
        found.forEach(sheet -> noteChosen(sheet, options, findings));
        return found.stream().findFirst();
    }

    /** Notes that the hint which names this sheet, if one does, was of use. */
    public static void noteChosen(Sheet sheet, ImportOptions options, Findings findings) {
        options.all(Hint.SHEET).stream()
                .filter(sheet.name()::equalsIgnoreCase)
                .forEach(name -> findings.applied(Hint.SHEET, name));
    }

    /** Whether a sheet is visible, or asked for. */
    public static boolean isOffered(Sheet sheet, ImportOptions options) {
        return !sheet.hidden() || isNamed(sheet, options);
    }

    /** A test of a sheet's name for whole words. */
    public static Predicate<Sheet> named(String words) {
        return sheet -> new Header(sheet.name()).has(Header.words(words));
    }

    /** Notes the sheets that were not read. */
    public static void noteUnused(List<Sheet> sheets, Findings findings) {
        sheets.stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .forEach(sheet -> findings.unused((sheet.hidden() ? "hidden sheet " : "sheet ") + sheet.name()));
    }

    /** Where no table was found, a formula with no value may stand in place of a header. */
    public static void refuseUnsaved(List<Sheet> sheets, Findings findings) {
        for (Sheet sheet : sheets) {
            for (Sheet.Row row : sheet.hidden() ? List.<Sheet.Row>of() : sheet.top()) {
                for (Sheet.Cell cell : row.cells()) {
                    if (!cell.fault().isEmpty()) {
                        throw findings.fatal(row.line(), sheet.place(cell.fault()));
                    }
                }
            }
        }
    }

    /** Whether the user asks for a sheet. */
    public static boolean isNamed(Sheet sheet, ImportOptions options) {
        return options.all(Hint.SHEET).stream().anyMatch(sheet.name()::equalsIgnoreCase);
    }
}
