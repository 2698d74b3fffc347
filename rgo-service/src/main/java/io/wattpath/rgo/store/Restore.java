package io.wattpath.rgo.store;

import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.Versioned;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.rgo.planning.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads one partition's networks and their lit plans back. Only the last record of each key is parsed. */
final class Restore {
    private static final Duration POLL = Duration.ofMillis(100);

    private Restore() {}

    static List<Snapshot> read(KafkaCluster cluster, int partition, int partitions) {
        TopicPartition networks = new TopicPartition(Topic.NETWORKS.topicName(), partition);
        TopicPartition plans = new TopicPartition(Topic.PLANS.topicName(), partition);
        Map<String, ConsumerRecord<String, byte[]>> lastStates = new TreeMap<>();
        Map<String, ConsumerRecord<String, byte[]>> lastPlans = new HashMap<>();
        Consumer<String, byte[]> reader = cluster.newReader();
        try {
            reader.assign(List.of(networks, plans));
            reader.seekToBeginning(reader.assignment());
            Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
            while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<String, byte[]> record : reader.poll(POLL)) {
                    String key = record.key();
                    if (key != null
                            && NetworkId.isValid(key)
                            && NetworkId.homePartition(key, partitions) == partition) {
                        (record.topic().equals(plans.topic()) ? lastPlans : lastStates).put(key, record);
                    }
                }
            }
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
        List<Snapshot> snapshots = new ArrayList<>();
        lastStates.forEach((network, record) -> {
            NetworkState state = parse(record, NetworkState.class);
            if (state != null) {
                snapshots.add(new Snapshot(state, parse(lastPlans.get(network), PublishedPlan.class)));
            }
        });
        return snapshots;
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
