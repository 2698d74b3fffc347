package io.wattpath.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The network as the first argument of a command that reads another file, such as a trace, with the same options. */
final class NetworkInput extends NetworkOptions {
    static final String DESCRIPTION =
            "A scenario or a network in any supported format, the name of an example, or - for standard input.";

    @Parameters(index = "0", paramLabel = "NETWORK", description = DESCRIPTION)
    private Path network = Path.of("");

    @Override
    Path network() {
        return network;
    }

    @Override
    boolean readsMore() {
        return true;
    }
}
