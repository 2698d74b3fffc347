package io.wattpath.gateway.store;

import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.EventLog;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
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
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;

/**
 * Keeps {@link Networks} up to date from the topics. It is no channel and joins no group, because every gateway needs
 * every partition, in a set order at first, and must know when it has reached their ends.
 */
@Startup
@Singleton
final class TopicReader {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final long RESTART_MS = 500;
    private static final long LOG_CHECK_MS = 500;
    private static final String LOG_LOST =
            "the events topic has lost its log, and rgo-service has yet to renumber the networks";

    /** Bounds the time to start. A plan takes two offsets, one of them for its transaction. */
    private static final long HISTORY_OFFSETS_READ = 20_000;

    private final KafkaCluster cluster;
    private final Networks networks;
    private final History history;
    private final ReadPositions positions;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "follower"));

    TopicReader(KafkaCluster cluster, Networks networks, History history, ReadPositions positions) {
        this.cluster = cluster;
        this.networks = networks;
        this.history = history;
        this.positions = positions;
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
            // Going on from elsewhere would hide that a log has become shorter.
            KafkaConsumer<String, byte[]> reader =
                    cluster.newReader(Map.of(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none"));
            try {
                follow(reader, partitions);
            } finally {
                positions.lost(ReadPositions.CATCHING_UP);
                reader.close(CloseOptions.timeout(Duration.ZERO));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InvalidOffsetException e) {
            Log.warnf("A topic no longer holds what was read; reading them all again: %s", e.getMessage());
        } catch (ExecutionException | RuntimeException | Error e) {
            if (!thread.isShutdown() && cluster.fault().isEmpty()) {
                Log.warn("Lost track of the topics; reading them again", e);
            }
        }
    }

    /** Returns when the events topic has been created again or its networks renumbered. */
    private void follow(KafkaConsumer<String, byte[]> reader, int partitions)
            throws ExecutionException, InterruptedException {
        Uuid logId = cluster.id(Topic.EVENTS);
        // Taken first: whatever lies before these offsets is in the states that are read next.
        Map<TopicPartition, Long> planned = plannedOffsets();
        List<TopicPartition> events = Partitions.all(Topic.EVENTS, partitions);
        List<TopicPartition> results = Stream.of(Topic.NETWORKS, Topic.PLANS, Topic.HISTORY, Topic.ATTEMPTS)
                .flatMap(topic -> Partitions.all(topic, partitions).stream())
                .toList();
        reader.assign(results);
        reader.beginningOffsets(results).forEach(reader::seek);
        reader.endOffsets(Partitions.all(Topic.HISTORY, partitions))
                .forEach((partition, end) ->
                        reader.seek(partition, Math.max(reader.position(partition), end - HISTORY_OFFSETS_READ)));

        history.clear();
        ViewBuilder builder = new ViewBuilder(partitions, history);
        readStates(reader, results, builder);
        Map<String, Long> bases = Map.copyOf(builder.revisionBases());
        networks.restart(builder.ids(), bases);

        List<TopicPartition> followed =
                Stream.concat(results.stream(), events.stream()).toList();
        reader.assign(followed);
        seekUnplanned(reader, events, planned);
        Partitions.readToEnd(reader, events, builder::take);
        Log.info("Caught up with the topics");
        while (!thread.isShutdown() && logId.equals(cluster.id(Topic.EVENTS))) {
            builder.publish(networks::update);
            if (!builder.revisionBases().equals(bases)) {
                return;
            }
            positions.reached(
                    logId, followed.stream().collect(Collectors.toMap(partition -> partition, reader::position)));
            reader.poll(POLL).forEach(builder::take);
        }
    }

    /** Reads until the states belong to the log that the events topic holds. */
    private void readStates(KafkaConsumer<String, byte[]> reader, List<TopicPartition> results, ViewBuilder builder)
            throws InterruptedException {
        for (boolean warned = false; ; warned = true) {
            Partitions.readToEnd(reader, results, builder::take);
            builder.publish(networks::update);
            if (EventLog.lostPartitions(cluster, builder.settled()).isEmpty()) {
                return;
            }
            positions.lost(LOG_LOST);
            if (!warned) {
                Log.warn("Refusing requests: " + LOG_LOST);
            }
            Thread.sleep(LOG_CHECK_MS);
        }
    }

    private void seekUnplanned(
            KafkaConsumer<String, byte[]> reader, List<TopicPartition> events, Map<TopicPartition, Long> before)
            throws ExecutionException, InterruptedException {
        // The offsets go back when networks are renumbered, which may have happened while the states were read.
        Map<TopicPartition, Long> now = plannedOffsets();
        Map<TopicPartition, Long> ends = reader.endOffsets(events);
        reader.beginningOffsets(events).forEach((partition, start) -> {
            long planned = Math.min(before.getOrDefault(partition, 0L), now.getOrDefault(partition, 0L));
            reader.seek(partition, planned < start || planned > ends.getOrDefault(partition, 0L) ? start : planned);
        });
    }

    private Map<TopicPartition, Long> plannedOffsets() throws ExecutionException, InterruptedException {
        return cluster
                .admin()
                .listConsumerGroupOffsets(Topic.RGO_GROUP)
                .partitionsToOffsetAndMetadata()
                .get()
                .entrySet()
                .stream()
                .filter(entry -> entry.getValue() != null)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().offset()));
    }
}
