package io.wattpath.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A broker and any number of services, each a process of its own. Logs go to {@code harness/target/runs/NAME}.
 *
 * <pre>{@code
 * try (Pipeline pipeline = Pipeline.start("example")) {
 *     Service gateway = pipeline.add(Service.Kind.GATEWAY, Map.of("WATTPATH_DEMO_ENABLED", "true"));
 *     pipeline.add(Service.Kind.RGO);
 *     pipeline.add(Service.Kind.TPA);
 *     pipeline.awaitReady();
 *     gateway.process().kill();
 *     gateway.awaitReady();
 * }
 * }</pre>
 */
public final class Pipeline implements AutoCloseable {
    private final Path directory;
    private final Broker broker;
    private final List<String> jvmFlags;
    private final Map<String, String> clientSettings;
    private final List<Service> services = new ArrayList<>();
    private @Nullable Kafka kafka;

    private Pipeline(Path directory, Broker broker, List<String> jvmFlags, Map<String, String> clientSettings) {
        this.directory = directory;
        this.broker = broker;
        this.jvmFlags = jvmFlags;
        this.clientSettings = clientSettings;
        broker.start();
    }

    /** Starts Kafka in Docker where there is one, and otherwise, or with {@code -Dwattpath.broker=embedded}, embedded. */
    public static Pipeline start(String name) {
        if (!"embedded".equals(System.getProperty("wattpath.broker")) && ContainerBroker.isAvailable()) {
            return new Pipeline(Workspace.freshDirectory(name), new ContainerBroker(), Jvm.LIGHT, Map.of());
        }
        return startEmbedded(name, Jvm.LIGHT, Map.of(), Map.of());
    }

    /** Starts an embedded broker that admits one user by SASL/PLAIN. Services get no credentials unless you add them. */
    public static Pipeline startWithSasl(String name, String user, String password) {
        String login =
                "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\" password=\"%s\""
                        .formatted(user, password);
        return startEmbedded(
                name,
                Jvm.LIGHT,
                Map.of(
                        "listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.client.plain.sasl.jaas.config",
                                login + " user_%s=\"%s\";".formatted(user, password)),
                Map.of(
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "PLAIN",
                        "sasl.jaas.config",
                        login + ";"));
    }

    /**
     * Starts an embedded broker.
     *
     * @param jvmFlags of every service
     * @param clientSettings what a client needs to be admitted by this broker
     */
    public static Pipeline startEmbedded(
            String name,
            List<String> jvmFlags,
            Map<String, String> brokerProperties,
            Map<String, String> clientSettings) {
        Path directory = Workspace.freshDirectory(name);
        return new Pipeline(directory, new EmbeddedBroker(directory, brokerProperties), jvmFlags, clientSettings);
    }

    public Service add(Service.Kind kind) {
        return add(kind, Map.of());
    }

    /** Starts a service without waiting for it. {@code environment} comes on top of its port and the broker's address. */
    public Service add(Service.Kind kind, Map<String, String> environment) {
        Map<String, String> all = new HashMap<>(environment);
        all.putIfAbsent("KAFKA_BOOTSTRAP_SERVERS", broker.bootstrapServers());
        String port = all.computeIfAbsent("QUARKUS_HTTP_PORT", unset -> Integer.toString(Workspace.freePort()));
        String name = kind.module + "-" + (services.size() + 1);
        Path jar = Workspace.jar(kind.module + "/target/quarkus-app/quarkus-run.jar");
        Service service = new Service(
                name, Integer.parseInt(port), new Jvm(jvmFlags, jar, List.of(), all, directory.resolve(name + ".log")));
        services.add(service);
        service.process().start();
        return service;
    }

    /** Waits for every service that is running. */
    public void awaitReady() {
        services.stream().filter(service -> service.process().isAlive()).forEach(Service::awaitReady);
    }

    /** The variables that admit a service to this broker. */
    public Map<String, String> credentials() {
        return clientSettings.entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> "KAFKA_"
                                + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        Map.Entry::getValue));
    }

    /** The embedded broker's data directory. */
    public Path brokerData() {
        return directory.resolve(EmbeddedBroker.DATA);
    }

    public Broker broker() {
        return broker;
    }

    /** A client of the topics. Ask for it once a service is ready, so that they exist. */
    public Kafka kafka() {
        if (kafka == null) {
            Map<String, Object> settings = new HashMap<>(clientSettings);
            settings.put("bootstrap.servers", broker.bootstrapServers());
            kafka = new Kafka(settings);
        }
        return kafka;
    }

    @Override
    public void close() {
        if (kafka != null) {
            kafka.close();
        }
        services.forEach(service -> service.process().kill());
        broker.close();
    }
}
