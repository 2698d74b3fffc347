package io.wattpath.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    private static final byte[] CONTENT = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path directory;

    @Test
    void nothingAppearsUntilItIsWritten() {
        Path path = directory.resolve("a/b/plan.json");

        OutputFile file = output(path);
        assertThat(directory).isEmptyDirectory();

        file.write(CONTENT);
        assertThat(path).hasContent("new");
        assertThat(path.getParent().toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aReaderOfTheOldFileNeverSeesPartOfTheNew() throws IOException {
        Path path = Files.writeString(directory.resolve("plan.json"), "old");

        try (var reader = Files.newBufferedReader(path)) {
            output(path).write(CONTENT);
            assertThat(reader.readLine()).isEqualTo("old");
        }
        assertThat(path).hasContent("new");
    }

    @Test
    void aLinkStaysALinkAndPermissionsAreKept() throws IOException {
        Path real = Files.writeString(directory.resolve("real.json"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(directory.resolve("link.json"), real);

        output(link).write(CONTENT);

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @Test
    void whatCannotBeWrittenIsRefusedAtOnce() throws IOException {
        Path input = Files.writeString(directory.resolve("network.json"), "mine");
        Path link = Files.createSymbolicLink(directory.resolve("link.json"), input);

        assertThatThrownBy(() -> output(directory))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is a directory");
        assertThatThrownBy(() -> output(input.resolve("plan.json"))).hasMessageContaining("is not a directory");
        assertThatThrownBy(() -> output(link, input)).hasMessageContaining("is an input");
    }

    private static OutputFile output(Path path, Path... inputs) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new OutputFile(path, List.of(inputs), new Terminal(nowhere, nowhere, false));
    }
}
