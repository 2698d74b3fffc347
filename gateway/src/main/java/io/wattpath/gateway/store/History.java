package io.wattpath.gateway.store;

import io.wattpath.events.HistoryEntry;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.gateway.problem.Refusal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Each network's latest summaries. The steps of their changes are bulky, so those stay in Kafka until asked for. */
@Singleton
public final class History {
    static final int PLANS_KEPT = 500;
    private static final Duration READ_TIME = Duration.ofSeconds(4);

    private record Kept(Summary summary, int partition, long offset) {}

    private final Map<String, NavigableMap<Long, Kept>> byNetwork = new ConcurrentHashMap<>();
    private final KafkaCluster cluster;

    History(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    /** Oldest first. */
    public List<Summary> after(NetworkView network, long revision) {
        return plans(network.id())
                .tailMap(Math.max(revision, network.state().createdRevision() - 1), false)
                .values()
                .stream()
                .map(Kept::summary)
                .toList();
    }

    public Summary summary(PublishedPlan plan) {
        Kept kept = plans(plan.network()).get(plan.revision());
        return kept == null ? Summary.of(plan) : kept.summary();
    }

    public Summary withSteps(NetworkView network, long revision) {
        Kept kept = plans(network.id()).get(revision);
        Refusal unknown = new Refusal(
                404,
                "the history has no plan of revision " + revision
                        + "; it may have been folded into a later one, or have expired");
        if (kept == null || revision < network.state().createdRevision()) {
            throw unknown;
        }
        ConsumerRecord<String, byte[]> record = fetch(kept);
        if (record.offset() != kept.offset()) {
            throw unknown;
        }
        return Summary.whole(Records.read(record.value(), HistoryEntry.class));
    }

    void add(String id, HistoryEntry entry, int partition, long offset) {
        NavigableMap<Long, Kept> plans = byNetwork.computeIfAbsent(id, key -> new ConcurrentSkipListMap<>());
        plans.put(entry.revision(), new Kept(Summary.withoutSteps(entry), partition, offset));
        if (plans.size() > PLANS_KEPT) {
            plans.pollFirstEntry();
        }
    }

    void forgetBefore(String id, long revision) {
        byNetwork.computeIfPresent(id, (key, plans) -> {
            plans.headMap(revision).clear();
            return plans.isEmpty() ? null : plans;
        });
    }

    private NavigableMap<Long, Kept> plans(String id) {
        return byNetwork.getOrDefault(id, Collections.emptyNavigableMap());
    }

    private ConsumerRecord<String, byte[]> fetch(Kept kept) {
        TopicPartition partition = new TopicPartition(Topic.HISTORY.topicName(), kept.partition());
        KafkaConsumer<String, byte[]> reader = cluster.newReader();
        try {
            reader.assign(List.of(partition));
            reader.seek(partition, kept.offset());
            return reader.poll(READ_TIME).records(partition).stream()
                    .findFirst()
                    .orElseThrow(() -> new Refusal(503, "Kafka did not give the revision in time"));
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
