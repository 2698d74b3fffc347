package io.wattpath.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.formats.json.Json;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** A command's figures as a file for other programs. */
final class JsonOutput {
    private JsonOutput() {}

    /** An object of {@code formatVersion} 1 and one field. */
    static byte[] of(String field, Object value) {
        return of(1, field, value);
    }

    static byte[] of(int formatVersion, String field, Object value) {
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("formatVersion", formatVersion);
        file.put(field, value);
        try {
            return (Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsString(file) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
