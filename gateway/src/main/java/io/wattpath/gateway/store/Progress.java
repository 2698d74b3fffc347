package io.wattpath.gateway.store;

import io.wattpath.events.NetworkId;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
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
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/**
 * How far the topics have been read. A request first waits until that is as far as Kafka had them when it arrived, and
 * so sees whatever any gateway has answered before. Requests that arrive together share one look-up of the ends.
 */
@Singleton
public final class Progress {
    static final List<Topic> FOLLOWED = List.of(Topic.EVENTS, Topic.NETWORKS, Topic.PLANS, Topic.HISTORY);
    private static final int LOOKUP_MS = 3_000;
    private static final int READING_MS = 15_000;

    /** A look-up that has not been sent yet. */
    private record Lookup(
            Set<TopicPartition> partitions, CompletableFuture<Map<TopicPartition, ListOffsetsResultInfo>> ends) {
        Lookup() {
            this(new HashSet<>(), new CompletableFuture<>());
        }
    }

    private final KafkaCluster cluster;
    private final Object lookups = new Object();
    private Lookup next = new Lookup();
    private boolean lookingUp;
    private volatile Map<TopicPartition, Long> positions = Map.of();

    Progress(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    /** Why the views cannot be trusted just now; empty when they can. */
    public Optional<String> fault() {
        return cluster.fault()
                .or(() -> positions.isEmpty() ? Optional.of("the gateway is still catching up") : Optional.empty());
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
                .flatMap(topic -> all(topic, partitions()).stream())
                .toList());
    }

    synchronized void reached(Map<TopicPartition, Long> newPositions) {
        positions = newPositions;
        notifyAll();
    }

    void lost() {
        reached(Map.of());
    }

    static List<TopicPartition> all(Topic topic, int partitions) {
        return IntStream.range(0, partitions)
                .mapToObj(partition -> new TopicPartition(topic.topicName(), partition))
                .toList();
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
            Map<TopicPartition, ListOffsetsResultInfo> ends = lookUp(partitions).get(LOOKUP_MS, TimeUnit.MILLISECONDS);
            long deadlineNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(READING_MS);
            for (TopicPartition partition : partitions) {
                awaitPosition(
                        partition, Objects.requireNonNull(ends.get(partition)).offset(), deadlineNanos);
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
        while (positions.getOrDefault(partition, -1L) < offset) {
            long leftNanos = deadlineNanos - System.nanoTime();
            if (leftNanos <= 0 || fault().isPresent()) {
                throw new Refusal(503, fault().orElse("the gateway has fallen behind Kafka"));
            }
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        }
    }

    /** Joins the next look-up, never the one under way, whose answer may be older than the request. */
    private CompletableFuture<Map<TopicPartition, ListOffsetsResultInfo>> lookUp(List<TopicPartition> partitions) {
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
