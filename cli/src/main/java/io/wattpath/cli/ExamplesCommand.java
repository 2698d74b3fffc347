package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Table;
import io.wattpath.formats.Examples;
import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wattpath examples}. */
@Command(
        description = {
            "List the built-in examples, or write one out.",
            "An example's name works wherever a file is expected, from any directory."
        },
        footer = {"  wattpath examples", "  wattpath examples cost239 -o my-network.json"})
final class ExamplesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to write.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write it (default: standard output).")
    private @Nullable Path output;

    ExamplesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (name != null) {
            NamedBytes example = Examples.file(name);
            new OutputFile(Objects.requireNonNullElse(output, Path.of("-")), List.of(), terminal)
                    .deliver(example.bytes(), List.of());
        } else if (output != null) {
            throw new InvalidInputException("-o", "name the example to write");
        } else {
            Table table = new Table("ll").row("Name", "File");
            Examples.names().forEach(each -> table.row(each, Examples.file(each).name()));
            terminal.print(table.lines());
        }
        return ExitStatus.DONE;
    }
}
