package io.wattpath.systemtests.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a system tool in {@code deploy/}. A missing tool fails the test. */
final class Tool {
    static final Path DEPLOY = Workspace.root().resolve("deploy");

    private Tool() {}

    /** Returns the standard output of a run that succeeded. */
    static String run(String... command) throws IOException {
        Path errors = Files.createTempFile("wattpath-tool", ".log");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(DEPLOY.toFile())
                    .redirectError(errors.toFile())
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            int status = process.onExit().join().exitValue();
            assertThat(status)
                    .as("%s%n%s%s", String.join(" ", command), output, Files.readString(errors))
                    .isZero();
            return output;
        } finally {
            Files.delete(errors);
        }
    }
}
