package io.wattpath.gateway.store;

import io.wattpath.events.NetworkId;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
import io.wattpath.gateway.problem.Refusal;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;

/**
 * How far the topics have been read. A request first waits until that is as far as Kafka had them when it arrived, and
 * so sees whatever any gateway has answered before. Requests that arrive together share one look-up of the ends.
 */
@Singleton
public final class ReadPositions {
    static final List<Topic> FOLLOWED = List.of(Topic.EVENTS, Topic.NETWORKS, Topic.PLANS, Topic.HISTORY);
    static final String CATCHING_UP = "the gateway is still catching up";

    private static final int LOOKUP_MS = 3_000;
    private static final int READING_MS = 15_000;

    /** How far partitions reach, and the id of the events topic. */
    private record Ends(Map<TopicPartition, ListOffsetsResultInfo> offsets, Uuid logId) {
        long of(TopicPartition partition) {
            return Objects.requireNonNull(offsets.get(partition)).offset();
        }
    }

    /** A look-up that has not been sent yet. */
    private record Lookup(Set<TopicPartition> partitions, CompletableFuture<Ends> ends) {
        Lookup() {
            this(new HashSet<>(), new CompletableFuture<>());
        }
    }

    private final KafkaCluster cluster;
    private final Object lookups = new Object();
    private Lookup next = new Lookup();
    private boolean lookingUp;
    private volatile Map<TopicPartition, Long> offsets = Map.of();
    private volatile Uuid logId = Uuid.ZERO_UUID;
    private volatile String whyLost = CATCHING_UP;

    ReadPositions(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    /** Why the views cannot be trusted just now; empty when they can. */
    public Optional<String> fault() {
        return cluster.fault().or(() -> offsets.isEmpty() ? Optional.of(whyLost) : Optional.empty());
    }

    /** Waits for one network's records on some topics, or refuses with 503. */
    void catchUp(String id, List<Topic> topics) {
        int home = NetworkId.homePartition(id, partitions());
        await(topics.stream()
                .map(topic -> new TopicPartition(topic.topicName(), home))
                .toList());
    }

    /** Waits for every network's records on some topics, or refuses with 503. */
    void catchUp(List<Topic> topics) {
        await(topics.stream()
                .flatMap(topic -> Partitions.all(topic, partitions()).stream())
                .toList());
    }

    /** {@code newLogId} is the id of the events topic that was read. */
    synchronized void reached(Uuid newLogId, Map<TopicPartition, Long> newOffsets) {
        logId = newLogId;
        offsets = newOffsets;
        notifyAll();
    }

    void lost(String why) {
        whyLost = why;
        reached(Uuid.ZERO_UUID, Map.of());
    }

    private int partitions() {
        Optional<String> fault = fault();
        if (fault.isPresent()) {
            throw new Refusal(503, fault.get());
        }
        return cluster.partitions(Topic.EVENTS);
    }

    private void await(List<TopicPartition> partitions) {
        try {
            Map<TopicPartition, Long> read = offsets;
            Ends ends = lookUp(partitions).get(LOOKUP_MS, TimeUnit.MILLISECONDS);
            if (!ends.logId().equals(logId)
                    || partitions.stream()
                            .anyMatch(partition -> ends.of(partition) < read.getOrDefault(partition, 0L))) {
                throw new Refusal(
                        503, fault().orElse("a topic has lost its log, and the gateway must read them again"));
            }
            long deadlineNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(READING_MS);
            for (TopicPartition partition : partitions) {
                awaitPosition(partition, ends.of(partition), deadlineNanos);
            }
        } catch (ExecutionException | TimeoutException e) {
            throw new Refusal(503, "Kafka does not answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "the gateway is stopping");
        }
    }

    private synchronized void awaitPosition(TopicPartition partition, long offset, long deadlineNanos)
            throws InterruptedException {
        while (offsets.getOrDefault(partition, -1L) < offset) {
            long leftNanos = deadlineNanos - System.nanoTime();
            if (leftNanos <= 0 || fault().isPresent()) {
                throw new Refusal(503, fault().orElse("the gateway has fallen behind Kafka"));
            }
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        }
    }

    /** Joins the next look-up, never the one under way, whose answer may be older than the request. */
    private CompletableFuture<Ends> lookUp(List<TopicPartition> partitions) {
        synchronized (lookups) {
            Lookup joined = next;
            joined.partitions().addAll(partitions);
            if (!lookingUp) {
                sendNext();
            }
            return joined.ends();
        }
    }

    private void sendNext() {
        synchronized (lookups) {
            Lookup lookup = next;
            lookingUp = !lookup.partitions().isEmpty();
            if (!lookingUp) {
                return;
            }
            next = new Lookup();
            var unused = cluster.admin()
                    .listOffsets(
                            lookup.partitions().stream()
                                    .collect(
                                            Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())),
                            new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs(LOOKUP_MS))
                    .all()
                    .toCompletionStage()
                    .thenCombine(cluster.lookUpId(Topic.EVENTS), Ends::new)
                    .whenComplete((ends, failure) -> {
                        if (failure == null) {
                            lookup.ends().complete(ends);
                        } else {
                            lookup.ends().completeExceptionally(failure);
                        }
                        sendNext();
                    });
        }
    }
}
