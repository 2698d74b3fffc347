package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The findings of several files that are read with the same options. */
final class Readings {
    private final List<Findings> files = new ArrayList<>();

    Findings of(NamedBytes file) {
        Findings findings = new Findings(file.name());
        files.add(findings);
        return findings;
    }

    /** A misspelt hint must not be lost without a word. */
    void refuseIdleHints(ImportOptions options) {
        refuseIdleHints(options, usedHints()::contains);
    }

    static void refuseIdleHints(ImportOptions options, Predicate<String> used) {
        List<Problem> problems = new ArrayList<>();
        for (Hint hint : List.of(Hint.SHEET, Hint.COLUMN, Hint.IGNORE_COLUMN, Hint.WHERE, Hint.FILL_DOWN)) {
            options.all(hint).stream()
                    .filter(value -> !used.test(hint.flag() + " " + value))
                    .forEach(value -> problems.add(new Problem(
                            Table.hint(hint, value),
                            switch (hint) {
                                case SHEET -> "names no sheet that holds a table to read";
                                case COLUMN -> "names no column that was read, or no role that its table has";
                                default -> "names no column that was read";
                            })));
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    /** The value with what was found in every file, unless there were errors. */
    <T> Imported<T> result(T value) {
        List<Imported<T>> each =
                files.stream().map(findings -> findings.result(value)).toList();
        return new Imported<>(
                value,
                each.stream().flatMap(read -> read.warnings().stream()).toList(),
                each.stream().flatMap(read -> read.understood().stream()).toList(),
                usedHints());
    }

    private Set<String> usedHints() {
        return files.stream().flatMap(findings -> findings.usedHints().stream()).collect(Collectors.toSet());
    }
}
