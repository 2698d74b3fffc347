package io.wattpath.gateway.store;

import io.wattpath.events.HistoryEntry;
import io.wattpath.events.NetworkId;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
import io.wattpath.gateway.access.Quota;
import io.wattpath.gateway.problem.Refusal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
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

    /**
     * The plans that were in force at any time in a period, oldest first.
     *
     * @param reads limits how many read the history topic at once, which is needed past the summaries that are kept
     */
    public List<Summary> during(NetworkView network, Instant from, Instant to, Quota reads) {
        List<Summary> known = after(network, 0);
        boolean enough = !known.isEmpty()
                && (!known.get(0).time().isAfter(from) || known.get(0).change() == null);
        List<Summary> plans = enough ? known : reads.run(() -> read(network, from, to));
        PublishedPlan lit = network.published();
        if (plans.isEmpty() && lit != null) {
            // Nothing has changed for longer than the history is kept.
            plans = List.of(summary(lit));
        }
        long past = plans.stream().takeWhile(plan -> !plan.time().isAfter(from)).count();
        return plans.stream()
                .skip(Math.max(0, past - 1))
                .takeWhile(plan -> plan.time().isBefore(to))
                .toList();
    }

    /** At most {@value #PLANS_KEPT} of some plans: the first, the last, cuts and the like, and others at even steps. */
    public static List<Summary> thinned(List<Summary> plans) {
        if (plans.size() <= PLANS_KEPT) {
            return plans;
        }
        Set<Summary> chosen = new TreeSet<>(Comparator.comparingLong(Summary::revision));
        chosen.addAll(evenly(plans.stream().filter(Summary::isLandmark).toList(), PLANS_KEPT / 2));
        chosen.addAll(evenly(plans, PLANS_KEPT - chosen.size()));
        return List.copyOf(chosen);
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

    void clear() {
        byNetwork.clear();
    }

    void forgetBefore(String id, long revision) {
        byNetwork.computeIfPresent(id, (key, plans) -> {
            plans.headMap(revision).clear();
            return plans.isEmpty() ? null : plans;
        });
    }

    private static List<Summary> evenly(List<Summary> plans, int most) {
        return plans.size() <= most
                ? plans
                : IntStream.range(0, most)
                        .mapToObj(i -> plans.get((int) ((long) i * (plans.size() - 1) / (most - 1))))
                        .toList();
    }

    /** Parses only the entries of the period, and the last one before it. */
    private List<Summary> read(NetworkView network, Instant from, Instant to) {
        int home = NetworkId.homePartition(network.id(), cluster.partitions(Topic.HISTORY));
        AtomicReference<ConsumerRecord<String, byte[]>> before = new AtomicReference<>();
        NavigableMap<Long, Summary> plans = new TreeMap<>();
        Consumer<ConsumerRecord<String, byte[]>> keep = record -> ViewBuilder.read(record, HistoryEntry.class)
                .ifPresent(entry -> plans.put(entry.revision(), Summary.withoutSteps(entry)));
        try {
            Partitions.readWhole(cluster, List.of(Partitions.of(Topic.HISTORY, home)), record -> {
                if (network.id().equals(record.key()) && record.value() != null) {
                    Instant at = Records.field(record.value(), "at")
                            .map(Instant::parse)
                            .orElse(to);
                    if (!at.isAfter(from)) {
                        before.set(record);
                    } else if (at.isBefore(to)) {
                        keep.accept(record);
                    }
                }
            });
        } catch (KafkaException e) {
            throw new Refusal(503, "Kafka did not give the history in time");
        }
        Optional.ofNullable(before.get()).ifPresent(keep);
        return List.copyOf(
                plans.tailMap(network.state().createdRevision(), true).values());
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
