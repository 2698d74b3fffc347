package io.wattpath.systemtests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.json.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of the kinds that users bring, read by the packaged command and judged by an outside script. */
@Tag("external")
class UsersFilesIT {
    @Test
    void everyCaseIsReadRightlyOrRefusedForItsCause(@TempDir Path directory) throws Exception {
        Path work = Archive.unpackIn(directory).workingDirectory();
        Files.createSymbolicLink(work.resolve("wattpath"), directory.resolve("wattpath"));
        int cases =
                Json.mapper().readTree(reference("inputs/cases.json").toFile()).size();

        Command judge = Command.start(
                List.of(
                        "python3",
                        reference("tools/try-inputs").toString(),
                        reference("inputs").toString()),
                work);

        // Each case gets the patience of one command.
        for (String name :
                Json.mapper().readTree(reference("inputs/cases.json").toFile()).findValuesAsText("name")) {
            judge.awaitOutput(name + ": ");
        }
        assertThat(judge.expect(0)).contains(cases + " of " + cases + " right");
    }

    private static Path reference(String path) {
        return Path.of(System.getProperty("wattpath.referenceDir"), path).toAbsolutePath();
    }
}
