package io.wattpath.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** Apache Kafka's own image, through Testcontainers. */
final class ContainerBroker implements Broker {
    private static final String IMAGE = "apache/kafka:4.1.2";
    private static final int CLIENT_PORT = 9092;

    private final KafkaContainer container = new KafkaContainer(IMAGE)
            .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
            .withEnv("KAFKA_TRANSACTION_STATE_LOG_NUM_PARTITIONS", "1")
            .withEnv("KAFKA_LOG_CLEANER_BACKOFF_MS", "1000")
            .withEnv("KAFKA_BROKER_SESSION_TIMEOUT_MS", "2000")
            .withEnv("KAFKA_BROKER_HEARTBEAT_INTERVAL_MS", "200");
    private final int port = Workspace.freePort();
    private boolean killed;

    ContainerBroker() {
        // Docker would pick another port at each start.
        container.setPortBindings(List.of("127.0.0.1:" + port + ":" + CLIENT_PORT));
    }

    /** Asks Docker only where there is a sign of it, since the search is slow and noisy where there is none. */
    static boolean isAvailable() {
        Path home = Path.of(System.getProperty("user.home"));
        boolean configured = System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                Path.of("/var/run/docker.sock"),
                                home.resolve(".docker/run/docker.sock"),
                                home.resolve(".testcontainers.properties"))
                        .anyMatch(Files::exists);
        return configured && DockerClientFactory.instance().isDockerAvailable();
    }

    @Override
    public String bootstrapServers() {
        return container.getHost() + ":" + port;
    }

    @Override
    public void start() {
        if (killed) {
            container
                    .getDockerClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
            killed = false;
        } else {
            container.start();
        }
    }

    @Override
    public void kill() {
        container.getDockerClient().killContainerCmd(container.getContainerId()).exec();
        killed = true;
        Wait.until("the broker's container has stopped").until(() -> !container.isRunning());
    }

    @Override
    public void close() {
        container.stop();
    }
}
