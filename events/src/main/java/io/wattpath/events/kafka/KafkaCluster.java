package io.wattpath.events.kafka;

import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.wattpath.events.Topic;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The service's link to Kafka. It sets up the topics once a broker answers, watches them from then on, and makes
 * clients with the same {@code kafka.*} settings as the channels, TLS and SASL included.
 */
@Startup
@Singleton
public final class KafkaCluster {
    private static final Logger LOG = Logger.getLogger(KafkaCluster.class);
    private static final int PROBE_INTERVAL_MS = 1_000;
    private static final int PROBE_TIMEOUT_MS = 3_000;

    /** Time for whoever deleted a topic to create it again, before the service does. */
    private static final Duration MISSING_TOPIC_WAIT = Duration.ofSeconds(10);

    private final Map<String, Object> settings;
    private final int wantedPartitions;
    private final Optional<Short> replicas;
    private final Admin admin;
    private final ScheduledExecutorService prober = Executors.newSingleThreadScheduledExecutor();
    private final CompletableFuture<Boolean> setUp = new CompletableFuture<>();
    private volatile Map<Topic, TopicDescription> topics = Map.of();
    private Instant allFoundAt = Instant.EPOCH;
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
        setUp.cancel(false);
        admin.close(Duration.ZERO);
    }

    /** Why Kafka cannot be used just now; empty when it can. At most a few seconds old. */
    public Optional<String> fault() {
        return fault;
    }

    /** Returns once the topics have been set up. */
    public void awaitTopics() {
        setUp.join();
    }

    /** A topic's number of partitions, at most a few seconds old. Waits until the topics exist. */
    public int partitions(Topic topic) {
        return described(topic).partitions().size();
    }

    /** Likewise its id, which is new whenever the topic is created again. */
    public Uuid id(Topic topic) {
        return described(topic).topicId();
    }

    /** Asks for a topic's id as it is now. */
    public CompletableFuture<Uuid> lookUpId(Topic topic) {
        return describe(List.of(topic.topicName()))
                .thenApply(found ->
                        Objects.requireNonNull(found.get(topic.topicName())).topicId());
    }

    /** Shared, so do not close it. */
    public Admin admin() {
        return admin;
    }

    /** A consumer in no group, for partitions that the caller assigns. */
    public KafkaConsumer<String, byte[]> newReader() {
        return newReader(Map.of());
    }

    public KafkaConsumer<String, byte[]> newReader(Map<String, Object> overrides) {
        Map<String, Object> config = only(settings, ConsumerConfig.configNames());
        config.putAll(overrides);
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
            found = inspectTopics();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        } catch (ExecutionException | TimeoutException | RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            found = Optional.of("Kafka at " + settings.get("bootstrap.servers") + " cannot be used: " + inWords(cause));
        }
        if (!found.equals(fault)) {
            found.ifPresentOrElse(LOG::warn, () -> LOG.info("Kafka is available"));
        }
        fault = found;
    }

    private Optional<String> inspectTopics() throws ExecutionException, InterruptedException, TimeoutException {
        Map<String, TopicDescription> found;
        try {
            found = describe(Stream.of(Topic.values()).map(Topic::topicName).toList())
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                throw e;
            }
            if (Instant.now().isAfter(allFoundAt.plus(MISSING_TOPIC_WAIT))) {
                TopicSetup.ensure(admin, wantedPartitions, replicas);
                prober.execute(this::probe);
                allFoundAt = Instant.now();
            }
            return setUp.isDone() ? Optional.of("one of Wattpath's topics is missing") : fault;
        }
        allFoundAt = Instant.now();
        TopicSetup.checkPartitions(found, wantedPartitions);
        topics = Stream.of(Topic.values())
                .collect(Collectors.toMap(topic -> topic, topic -> found.get(topic.topicName())));
        setUp.complete(true);
        return Optional.empty();
    }

    /** The client first asks for the brokers, and does not hold that to the timeout in the options. */
    private CompletableFuture<Map<String, TopicDescription>> describe(List<String> names) {
        // Kafka's own futures, and their copies, cannot be timed out.
        CompletableFuture<Map<String, TopicDescription>> described = new CompletableFuture<>();
        var unused = admin.describeTopics(names, new DescribeTopicsOptions().timeoutMs(PROBE_TIMEOUT_MS))
                .allTopicNames()
                .whenComplete((found, failure) -> {
                    if (failure == null) {
                        described.complete(found);
                    } else {
                        described.completeExceptionally(failure);
                    }
                });
        return described.orTimeout(PROBE_TIMEOUT_MS, TimeUnit.MILLISECONDS);
    }

    private TopicDescription described(Topic topic) {
        awaitTopics();
        return Objects.requireNonNull(topics.get(topic));
    }

    private static String inWords(Throwable cause) {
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
