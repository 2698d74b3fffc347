package io.wattpath.formats;

import java.util.List;

/**
 * What was read from a file.
 *
 * @param warnings one short sentence for each assumption made, and for what the file held that was not used
 * @param understood a line for each table or graph: which sheet, which column as what, in which unit, and the totals
 */
public record Imported<T>(T value, List<String> warnings, List<String> understood) {
    public Imported {
        warnings = List.copyOf(warnings);
        understood = List.copyOf(understood);
    }

    public Imported(T value, List<String> warnings) {
        this(value, warnings, List.of());
    }
}
