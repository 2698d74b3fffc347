package io.wattpath.rgo.store;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.Versioned;
import io.wattpath.events.kafka.AttemptLog;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.rgo.planning.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Reads one partition's networks and their lit plans back. Only the last record of each key is parsed. */
final class StateReader {
    /**
     * A network as Kafka has it.
     *
     * @param writtenAt when its state was published
     * @param unfinished the attempt that an earlier process left behind
     */
    record Stored(
            Snapshot snapshot, Instant writtenAt, @Nullable Attempt unfinished) {}

    private StateReader() {}

    static List<Stored> read(KafkaCluster cluster, int partition) {
        int partitions = cluster.partitions(Topic.EVENTS);
        Map<String, Map<String, ConsumerRecord<String, byte[]>>> byNetwork = new TreeMap<>();
        Partitions.readWhole(
                cluster,
                Stream.of(Topic.NETWORKS, Topic.PLANS, Topic.ATTEMPTS)
                        .map(topic -> Partitions.of(topic, partition))
                        .toList(),
                record -> {
                    String key = record.key();
                    if (key != null
                            && NetworkId.isValid(key)
                            && NetworkId.homePartition(key, partitions) == partition) {
                        byNetwork.computeIfAbsent(key, id -> new HashMap<>()).put(record.topic(), record);
                    }
                });
        List<Stored> stored = new ArrayList<>();
        byNetwork.forEach((network, last) -> {
            ConsumerRecord<String, byte[]> record = last.get(Topic.NETWORKS.topicName());
            NetworkState state = parse(record, NetworkState.class);
            stored.add(new Stored(
                    state == null
                            ? Snapshot.absent(network)
                            : new Snapshot(state, parse(last.get(Topic.PLANS.topicName()), PublishedPlan.class)),
                    Instant.ofEpochMilli(record == null ? 0 : record.timestamp()),
                    Optional.ofNullable(last.get(Topic.ATTEMPTS.topicName()))
                            .flatMap(AttemptLog::read)
                            .orElse(null)));
        });
        return stored;
    }

    /** Refuses what it cannot read: going on without it would forget a lit plan. */
    private static <T extends Versioned> @Nullable T parse(
            @Nullable ConsumerRecord<String, byte[]> record, Class<T> type) {
        if (record == null || record.value() == null) {
            return null;
        }
        try {
            return Records.read(record.value(), type);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    record.topic() + ", key " + record.key() + ", offset " + record.offset(),
                    String.valueOf(e.getMessage()));
        }
    }
}
