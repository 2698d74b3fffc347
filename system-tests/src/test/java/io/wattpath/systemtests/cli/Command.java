package io.wattpath.systemtests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A running command, with both of its outputs in one file. Closing it kills it. */
public record Command(Process process, Path outputFile) implements AutoCloseable {
    static Command start(List<String> words, Path directory) throws IOException {
        Path output = Files.createTempFile(directory.getParent(), "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new Command(builder.start(), output);
    }

    String output() throws IOException {
        return Files.readString(outputFile);
    }

    /** Waits for the command to end with one of these statuses, and returns its output. */
    public String expect(Integer... statuses) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("ended in time")
                    .isTrue();
            assertThat(process.exitValue())
                    .as("exit status, after:%n%s", output())
                    .isIn((Object[]) statuses);
            return output();
        } finally {
            close();
        }
    }

    /** Waits until the command has printed {@code text}, and returns its output. */
    public String awaitOutput(String text) throws IOException {
        Wait.until(text).until(() -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
        return output();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
