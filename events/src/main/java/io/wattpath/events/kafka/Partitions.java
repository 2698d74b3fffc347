package io.wattpath.events.kafka;

import io.wattpath.events.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Names and reads the partitions of the topics, for consumers that are in no group. */
public final class Partitions {
    private static final Duration POLL = Duration.ofMillis(100);

    private Partitions() {}

    public static TopicPartition of(Topic topic, int partition) {
        return new TopicPartition(topic.topicName(), partition);
    }

    public static List<TopicPartition> all(Topic topic, int count) {
        return IntStream.range(0, count)
                .mapToObj(partition -> of(topic, partition))
                .toList();
    }

    /** Reads all that some partitions hold now, with a reader of its own. */
    public static void readWhole(
            KafkaCluster cluster, List<TopicPartition> partitions, Consumer<ConsumerRecord<String, byte[]>> to) {
        KafkaConsumer<String, byte[]> reader = cluster.newReader();
        try {
            reader.assign(partitions);
            reader.seekToBeginning(partitions);
            readToEnd(reader, partitions, to);
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /** Polls until some of a reader's partitions are read as far as they reach now. */
    public static void readToEnd(
            KafkaConsumer<String, byte[]> reader,
            List<TopicPartition> partitions,
            Consumer<ConsumerRecord<String, byte[]>> to) {
        Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<String, byte[]> records = reader.poll(POLL);
            records.forEach(to);
            if (records.isEmpty()) {
                // A log that has become shorter meanwhile would never reach its old end.
                reader.endOffsets(partitions).forEach((partition, end) -> ends.merge(partition, end, Math::min));
            }
        }
    }
}
