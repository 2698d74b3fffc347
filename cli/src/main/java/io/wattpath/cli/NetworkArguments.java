package io.wattpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The network, and perhaps its traffic and its sites, as all of a command's arguments. */
final class NetworkArguments extends NetworkOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkInput.DESCRIPTION)
    private Path network = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "Its traffic or a table of its sites, as with --traffic and --sites.")
    private List<Path> files = new ArrayList<>();

    @Override
    Path network() {
        return network;
    }

    @Override
    List<Path> furtherFiles() {
        return files;
    }
}
