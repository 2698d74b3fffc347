package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.up.Pipeline;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wattpath up}. */
@Command(
        description = {
            "Run the whole pipeline on this machine, with its dashboard.",
            "Starts Kafka, the gateway and the two planning services on loopback, and restarts any that dies. Networks and plans last from one run to the next. Ctrl-C stops everything."
        },
        footer = {"  wattpath up", "  wattpath up --no-demo --port 8181 --data-dir lab --tpa-workers 2"})
final class UpCommand implements Callable<Integer> {
    private static final int MOST_WORKERS = 12;

    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "Port of the dashboard and the API (default: ${DEFAULT-VALUE}); 0 for any free one.")
    private int port = 8080;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where Kafka's records and the logs are kept (default: ${DEFAULT-VALUE}).")
    private Path dataDir = Path.of(".wattpath");

    @Option(
            names = "--tpa-workers",
            paramLabel = "N",
            description = "Processes that solve transponder settings (default: ${DEFAULT-VALUE}).")
    private int tpaWorkers = 1;

    @Option(names = "--no-demo", description = "Neither load the two demo networks nor replay a day on them.")
    private boolean noDemo;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "Port of the embedded Kafka (default: any free one).")
    private int kafkaPort;

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT,...",
            description =
                    "Use this Kafka cluster in place of the embedded one. KAFKA_* variables, as for TLS and SASL, reach the services.")
    private @Nullable String bootstrapServers;

    UpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (tpaWorkers < 1 || tpaWorkers > MOST_WORKERS) {
            throw new InvalidInputException(
                    "--tpa-workers", "must be from 1 to " + MOST_WORKERS + ", got " + tpaWorkers);
        }
        if (bootstrapServers != null && kafkaPort != 0) {
            throw new InvalidInputException("--kafka-port", "has no use with --bootstrap-servers");
        }
        Pipeline.run(new Pipeline.Settings(port, dataDir, tpaWorkers, !noDemo, kafkaPort, bootstrapServers), terminal);
        return ExitStatus.DONE;
    }
}
