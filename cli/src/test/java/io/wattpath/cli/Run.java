package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.cli.io.Terminal;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
    static Run wattpath(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Wattpath.run(
                new Terminal(out, err, false),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        Run run = new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        assertThat(run.err()).doesNotContain("Exception", "\tat ");
        return run;
    }

    Run expect(int expected) {
        assertThat(status).as("exit status, after:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }
}
