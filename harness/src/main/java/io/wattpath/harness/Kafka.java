package io.wattpath.harness;

import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The topics, as any producer or reader outside the pipeline sees them. */
public final class Kafka implements AutoCloseable {
    private final Map<String, Object> settings;
    private final Admin admin;
    private final Producer<String, byte[]> producer;
    private final PlanFeed plans;

    Kafka(Map<String, Object> connection) {
        settings = new HashMap<>(connection);
        settings.putAll(Map.of(
                "max.request.size",
                Topic.MAX_RECORD_BYTES,
                "linger.ms",
                0,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "fetch.max.wait.ms",
                100));
        admin = Admin.create(settings);
        producer = newProducer(Map.of());
        plans = new PlanFeed(reader(Topic.PLANS));
    }

    public Admin admin() {
        return admin;
    }

    public PlanFeed plans() {
        return plans;
    }

    public Producer<String, byte[]> newProducer(Map<String, Object> overrides) {
        Map<String, Object> config = new HashMap<>(settings);
        config.putAll(overrides);
        return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }

    /** Changes a topic's settings, and waits until the broker uses them. */
    public void configure(Topic topic, Map<String, String> changes) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.topicName());
        List<AlterConfigOp> operations = changes.entrySet().stream()
                .map(change -> new AlterConfigOp(
                        new ConfigEntry(change.getKey(), change.getValue()), AlterConfigOp.OpType.SET))
                .toList();
        admin.incrementalAlterConfigs(Map.of(resource, operations))
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        Wait.until(topic + " has its new settings").until(() -> {
            Config config = Objects.requireNonNull(
                    admin.describeConfigs(List.of(resource)).all().get().get(resource));
            return changes.entrySet().stream()
                    .allMatch(change -> config.get(change.getKey()).value().equals(change.getValue()));
        });
    }

    /** Deletes topics, and creates them again, empty. */
    public void recreate(int partitions, Topic... topics) {
        admin.deleteTopics(Stream.of(topics).map(Topic::topicName).toList())
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        for (Topic topic : topics) {
            NewTopic empty =
                    new NewTopic(topic.topicName(), topic.partitions(partitions), (short) 1).configs(topic.settings());
            Wait.until(topic + " is created again")
                    .ignoreExceptionsInstanceOf(ExecutionException.class)
                    .until(() -> admin.createTopics(List.of(empty))
                                    .topicId(empty.name())
                                    .get()
                            != null);
        }
    }

    /** Waits until a consumer group's partitions are shared among so many members. */
    public void awaitMembers(String group, int count) {
        Wait.until(group + " has " + count + " members at work")
                .ignoreExceptionsInstanceOf(ExecutionException.class)
                .until(() -> count
                        == admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
                                .flatMap(description -> description.members().stream())
                                .filter(member ->
                                        !member.assignment().topicPartitions().isEmpty())
                                .count());
    }

    /** Returns the event's revision. */
    public long send(String network, NetworkEvent event) {
        return sendAsync(network, event).join();
    }

    public CompletableFuture<Long> sendAsync(String network, NetworkEvent event) {
        return send(new ProducerRecord<>(Topic.EVENTS.topicName(), network, Records.write(event)))
                .thenApply(stored -> LoggedEvent.revisionAt(stored.offset()));
    }

    public CompletableFuture<RecordMetadata> send(ProducerRecord<String, byte[]> record) {
        CompletableFuture<RecordMetadata> stored = new CompletableFuture<>();
        var unused = producer.send(record, (metadata, failure) -> {
            if (failure == null) {
                stored.complete(metadata);
            } else {
                stored.completeExceptionally(failure);
            }
        });
        return stored;
    }

    /** Sends an event and waits for a plan that covers it. */
    public PublishedPlan plan(String network, NetworkEvent event) {
        return plans.await(network, send(network, event));
    }

    /** All that a topic holds now, each partition in order. */
    public List<ConsumerRecord<String, byte[]>> read(Topic topic) {
        try (Consumer<String, byte[]> reader = reader(topic)) {
            Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
                reader.poll(Duration.ofMillis(100)).forEach(records::add);
            }
            return records;
        }
    }

    public List<ConsumerRecord<String, byte[]>> read(Topic topic, String key) {
        return read(topic).stream().filter(record -> key.equals(record.key())).toList();
    }

    @Override
    public void close() {
        plans.close();
        producer.close(Duration.ZERO);
        admin.close(Duration.ZERO);
    }

    private Consumer<String, byte[]> reader(Topic topic) {
        Consumer<String, byte[]> reader =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        reader.assign(reader.partitionsFor(topic.topicName()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        return reader;
    }
}
