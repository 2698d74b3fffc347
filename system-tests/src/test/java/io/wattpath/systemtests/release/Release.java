package io.wattpath.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a release wrote and offered. Each is named by the newest format version that it knew. */
enum Release {
    FORMAT_1(1),
    FORMAT_2(2);

    /** The ids of the networks in every release's files and data directory, in order. */
    static final List<String> NETWORKS = List.of("catalogue", "ofdm");

    private final int formatVersion;

    Release(int formatVersion) {
        this.formatVersion = formatVersion;
    }

    Path path(String name) {
        return Workspace.root()
                .resolve("system-tests/src/test/resources/releases/format-" + formatVersion)
                .resolve(name);
    }

    byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(path(name));
    }

    /** Each line's words. */
    List<List<String>> table(String name) throws IOException {
        List<String> lines = Files.readAllLines(path(name));
        assertThat(lines).isNotEmpty();
        return lines.stream().map(line -> List.of(line.split(" ", -1))).toList();
    }

    /** Today's document may have more fields than the stored one, but has all of those, with their values. */
    static void assertWhole(byte[] stored, byte[] today) throws IOException {
        assertWhole("", Json.mapper().readTree(stored), Json.mapper().readTree(today));
    }

    private static void assertWhole(String place, JsonNode stored, JsonNode today) {
        if (stored.isObject()) {
            stored.forEachEntry((field, value) -> assertWhole(place + "." + field, value, today.path(field)));
        } else if (stored.isArray()) {
            assertThat(today.isArray() ? today.size() : -1)
                    .as("size of %s", place)
                    .isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertWhole(place + "[" + i + "]", stored.get(i), today.get(i));
            }
        } else if (stored.isNumber() && today.isNumber()) {
            assertThat(today.asDouble()).as(place).isEqualTo(stored.asDouble());
        } else {
            assertThat(today.toString()).as(place).isEqualTo(stored.toString());
        }
    }
}
