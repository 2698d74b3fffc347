package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.Examples;
import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens what the user named. */
final class Inputs {
    private Inputs() {}

    /** The file at {@code path}; standard input for {@code -}; or, where there is no such file, an example. */
    static NamedBytes open(Path path) {
        String name = path.toString();
        if (name.equals("-")) {
            return new NamedBytes(
                    "stdin", NamedBytes.read(Path.of("/dev/stdin")).bytes());
        }
        Optional<NamedBytes> example =
                Files.isRegularFile(path) ? Optional.empty() : Examples.find(name.replaceFirst("^examples/", ""));
        if (example.isPresent()) {
            return example.get();
        }
        if (Files.notExists(path) && name.matches("[\\w-]+")) {
            String hint = Text.nearest(name, Examples.names())
                    .map(near -> "did you mean \"" + near + "\"?")
                    .orElse("`wattpath examples` lists them");
            throw new InvalidInputException(name, "no such file or example; " + hint);
        }
        return NamedBytes.read(path);
    }

    /** Prints what was understood and the warnings, and returns what was read. */
    static <T> T accept(Imported<T> imported, Terminal terminal) {
        imported.understood().forEach(line -> terminal.note("read " + line));
        imported.warnings().forEach(terminal::warn);
        return imported.value();
    }
}
