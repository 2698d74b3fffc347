package io.wattpath.cli.up;

import static io.wattpath.cli.up.Ports.LOOPBACK;

import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Table;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the broker and the services side by side, says when they are ready, and keeps them running. */
public final class Pipeline {
    private static final String BROKER = "kafka";
    private static final Duration READY_WITHIN = Duration.ofMinutes(3);
    private static final int PROBE_MILLIS = 5000;

    /**
     * What to start. A port of 0 means any free one.
     *
     * @param bootstrapServers an existing cluster, or null to start a broker
     */
    public record Settings(
            int port,
            Path dataDir,
            int tpaWorkers,
            boolean demo,
            int kafkaPort,
            @Nullable String bootstrapServers) {}

    private final Settings settings;
    private final Terminal terminal;
    private final List<Child> children = new ArrayList<>();

    /** By the name of each service; the gateway is last. */
    private final Map<String, String> urls = new LinkedHashMap<>();

    private final String kafka;
    private final String gateway;

    private Pipeline(Settings settings, Ports ports, Terminal terminal) throws IOException {
        this.settings = settings;
        this.terminal = terminal;
        int gatewayPort = ports.take(settings.port(), "--port");
        if (settings.bootstrapServers() == null) {
            int kafkaPort = ports.take(settings.kafkaPort(), "--kafka-port");
            kafka = LOOPBACK + ":" + kafkaPort;
            add(
                    BROKER,
                    JvmFlags.BROKER,
                    List.of("-jar", Installation.broker().toString(), "--port=" + kafkaPort, "--data-dir=kafka"));

        } else {
            kafka = settings.bootstrapServers();
            Ports.requireListener(kafka);
        }
        addService("rgo-service", "rgo-service", ports.takeAny());
        for (int worker = 1; worker <= settings.tpaWorkers(); worker++) {
            addService("tpa-service-" + worker, "tpa-service", ports.takeAny());
        }
        String others = urls.values().stream().map(Pipeline::readiness).collect(Collectors.joining(","));
        gateway = addService(
                "gateway",
                "gateway",
                gatewayPort,
                "-Dwattpath.ready.urls=" + others,
                "-Dwattpath.demo.enabled=" + settings.demo());
    }

    /** Returns once the process is told to stop. Throws a {@link Failure} if the pipeline cannot start or go on. */
    public static void run(Settings settings, Terminal terminal) throws InterruptedException {
        try (DataDirectory directory = DataDirectory.open(settings.dataDir())) {
            Pipeline pipeline;
            try (Ports ports = new Ports()) {
                pipeline = new Pipeline(settings, ports, terminal);
            }
            pipeline.supervise(directory);
        } catch (IOException e) {
            throw new Failure("cannot run in " + settings.dataDir(), e);
        }
    }

    private String addService(String name, String module, int port, String... properties) {
        List<String> arguments = new ArrayList<>(List.of(properties));
        arguments.addAll(List.of(
                "-Dquarkus.http.host=" + LOOPBACK,
                "-Dquarkus.http.port=" + port,
                "-Dkafka.bootstrap.servers=" + kafka,
                "-jar",
                Installation.service(module).toString()));
        add(name, JvmFlags.SERVICE, arguments);
        String url = "http://" + LOOPBACK + ":" + port;
        urls.put(name, url);
        return url;
    }

    private void add(String name, List<String> flags, List<String> arguments) {
        children.add(new Child(
                name, Stream.concat(flags.stream(), arguments.stream()).toList()));
    }

    private void supervise(DataDirectory directory) throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        Supervisor supervisor = new Supervisor(directory, terminal);
        Runnable stop = () -> supervisor.stop(child -> child.name().equals(BROKER));
        Runtime.getRuntime().addShutdownHook(new Thread(stop, "stop"));
        try {
            terminal.note("Starting " + children.stream().map(Child::name).collect(Collectors.joining(", ")) + "...");
            for (Child child : children) {
                supervisor.start(child);
            }
            while (!isReady(gateway)) {
                supervisor.expectNoExit(Duration.ofMillis(400));
                if (supervisor.isStopping()) {
                    return;
                }
                if (System.nanoTime() - startNanos > READY_WITHIN.toNanos()) {
                    throw new Failure("not ready after " + READY_WITHIN.toMinutes() + " minutes: " + unready()
                            + ". The logs are in " + directory.logs());
                }
            }
            terminal.print(welcome(directory, TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos)));
            supervisor.keepRunning();
        } finally {
            stop.run();
        }
    }

    private String unready() {
        return urls.entrySet().stream()
                .filter(service -> !isReady(service.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
    }

    private static String readiness(String service) {
        return service + "/q/health/ready";
    }

    private static boolean isReady(String service) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(readiness(service)).toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PROBE_MILLIS);
            connection.setReadTimeout(PROBE_MILLIS);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }

    private List<String> welcome(DataDirectory directory, long seconds) {
        Table where = new Table("ll")
                .row("Dashboard", gateway + "/")
                .row("API", gateway + "/q/swagger-ui")
                .row("Kafka", kafka);
        urls.forEach((name, url) -> where.row("Metrics of " + name, url + "/q/metrics"));
        where.row("Logs", directory.logs().toAbsolutePath().normalize());

        String network = gateway + "/api/v1/networks/cost239";
        List<String> lines = new ArrayList<>(List.of("Wattpath is ready (" + seconds + " s).", ""));
        lines.addAll(where.lines());
        lines.add("");
        if (settings.demo()) {
            lines.add(
                    "The demo replays a synthetic day on rhine, as a backbone that survives any one cut, and on cost239, in the paper's model.");
            lines.add("Change a demand, which pauses that network's day, and get the plan:");
        } else {
            lines.add("Load COST239, change a demand, and get the plan:");
            lines.add("  curl -X PUT '" + network + "?example=cost239'");
        }
        lines.add("  curl " + network
                + "/traffic -d '{\"demands\": [{\"from\": \"Paris\", \"to\": \"London\", \"gbps\": 900}]}'");
        lines.add("  curl '" + network + "/plan?revision=N'    # N from that answer");
        lines.addAll(List.of("", "Ctrl-C stops everything."));
        return lines;
    }
}
