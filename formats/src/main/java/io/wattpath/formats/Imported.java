package io.wattpath.formats;

import java.util.List;
import java.util.Set;

/**
 * What was read from a file.
 *
 * @param warnings one short sentence for each assumption made, and for what the file held that was not used
 * @param understood a line for each table or graph: which sheet, which column as what, in which unit, and the totals
 * @param usedHints the hints, such as {@code --sheet 2030}, that named a sheet or a column of the files
 */
public record Imported<T>(T value, List<String> warnings, List<String> understood, Set<String> usedHints) {
    public Imported {
        warnings = List.copyOf(warnings);
        understood = List.copyOf(understood);
        usedHints = Set.copyOf(usedHints);
    }

    public Imported(T value, List<String> warnings, List<String> understood) {
        this(value, warnings, understood, Set.of());
    }

    public Imported(T value, List<String> warnings) {
        this(value, warnings, List.of());
    }

    /** Throws for each hint that named nothing, either in these files or in those that were read before them. */
    public void refuseIdleHints(ImportOptions options, Set<String> usedBefore) {
        Readings.refuseIdleHints(options, hint -> usedHints.contains(hint) || usedBefore.contains(hint));
    }
}
