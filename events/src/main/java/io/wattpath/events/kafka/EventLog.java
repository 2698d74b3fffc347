package io.wattpath.events.kafka;

import io.wattpath.events.LogMark;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Topic;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Tells whether the events topic still holds the log that networks' states were made from. It does not once it has been
 * created again, truncated, restored or copied, and offsets then no longer say which events are new.
 */
public final class EventLog {
    private static final Duration POLL = Duration.ofMillis(100);

    private EventLog() {}

    /** The partitions on which the last record that any of the states covers is missing, or is another record. */
    public static Set<Integer> lostPartitions(KafkaCluster cluster, Collection<NetworkState> states) {
        int partitions = cluster.partitions(Topic.EVENTS);
        Map<TopicPartition, NetworkState> latest = new HashMap<>();
        states.stream()
                .filter(state -> state.lastOffset() >= 0)
                .forEach(state -> latest.merge(
                        Partitions.of(Topic.EVENTS, NetworkId.homePartition(state.network(), partitions)),
                        state,
                        (one, other) -> one.lastOffset() > other.lastOffset() ? one : other));
        Set<Integer> lost = new TreeSet<>();
        if (latest.isEmpty()) {
            return lost;
        }
        // Uncommitted, so that another producer's open transaction does not hide the end.
        KafkaConsumer<String, byte[]> reader = cluster.newReader(Map.of(
                ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted",
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none",
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 0));
        try {
            Map<TopicPartition, Long> starts = reader.beginningOffsets(latest.keySet());
            Map<TopicPartition, Long> ends = reader.endOffsets(latest.keySet());
            latest.forEach((partition, state) -> {
                boolean expired = state.lastOffset() < starts.getOrDefault(partition, 0L);
                if (state.lastOffset() >= ends.getOrDefault(partition, 0L)
                        || (!expired && !isMarked(reader, partition, state))) {
                    lost.add(partition.partition());
                }
            });
            return lost;
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private static boolean isMarked(
            KafkaConsumer<String, byte[]> reader, TopicPartition partition, NetworkState state) {
        LogMark mark = state.log();
        if (mark == null) {
            return true;
        }
        reader.assign(List.of(partition));
        reader.seek(partition, state.lastOffset());
        List<ConsumerRecord<String, byte[]>> records = List.of();
        while (reader.position(partition) == state.lastOffset()) {
            records = reader.poll(POLL).records(partition);
        }
        return records.stream()
                .limit(1)
                .anyMatch(record -> record.offset() == state.lastOffset()
                        && record.timestamp() == mark.at().toEpochMilli()
                        && LoggedEvent.digestOf(record.value()).equals(mark.digest()));
    }
}
