package io.wattpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The network, perhaps its traffic and its sites as {@code plan} takes them, and last of all what is lit. */
final class NetworkAndList extends NetworkOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkInput.DESCRIPTION)
    private Path network = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LIT_PLAN",
            hideParamSyntax = true,
            description =
                    "What is lit: a list in CSV or Excel, GNPy's path responses, a plan, or its export. The traffic's file may stand before it.")
    private List<Path> files = new ArrayList<>();

    Path litList() {
        return files.get(files.size() - 1);
    }

    @Override
    Path network() {
        return network;
    }

    @Override
    List<Path> furtherFiles() {
        return files.subList(0, files.size() - 1);
    }

    @Override
    boolean readsMore() {
        return true;
    }
}
