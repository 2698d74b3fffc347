package io.wattpath.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void controlCharactersAreSpeltOutAndOtherTextIsKept() {
        new Terminal(screen, screen, false).print("Zürich 東京\033[2J\n" + (char) 0x202E);

        assertThat(screen.toString(StandardCharsets.UTF_8)).isEqualTo("Zürich 東京\\u001b[2J\\u000a\\u202e\n");
    }

    @Test
    void aStatusIsWipedBeforeTheNextLine() {
        Terminal terminal = new Terminal(screen, screen, true);

        terminal.status("5%");
        terminal.print("done");

        assertThat(screen.toString(StandardCharsets.UTF_8)).isEqualTo("5%\r  \rdone\n");
    }
}
