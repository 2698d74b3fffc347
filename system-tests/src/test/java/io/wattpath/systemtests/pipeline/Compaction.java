package io.wattpath.systemtests.pipeline;

import io.wattpath.events.NetworkId;
import io.wattpath.events.Topic;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Wait;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Makes the broker compact now what it would within minutes, and drop the tombstones that it would keep for a day. */
final class Compaction {
    private static final List<Topic> TOPICS = List.of(Topic.NETWORKS, Topic.PLANS, Topic.SETTINGS);

    private Compaction() {}

    static void run(Kafka kafka, String live, String deleted) {
        TOPICS.forEach(topic -> kafka.configure(
                topic, Map.of("segment.ms", "100", "min.cleanable.dirty.ratio", "0.001", "delete.retention.ms", "0")));
        Wait.until("the topics are compacted")
                .pollInterval(Duration.ofMillis(500))
                .until(() -> {
                    // Only a write closes a segment, and only closed ones are compacted.
                    for (Topic topic : TOPICS) {
                        for (String network : List.of(live, deleted)) {
                            int home = NetworkId.homePartition(network, Topic.DEFAULT_PARTITIONS);
                            kafka.send(new ProducerRecord<>(topic.topicName(), home, "filler-" + home, (byte[]) null))
                                    .join();
                        }
                    }
                    return TOPICS.stream()
                                    .allMatch(topic -> kafka.read(topic, live).size() == 1)
                            && kafka.read(Topic.PLANS, deleted).isEmpty()
                            && new Published(kafka, deleted).settings().isEmpty();
                });
    }
}
