package io.wattpath.rgo.intake;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.wattpath.events.Topic;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Follows the consumer group: starts and stops an owner for each partition, and commits how far each has published. */
@Singleton
@Identifier("ownership")
@Default
final class Ownership implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(Ownership.class);
    private static final Duration COMMIT_INTERVAL = Duration.ofMillis(250);
    private static final Duration COMMIT_WAIT = Duration.ofSeconds(5);

    /** The channels need this listener before they exist, and the workshop needs the channels, so it comes later. */
    private final CompletableFuture<Workshop> workshop = new CompletableFuture<>();

    private final KafkaClientService clients;
    private final Map<Integer, Tenure> tenures = new ConcurrentHashMap<>();
    private final ScheduledExecutorService committer = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean member;

    /** One spell of owning a partition. */
    private static final class Tenure {
        final PartitionOwner owner;
        final long startNanos = System.nanoTime();
        volatile boolean readToEnd;
        volatile long committedOffset;

        Tenure(PartitionOwner owner) {
            this.owner = owner;
        }
    }

    Ownership(KafkaClientService clients) {
        this.clients = clients;
    }

    void start(@Observes StartupEvent event, Workshop ready) {
        workshop.complete(ready);
        long intervalMs = COMMIT_INTERVAL.toMillis();
        var unused = committer.scheduleWithFixedDelay(this::checkIn, intervalMs, intervalMs, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        committer.shutdownNow();
        List.copyOf(tenures.keySet()).forEach(this::release);
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            release(partition.partition());
            tenures.put(
                    partition.partition(), new Tenure(PartitionOwner.start(partition.partition(), workshop.join())));
        }
        // A group that was joined before its topic existed has nothing to share out yet.
        member = !tenures.isEmpty()
                || !consumer.partitionsFor(Topic.EVENTS.topicName()).isEmpty();
        if (!partitions.isEmpty()) {
            LOG.infof("Now owns partitions %s", new TreeSet<>(tenures.keySet()));
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> release(partition.partition()));
    }

    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        member = false;
        onPartitionsRevoked(consumer, partitions);
    }

    /** Empty if the partition has been given up since the record was fetched; its next owner reads the record again. */
    Optional<PartitionOwner> ownerOf(int partition, long fetchedNanos) {
        return Optional.ofNullable(tenures.get(partition))
                .filter(tenure -> fetchedNanos - tenure.startNanos >= 0)
                .map(tenure -> tenure.owner);
    }

    /** What keeps this instance from having caught up; empty once it has. */
    Optional<String> behind() {
        if (!member) {
            return Optional.of("has not joined the group " + Topic.RGO_GROUP);
        }
        for (Map.Entry<Integer, Tenure> entry : tenures.entrySet()) {
            Tenure tenure = entry.getValue();
            Optional<String> cause = tenure.owner
                    .unavailable()
                    .or(() -> tenure.readToEnd ? Optional.empty() : Optional.of("is reading its events"));
            if (cause.isPresent()) {
                return cause.map(text -> "partition " + entry.getKey() + " " + text);
            }
        }
        return Optional.empty();
    }

    private void release(int partition) {
        Tenure tenure = tenures.remove(partition);
        if (tenure != null) {
            tenure.owner.close();
        }
    }

    private void checkIn() {
        try {
            KafkaConsumer<String, byte[]> channel = clients.getConsumer("events");
            if (channel != null) {
                channel.runOnPollingThread(this::commitProgress).await().atMost(COMMIT_WAIT);
            }
        } catch (RuntimeException e) {
            // Offsets only save re-reading, and the next check-in commits them again.
            LOG.debug("Could not commit offsets", e);
        }
    }

    private void commitProgress(Consumer<String, byte[]> consumer) {
        for (Map.Entry<Integer, Tenure> entry : tenures.entrySet()) {
            TopicPartition partition = new TopicPartition(Topic.EVENTS.topicName(), entry.getKey());
            Tenure tenure = entry.getValue();
            if (!tenure.readToEnd) {
                tenure.readToEnd = consumer.currentLag(partition).orElse(1) == 0;
            }
            long offset = tenure.owner.publishedOffset();
            if (offset > tenure.committedOffset) {
                consumer.commitAsync(Map.of(partition, new OffsetAndMetadata(offset)), (offsets, failure) -> {
                    if (failure == null) {
                        tenure.committedOffset = offset;
                    }
                });
            }
        }
    }
}
