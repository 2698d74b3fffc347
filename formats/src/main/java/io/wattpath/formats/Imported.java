package io.wattpath.formats;

import java.util.List;

/**
 * What was read from a file.
 *
 * @param warnings one short sentence for each assumption made, and for what the file held that was not used
 */
public record Imported<T>(T value, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
