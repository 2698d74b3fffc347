package io.wattpath.rgo.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.KafkaCluster;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** The lag of both consumer groups, asked of the broker, so that it also shows when no TPA worker is alive. */
@Startup
@Singleton
final class ConsumerLag {
    private static final Logger LOG = Logger.getLogger(ConsumerLag.class);
    private static final int INTERVAL_SECONDS = 5;
    private static final Map<String, Topic> GROUPS =
            Map.of(Topic.RGO_GROUP, Topic.EVENTS, Topic.TPA_GROUP, Topic.LIGHTPATHS);

    private final KafkaCluster cluster;
    private final Map<String, Long> lags = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    ConsumerLag(KafkaCluster cluster, MeterRegistry registry) {
        this.cluster = cluster;
        GROUPS.forEach(
                (group, topic) -> Gauge.builder("wattpath.consumer.lag.records", () -> lags.getOrDefault(group, 0L))
                        .description("Records that a group has not finished with; every rgo-service reports the same")
                        .tags("group", group, "topic", topic.topicName())
                        .register(registry));
    }

    @PostConstruct
    void start() {
        var unused = timer.scheduleWithFixedDelay(
                () -> GROUPS.forEach(this::measure), 0, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    @PreDestroy
    void stop() {
        timer.shutdownNow();
    }

    private void measure(String group, Topic topic) {
        try {
            Map<TopicPartition, ListOffsetsResultInfo> starts = offsets(topic, OffsetSpec.earliest());
            Map<TopicPartition, OffsetAndMetadata> committed = cluster.admin()
                    .listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            Map<TopicPartition, ListOffsetsResultInfo> ends = offsets(topic, OffsetSpec.latest());
            long lag = 0;
            for (Map.Entry<TopicPartition, ListOffsetsResultInfo> start : starts.entrySet()) {
                OffsetAndMetadata done = committed.get(start.getKey());
                long from = Math.max(start.getValue().offset(), done == null ? 0 : done.offset());
                lag += Math.max(
                        0, Objects.requireNonNull(ends.get(start.getKey())).offset() - from);
            }
            lags.put(group, lag);
        } catch (ExecutionException e) {
            LOG.debugf(e, "Could not measure the lag of %s", group);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(Topic topic, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> request = IntStream.range(0, cluster.partitions(topic))
                .boxed()
                .collect(Collectors.toMap(
                        partition -> new TopicPartition(topic.topicName(), partition), partition -> which));
        return cluster.admin()
                .listOffsets(request, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED))
                .all()
                .get();
    }
}
