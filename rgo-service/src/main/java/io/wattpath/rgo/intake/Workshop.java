package io.wattpath.rgo.intake;

import io.wattpath.events.kafka.KafkaCluster;
import io.wattpath.rgo.metrics.NetworkGauges;
import io.wattpath.rgo.planning.PendingEvent;
import io.wattpath.rgo.planning.Replanner;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the owners of all partitions share: threads to plan on, and memory for waiting events. */
@Singleton
final class Workshop {
    /** When waiting events fill this, intake stops and the rest stay in Kafka. */
    private static final int BACKLOG_BYTES = 32 << 20;

    private static final int EVENT_OVERHEAD_BYTES = 512;

    final KafkaCluster cluster;
    final Replanner replanner;
    final NetworkGauges gauges;

    /** First come, first served, and a network queues anew after each plan, so a busy one cannot starve the others. */
    final ExecutorService planners;

    final ExecutorService loaders = Executors.newCachedThreadPool();

    private final Semaphore backlog = new Semaphore(BACKLOG_BYTES);

    Workshop(
            KafkaCluster cluster,
            Replanner replanner,
            NetworkGauges gauges,
            @ConfigProperty(name = "wattpath.rgo.concurrent-plans") int concurrentPlans) {
        this.cluster = cluster;
        this.replanner = replanner;
        this.gauges = gauges;
        this.planners = Executors.newFixedThreadPool(concurrentPlans);
    }

    @PreDestroy
    void stop() {
        planners.shutdownNow();
        loaders.shutdownNow();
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
