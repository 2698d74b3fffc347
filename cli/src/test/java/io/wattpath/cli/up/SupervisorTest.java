package io.wattpath.cli.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.cli.io.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SupervisorTest {
    private static final Child BROKEN = new Child("broken", List.of("NoSuchMain"));

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(screen, screen, false);

    @TempDir
    Path path;

    @Test
    void aChildThatCannotStartIsReportedWithTheEndOfItsLog() throws IOException {
        try (DataDirectory directory = DataDirectory.open(path)) {
            Supervisor supervisor = new Supervisor(directory, terminal);
            supervisor.start(BROKEN);

            assertThatThrownBy(() -> supervisor.expectNoExit(Duration.ofMinutes(1)))
                    .hasMessageContainingAll("broken could not start", "broken.log");
            assertThat(screen.toString(StandardCharsets.UTF_8)).contains("NoSuchMain");
        }
    }

    @Test
    void restartsAreBounded() throws IOException {
        try (DataDirectory directory = DataDirectory.open(path)) {
            Supervisor supervisor = new Supervisor(directory, terminal);
            supervisor.start(BROKEN);

            assertThatThrownBy(supervisor::keepRunning).hasMessageContaining("after 5 restarts");
            assertThat(screen.toString(StandardCharsets.UTF_8).lines().filter(line -> line.contains("restarting it")))
                    .hasSize(5);
        }
    }

    @Test
    void aDataDirectoryOfANewerVersionIsRefused() throws IOException {
        Files.writeString(path.resolve("wattpath.properties"), "formatVersion=2\n");

        assertThatThrownBy(() -> DataDirectory.open(path)).hasMessageContaining("formatVersion is 2");
    }
}
