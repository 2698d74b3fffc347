package io.wattpath.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The network as a command's first argument. */
final class NetworkInput extends NetworkOptions {
    @Parameters(
            index = "0",
            paramLabel = "NETWORK",
            description =
                    "A scenario or a network in any supported format, the name of an example, or - for standard input.")
    private Path network = Path.of("");

    @Override
    Path network() {
        return network;
    }
}
