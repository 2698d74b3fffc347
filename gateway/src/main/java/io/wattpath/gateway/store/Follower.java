package io.wattpath.gateway.store;

import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Keeps {@link Networks} up to date from the topics. It is no channel and joins no group, because every gateway needs
 * every partition, in a set order at first, and must know when it has reached their ends.
 */
@Startup
@Singleton
final class Follower {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final long RESTART_MS = 500;

    /** Bounds the time to start. A plan takes two offsets, one of them for its transaction. */
    private static final long HISTORY_OFFSETS_READ = 20_000;

    private final KafkaCluster cluster;
    private final Networks networks;
    private final History history;
    private final Progress progress;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "follower"));

    Follower(KafkaCluster cluster, Networks networks, History history, Progress progress) {
        this.cluster = cluster;
        this.networks = networks;
        this.history = history;
        this.progress = progress;
    }

    @PostConstruct
    void start() {
        var unused = thread.scheduleWithFixedDelay(this::followUntilFailure, 0, RESTART_MS, TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }

    /** Even an {@link Error} leads to a fresh start: a follower that had ended would leave stale views for ever. */
    private void followUntilFailure() {
        try {
            int partitions = cluster.partitions(Topic.EVENTS);
            KafkaConsumer<String, byte[]> reader = cluster.newReader();
            try {
                follow(reader, partitions);
            } finally {
                progress.lost();
                reader.close(CloseOptions.timeout(Duration.ZERO));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | RuntimeException | Error e) {
            if (!thread.isShutdown()) {
                Log.warn("Lost track of the topics; reading them again", e);
            }
        }
    }

    private void follow(KafkaConsumer<String, byte[]> reader, int partitions)
            throws ExecutionException, InterruptedException {
        // Taken first: whatever lies before these offsets is in the states that are read next.
        Map<TopicPartition, OffsetAndMetadata> planned = cluster.admin()
                .listConsumerGroupOffsets(Topic.RGO_GROUP)
                .partitionsToOffsetAndMetadata()
                .get();
        List<TopicPartition> events = Progress.all(Topic.EVENTS, partitions);
        List<TopicPartition> followed = Progress.FOLLOWED.stream()
                .flatMap(topic -> Progress.all(topic, partitions).stream())
                .toList();
        reader.assign(followed);
        reader.beginningOffsets(followed).forEach(reader::seek);
        reader.endOffsets(Progress.all(Topic.HISTORY, partitions))
                .forEach((partition, end) ->
                        reader.seek(partition, Math.max(reader.position(partition), end - HISTORY_OFFSETS_READ)));
        for (TopicPartition partition : events) {
            OffsetAndMetadata offset = planned.get(partition);
            if (offset != null) {
                reader.seek(partition, offset.offset());
            }
        }

        Ledger ledger = new Ledger(partitions, history);
        reader.pause(events);
        readToEnd(
                reader,
                ledger,
                followed.stream()
                        .filter(partition -> !events.contains(partition))
                        .toList());
        ledger.publish(networks::update);
        reader.resume(events);
        readToEnd(reader, ledger, events);
        Log.info("Caught up with the topics");
        while (!thread.isShutdown()) {
            ledger.publish(networks::update);
            progress.reached(followed.stream().collect(Collectors.toMap(partition -> partition, reader::position)));
            reader.poll(POLL).forEach(ledger::take);
        }
    }

    private static void readToEnd(
            KafkaConsumer<String, byte[]> reader, Ledger ledger, List<TopicPartition> partitions) {
        Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            reader.poll(POLL).forEach(ledger::take);
        }
    }
}
