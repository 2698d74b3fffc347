package io.wattpath.rgo.intake;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.Partitions;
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

    /** The channels need this listener before they exist, and the resources need the channels, so they come later. */
    private final CompletableFuture<SharedResources> resources = new CompletableFuture<>();

    private final KafkaClientService clients;
    private final Map<Integer, Assignment> assignments = new ConcurrentHashMap<>();
    private final ScheduledExecutorService committer = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean member;

    /** A partition, from when it is assigned until it is revoked or its log is lost. */
    private static final class Assignment {
        final PartitionOwner owner;
        final long startNanos = System.nanoTime();
        volatile boolean readToEnd;
        volatile long committedOffset;

        /** After the last record that was polled. */
        long fetchedOffset;

        /** The furthest that the consumer has been, which is past transaction markers and aborted records too. */
        long position;

        /** The consumer has gone back, as it does only when the log has become shorter. */
        volatile boolean wentBack;

        Assignment(PartitionOwner owner) {
            this.owner = owner;
        }

        void reach(long offset) {
            if (offset < position) {
                wentBack = true;
            }
            position = Math.max(position, offset);
        }
    }

    Ownership(KafkaClientService clients) {
        this.clients = clients;
    }

    void start(@Observes StartupEvent event, SharedResources ready) {
        resources.complete(ready);
        long intervalMs = COMMIT_INTERVAL.toMillis();
        var unused = committer.scheduleWithFixedDelay(this::checkIn, intervalMs, intervalMs, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        committer.shutdownNow();
        List.copyOf(assignments.keySet()).forEach(this::release);
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            release(partition.partition());
            assignments.put(
                    partition.partition(),
                    new Assignment(PartitionOwner.start(partition.partition(), resources.join(), false)));
        }
        // A group that was joined before its topic existed has nothing to share out yet.
        member = !assignments.isEmpty()
                || !consumer.partitionsFor(Topic.EVENTS.topicName()).isEmpty();
        if (!partitions.isEmpty()) {
            LOG.infof("Now owns partitions %s", new TreeSet<>(assignments.keySet()));
        }
    }

    /** SmallRye reports partitions that were lost with the membership here too, and never as lost. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> release(partition.partition()));
        // Every rebalance ends with an assignment, if only an empty one.
        member = !assignments.isEmpty();
    }

    /** Called on the polling thread with the offsets of the first and last records of a poll. */
    void fetched(int partition, long first, long last) {
        Assignment assignment = assignments.get(partition);
        if (assignment != null) {
            assignment.reach(first);
            assignment.reach(last + 1);
            assignment.fetchedOffset = last + 1;
        }
    }

    /** Empty if the partition has been given up since the record was fetched; its next owner reads the record again. */
    Optional<PartitionOwner> ownerOf(int partition, long fetchedNanos) {
        return Optional.ofNullable(assignments.get(partition))
                .filter(assignment -> fetchedNanos - assignment.startNanos >= 0 && !assignment.wentBack)
                .map(assignment -> assignment.owner);
    }

    /** What keeps this instance from having caught up; empty once it has. */
    Optional<String> behind() {
        if (!member) {
            return Optional.of("has not joined the group " + Topic.RGO_GROUP);
        }
        for (Map.Entry<Integer, Assignment> entry : assignments.entrySet()) {
            Assignment assignment = entry.getValue();
            Optional<String> cause = assignment
                    .owner
                    .unavailable()
                    .or(() -> assignment.readToEnd ? Optional.empty() : Optional.of("is reading its events"));
            if (cause.isPresent()) {
                return cause.map(text -> "partition " + entry.getKey() + " " + text);
            }
        }
        return Optional.empty();
    }

    private void release(int partition) {
        Assignment assignment = assignments.remove(partition);
        if (assignment != null) {
            assignment.owner.close();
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
        assignments.forEach((number, assignment) -> {
            TopicPartition partition = Partitions.of(Topic.EVENTS, number);
            try {
                assignment.reach(consumer.position(partition, Duration.ZERO));
            } catch (org.apache.kafka.common.errors.TimeoutException e) {
                // It has no position yet.
            }
            if (assignment.wentBack || assignment.owner.hasLostLog()) {
                rewind(consumer, partition);
            } else {
                commit(consumer, partition, assignment);
            }
        });
    }

    /** Commits the beginning before the networks are renumbered, so that no later owner starts at an old offset. */
    private void rewind(Consumer<String, byte[]> consumer, TopicPartition partition) {
        consumer.seekToBeginning(List.of(partition));
        consumer.commitSync(
                Map.of(partition, new OffsetAndMetadata(consumer.position(partition, COMMIT_WAIT))), COMMIT_WAIT);
        release(partition.partition());
        assignments.put(
                partition.partition(),
                new Assignment(PartitionOwner.start(partition.partition(), resources.join(), true)));
    }

    private static void commit(Consumer<String, byte[]> consumer, TopicPartition partition, Assignment assignment) {
        if (!assignment.readToEnd) {
            assignment.readToEnd = consumer.currentLag(partition).orElse(1) == 0;
        }
        long published = assignment.owner.publishedOffset();
        // Once all that was polled is published, only markers lie before the position, and they must not count as lag.
        long offset = published >= assignment.fetchedOffset ? assignment.position : published;
        if (offset > assignment.committedOffset
                && assignment.owner.unavailable().isEmpty()) {
            consumer.commitAsync(Map.of(partition, new OffsetAndMetadata(offset)), (offsets, failure) -> {
                if (failure == null) {
                    assignment.committedOffset = offset;
                }
            });
        }
    }
}
