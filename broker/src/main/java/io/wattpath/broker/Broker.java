package io.wattpath.broker;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Kafka until the process is stopped. It prints one line on standard output once clients can connect. */
@Command(name = "wattpath-broker", description = "Runs a single-node Apache Kafka on loopback.")
public final class Broker implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";

    @Option(names = "--port", required = true, description = "Port for clients; the listener is named CLIENT.")
    private int port;

    @Option(names = "--data-dir", required = true, description = "Where records are kept; made if missing.")
    private Path dataDir = Path.of("");

    @Parameters(paramLabel = "NAME=VALUE", description = "Kafka broker properties, over the built-in ones.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    private Broker() {}

    public static void main(String[] args) {
        int status = new CommandLine(new Broker())
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    command.getErr().println("Kafka cannot start: " + describe(error));
                    return 1;
                })
                .execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() throws Exception {
        KafkaConfig config = KafkaConfig.fromProps(properties(), false);
        Storage.formatIfNew(dataDir, config.nodeId());
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        server.startup();
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "broker-shutdown"));
        System.out.println("Kafka is ready on " + LOOPBACK + ":" + port);
        server.awaitShutdown();
        return 0;
    }

    private Properties properties() throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Broker.class.getResourceAsStream("single-node.properties")) {
            properties.load(in);
        }
        String client = "CLIENT://" + LOOPBACK + ":" + port;
        String controller = LOOPBACK + ":" + controllerPort();
        properties.setProperty("listeners", client + ",CONTROLLER://" + controller);
        properties.setProperty("advertised.listeners", client);
        properties.setProperty("controller.quorum.voters", "1@" + controller);
        properties.setProperty("log.dirs", dataDir.toString());
        properties.putAll(overrides);
        return properties;
    }

    /** Any free port but the clients'. Holding that one meanwhile also shows at once if it is taken. */
    private int controllerPort() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket unused = new ServerSocket(port, 1, loopback);
                ServerSocket free = new ServerSocket(0, 1, loopback)) {
            return free.getLocalPort();
        } catch (BindException e) {
            throw new IOException("port " + port + " cannot be used", e);
        }
    }

    private static String describe(Throwable error) {
        String message = Objects.requireNonNullElse(error.getMessage(), error.toString());
        return error.getCause() == null ? message : message + ": " + describe(error.getCause());
    }
}
