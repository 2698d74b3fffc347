package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a command's answer goes: its lines to the terminal, and a file if {@code -o} asks for one. */
final class Result {
    private final @Nullable OutputFile file;
    private final Terminal terminal;

    /** Refuses an output that cannot be written, is one of the {@code inputs}, or is named for another format than JSON or those given. */
    Result(@Nullable Path output, List<Path> inputs, Terminal terminal, String... formats) {
        this.file = output == null
                ? null
                : new OutputFile(output, inputs, terminal)
                        .holding(formats.length == 0 ? new String[] {"json"} : formats);
        this.terminal = terminal;
    }

    void deliver(List<String> lines, Supplier<byte[]> content) {
        if (file == null) {
            terminal.print(lines);
        } else {
            file.deliver(content.get(), lines);
        }
    }
}
