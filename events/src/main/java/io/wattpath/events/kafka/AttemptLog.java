package io.wattpath.events.kafka;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkId;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Monitor;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@link Topic#ATTEMPTS}: the progress of long work, and a count of attempts that outlives the process. Work that
 * is quick, has heap to spare and has not been tried before writes nothing.
 */
@Singleton
public final class AttemptLog {
    private static final Logger LOG = Logger.getLogger(AttemptLog.class);
    private static final long LOOK_MS = 20;
    private static final Duration REPORT_EVERY = Duration.ofMillis(500);
    private static final int SEND_MS = 5_000;

    private final KafkaCluster cluster;
    private final Producer<String, byte[]> producer;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "attempts"));
    private final Set<Open> running = ConcurrentHashMap.newKeySet();
    private final Semaphore alone = new Semaphore(1, true);

    AttemptLog(KafkaCluster cluster) {
        this.cluster = cluster;
        producer = cluster.newProducer(Map.of(ProducerConfig.MAX_BLOCK_MS_CONFIG, SEND_MS));
    }

    @PreDestroy
    void stop() {
        // An orderly stop is no fault of the work.
        running.forEach(open -> open.end(false));
        watch.shutdownNow();
        producer.close(Duration.ofSeconds(1));
    }

    /** Empty for a tombstone, and for a record that cannot be read, which only costs another try. */
    public static Optional<Attempt> read(ConsumerRecord<String, byte[]> record) {
        try {
            return Optional.ofNullable(record.value()).map(bytes -> Records.read(bytes, Attempt.class));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /**
     * Starts to watch some work. From {@link Attempt#FIRST_ALONE} on, this waits until no other such attempt is open.
     *
     * @param key a network's id or a job's
     * @param earlier the attempt at the same work whose process ended
     * @param countFirst write the attempt down before returning even without that, as an earlier process may have had the work
     * @param monitor cancels the work
     */
    public Open begin(
            String key,
            long revision,
            int events,
            int number,
            @Nullable Attempt earlier,
            boolean countFirst,
            Monitor monitor) {
        try {
            while (number >= Attempt.FIRST_ALONE && !alone.tryAcquire(LOOK_MS, TimeUnit.MILLISECONDS)) {
                monitor.throwIfCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("shutting down");
        }
        Open open = new Open(key, revision, events, number, earlier, monitor);
        running.add(open);
        if (countFirst || earlier != null) {
            open.report().join();
        }
        return open;
    }

    /** Says that nobody needs some work any more. A worker that has it drops it. */
    public void withdraw(String key) {
        var unused = send(key, null);
    }

    /** Never fails: without this record the work is only tried once more. */
    private CompletableFuture<Boolean> send(String key, @Nullable Attempt attempt) {
        CompletableFuture<Boolean> sent = new CompletableFuture<>();
        try {
            var unused = producer.send(
                    new ProducerRecord<>(
                            Topic.ATTEMPTS.topicName(),
                            NetworkId.homePartition(key, cluster.partitions(Topic.ATTEMPTS)),
                            key,
                            attempt == null ? null : Records.write(attempt)),
                    (stored, failure) -> sent.complete(failure == null));
        } catch (RuntimeException e) {
            LOG.debugf(e, "Could not note the attempt at %s", key);
            sent.complete(false);
        }
        return sent.completeOnTimeout(false, SEND_MS, TimeUnit.MILLISECONDS);
    }

    /** An attempt that is under way, and the monitor to give to its work. */
    public final class Open implements Monitor {
        private final String key;
        private final long revision;
        private final int events;
        private final int number;
        private final @Nullable Attempt earlier;
        private final Monitor monitor;
        private final Instant startedAt = Instant.now();
        private final Future<?> watching;
        private Instant reportedAt = startedAt;
        private boolean reported;
        private boolean heapShort;

        private volatile String stage = "start";
        private volatile double fraction;
        private volatile @Nullable Double bestW;

        private Open(String key, long revision, int events, int number, @Nullable Attempt earlier, Monitor monitor) {
            this.earlier = earlier;
            this.key = key;
            this.revision = revision;
            this.events = events;
            this.number = number;
            this.monitor = monitor;
            watching = watch.scheduleWithFixedDelay(this::look, LOOK_MS, LOOK_MS, TimeUnit.MILLISECONDS);
        }

        @Override
        public void progress(String newStage, double newFraction) {
            stage = newStage;
            fraction = newFraction;
        }

        @Override
        public void bestSoFar(double watts) {
            bestW = watts;
        }

        @Override
        public boolean cancelled() {
            return monitor.cancelled();
        }

        /**
         * The process has outlived this attempt, so it does not count.
         *
         * @param done all of the earlier attempt's work is done too; otherwise its record is put back
         */
        public synchronized void end(boolean done) {
            if (!running.remove(this)) {
                return;
            }
            watching.cancel(false);
            if (number >= Attempt.FIRST_ALONE) {
                alone.release();
            }
            if (reported) {
                var unused = send(key, done ? null : earlier);
            }
        }

        private synchronized void look() {
            Runtime runtime = Runtime.getRuntime();
            boolean nowShort = !heapShort && runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
            heapShort |= nowShort;
            boolean due = Instant.now().isAfter(reportedAt.plus(REPORT_EVERY))
                    && cluster.fault().isEmpty();
            if (running.contains(this) && (nowShort || due)) {
                var unused = report();
            }
        }

        private synchronized CompletableFuture<Boolean> report() {
            reported = true;
            reportedAt = Instant.now();
            return send(
                    key,
                    new Attempt(revision, events, number, heapShort, startedAt, reportedAt, stage, fraction, bestW));
        }
    }
}
