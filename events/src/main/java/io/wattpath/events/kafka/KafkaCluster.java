package io.wattpath.events.kafka;

import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.wattpath.events.Topic;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The service's link to Kafka. It sets up the topics once a broker answers, watches that one still does, and makes
 * clients with the same {@code kafka.*} settings as the channels, TLS and SASL included.
 */
@Startup
@Singleton
public final class KafkaCluster {
    private static final Logger LOG = Logger.getLogger(KafkaCluster.class);
    private static final int PROBE_INTERVAL_MS = 1_000;
    private static final int PROBE_TIMEOUT_MS = 3_000;

    private final Map<String, Object> settings;
    private final int wantedPartitions;
    private final Optional<Short> replicas;
    private final Admin admin;
    private final ScheduledExecutorService prober = Executors.newSingleThreadScheduledExecutor();
    private final CompletableFuture<Map<Topic, Integer>> topics = new CompletableFuture<>();
    private volatile Optional<String> fault = Optional.of("Kafka has not answered yet");

    KafkaCluster(
            @Identifier("default-kafka-broker") Map<String, Object> settings,
            @ConfigProperty(name = "wattpath.topics.partitions", defaultValue = "" + Topic.DEFAULT_PARTITIONS)
                    int partitions,
            @ConfigProperty(name = "wattpath.topics.replicas") Optional<Short> replicas) {
        this.settings = settings;
        this.wantedPartitions = partitions;
        this.replicas = replicas;
        this.admin = Admin.create(only(settings, AdminClientConfig.configNames()));
    }

    @PostConstruct
    void start() {
        var unused = prober.scheduleWithFixedDelay(this::probe, 0, PROBE_INTERVAL_MS, TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        prober.shutdownNow();
        topics.cancel(false);
        admin.close(Duration.ZERO);
    }

    /** Why Kafka cannot be used just now; empty when it can. At most a few seconds old. */
    public Optional<String> fault() {
        return fault;
    }

    /** A topic's number of partitions. Waits until the topics exist. */
    public int partitions(Topic topic) {
        return Objects.requireNonNull(topics.join().get(topic));
    }

    /** Shared, so do not close it. */
    public Admin admin() {
        return admin;
    }

    /** A consumer in no group, for partitions that the caller assigns. */
    public KafkaConsumer<String, byte[]> newReader() {
        Map<String, Object> config = only(settings, ConsumerConfig.configNames());
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.remove(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    public KafkaProducer<String, byte[]> newProducer(Map<String, Object> overrides) {
        Map<String, Object> config = only(settings, ProducerConfig.configNames());
        config.putAll(overrides);
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    private void probe() {
        Optional<String> found = Optional.empty();
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_TIMEOUT_MS))
                    .clusterId()
                    .get();
            if (!topics.isDone()) {
                topics.complete(TopicSetup.ensure(admin, wantedPartitions, replicas));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        } catch (ExecutionException | TimeoutException | RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            found = Optional.of(
                    "Kafka at " + settings.get("bootstrap.servers") + " cannot be used: " + describe(cause));
        }
        if (!found.equals(fault)) {
            found.ifPresentOrElse(LOG::warn, () -> LOG.info("Kafka is available"));
        }
        fault = found;
    }

    private static String describe(Throwable cause) {
        boolean silent =
                cause instanceof TimeoutException || cause instanceof org.apache.kafka.common.errors.TimeoutException;
        return silent ? "it does not answer" : String.valueOf(cause.getMessage());
    }

    private static Map<String, Object> only(Map<String, Object> settings, Set<String> names) {
        Map<String, Object> chosen = new HashMap<>(settings);
        chosen.keySet().retainAll(names);
        return chosen;
    }
}
