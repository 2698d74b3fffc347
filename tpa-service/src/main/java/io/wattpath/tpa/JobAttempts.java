package io.wattpath.tpa;

import io.quarkus.runtime.Startup;
import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkId;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.AttemptLog;
import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.events.kafka.Partitions;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Follows what {@link Topic#ATTEMPTS} says of jobs: which were withdrawn, and which were in a worker that ended. */
@Startup
@Singleton
final class JobAttempts {
    private static final Logger LOG = Logger.getLogger(JobAttempts.class);
    private static final Duration POLL = Duration.ofSeconds(1);

    /** No job waits on its topic for longer. */
    private static final Duration KEPT = Duration.ofHours(1);

    private final KafkaCluster cluster;
    private final Map<String, ConsumerRecord<String, byte[]>> last = new ConcurrentHashMap<>();

    /** When each job last had a tombstone. Kept apart, since a worker that has the job goes on writing its progress. */
    private final Map<String, Long> withdrawnAtMs = new ConcurrentHashMap<>();

    private final CompletableFuture<Boolean> caughtUp = new CompletableFuture<>();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "job-attempts"));

    JobAttempts(KafkaCluster cluster) {
        this.cluster = cluster;
    }

    @PostConstruct
    void start() {
        var unused = thread.scheduleWithFixedDelay(this::follow, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
        caughtUp.cancel(false);
    }

    /** The last attempt at a job that has not ended in order. Waits until the topic has been read once. */
    Optional<Attempt> unfinished(String job) {
        caughtUp.join();
        return Optional.ofNullable(last.get(job)).flatMap(AttemptLog::read);
    }

    /** Whether a job has been withdrawn since it was sent. */
    boolean isWithdrawn(String job, Instant sentAt) {
        return withdrawnAtMs.getOrDefault(job, Long.MIN_VALUE) >= sentAt.toEpochMilli();
    }

    private void follow() {
        try {
            List<TopicPartition> partitions = Partitions.all(Topic.ATTEMPTS, cluster.partitions(Topic.ATTEMPTS));
            KafkaConsumer<String, byte[]> reader = cluster.newReader();
            try {
                reader.assign(partitions);
                reader.seekToBeginning(partitions);
                Partitions.readToEnd(reader, partitions, this::take);
                caughtUp.complete(true);
                while (!thread.isShutdown()) {
                    reader.poll(POLL).forEach(this::take);
                    long oldestMs = Instant.now().minus(KEPT).toEpochMilli();
                    last.values().removeIf(record -> record.timestamp() < oldestMs);
                    withdrawnAtMs.values().removeIf(atMs -> atMs < oldestMs);
                }
            } finally {
                reader.close(CloseOptions.timeout(Duration.ZERO));
            }
        } catch (RuntimeException e) {
            LOG.debug("Reading the attempts again", e);
        }
    }

    void take(ConsumerRecord<String, byte[]> record) {
        if (record.key() != null && !NetworkId.isValid(record.key())) {
            if (record.value() == null) {
                last.remove(record.key());
                withdrawnAtMs.merge(record.key(), record.timestamp(), Math::max);
            } else {
                last.put(record.key(), record);
            }
        }
    }
}
