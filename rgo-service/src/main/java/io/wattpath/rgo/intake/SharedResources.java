package io.wattpath.rgo.intake;

import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.rgo.metrics.NetworkGauges;
import io.wattpath.rgo.planning.CountedRounds;
import io.wattpath.rgo.planning.PendingEvent;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the owners of all partitions share: threads to plan on, and memory for waiting events. */
@Singleton
final class SharedResources {
    /** When waiting events fill this, intake stops and the rest stay in Kafka. */
    private static final int BACKLOG_BYTES = 32 << 20;

    private static final int EVENT_OVERHEAD_BYTES = 512;

    final KafkaCluster cluster;
    final CountedRounds rounds;
    final NetworkGauges gauges;

    /** After a restore of all topics, the revision that every network must go on above; otherwise 0. */
    final long revisionFloor;

    /** First come, first served, and a network queues anew after each plan, so a busy one cannot starve the others. */
    final ExecutorService planners;

    /** For rounds that begin with a cut, which must not queue behind other networks' long plans. */
    final ExecutorService repairers;

    /** Loads partitions, and runs the searches that rounds wait for. */
    final ExecutorService background = Executors.newCachedThreadPool();

    private final Semaphore backlog = new Semaphore(BACKLOG_BYTES);

    SharedResources(
            KafkaCluster cluster,
            CountedRounds rounds,
            NetworkGauges gauges,
            @ConfigProperty(name = "wattpath.rgo.concurrent-plans") int concurrentPlans,
            @ConfigProperty(name = "wattpath.rgo.revision-floor", defaultValue = "0") long revisionFloor) {

        this.revisionFloor = revisionFloor;
        this.repairers = Executors.newFixedThreadPool(concurrentPlans);
        this.cluster = cluster;
        this.rounds = rounds;
        this.gauges = gauges;
        this.planners = Executors.newFixedThreadPool(concurrentPlans);
    }

    @PreDestroy
    void stop() {
        planners.shutdownNow();
        repairers.shutdownNow();
        background.shutdownNow();
    }

    void reserve(PendingEvent event) {
        backlog.acquireUninterruptibly(bytes(event));
    }

    void release(PendingEvent event) {
        backlog.release(bytes(event));
    }

    private static int bytes(PendingEvent event) {
        byte[] value = event.source().value();
        return Math.min(BACKLOG_BYTES, EVENT_OVERHEAD_BYTES + (value == null ? 0 : value.length));
    }
}
