package io.wattpath.benchmarks.pipeline;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.PublishedPlan;
import io.wattpath.formats.Examples;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Metrics;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.planner.Effort;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A thousand events a second over twenty networks for a minute. It fails unless the final plans cover every event. */
public final class Burst {
    private static final int NETWORKS = 20;
    private static final int EVENTS_PER_SECOND = 1_000;
    private static final int SECONDS = 60;
    private static final int REPORT_SECONDS = 10;

    private final Scenario scenario = Examples.scenario("cost239-60");
    private final List<Sender> senders = IntStream.range(0, NETWORKS)
            .mapToObj(i -> new Sender("network-" + i))
            .toList();
    private final Kafka kafka;
    private final Service rgo;
    private final Service gateway;

    /** One network, and what was sent to it. */
    private final class Sender {
        final String network;
        final List<RateChange> changes = new ArrayList<>();
        CompletableFuture<Long> revision = CompletableFuture.completedFuture(0L);

        Sender(String network) {
            this.network = network;
        }

        void send(NetworkEvent event) {
            revision = kafka.sendAsync(network, event);
        }

        long awaitPlanNanos() {
            return kafka.plans().awaitArrival(network, revision.join()).nanos();
        }

        void verify() {
            PublishedPlan last = kafka.plans().await(network, revision.join());
            if (!PlanCheck.check(scenario.withTraffic(changes), last.plan()).valid()) {
                throw new IllegalStateException("the last plan of " + network + " does not carry what was sent");
            }
        }
    }

    private Burst(Pipeline pipeline) {
        rgo = pipeline.add(Service.Kind.RGO);
        gateway = pipeline.add(Service.Kind.GATEWAY);
        pipeline.add(Service.Kind.TPA);
        pipeline.awaitReady();
        kafka = pipeline.kafka();
    }

    public static void run() {
        try (Pipeline pipeline = Rig.start("burst")) {
            new Burst(pipeline).measure();
        }
    }

    private void measure() {
        senders.forEach(
                sender -> sender.send(NetworkEvent.replace(scenario, NetworkOptions.of(null, Effort.FAST, null))));
        senders.forEach(Sender::awaitPlanNanos);
        System.out.println("| Second | Events planned | Plans | rgo-service heap MB | Gateway heap MB |");
        Random random = new Random(1);
        long startNanos = System.nanoTime();
        CompletableFuture<Void> reports = CompletableFuture.completedFuture(null);
        for (int i = 1; i <= SECONDS * EVENTS_PER_SECOND; i++) {
            LockSupport.parkNanos(startNanos + TimeUnit.SECONDS.toNanos(i) / EVENTS_PER_SECOND - System.nanoTime());
            Sender sender = senders.get(i % NETWORKS);
            RateChange change = Rig.randomChange(scenario, random);
            sender.changes.add(change);
            sender.send(NetworkEvent.traffic(List.of(change)));
            if (i % (REPORT_SECONDS * EVENTS_PER_SECOND) == 0) {
                int second = i / EVENTS_PER_SECOND;
                reports = reports.thenRunAsync(() -> report(second));
            }
        }
        long endNanos = System.nanoTime();
        long coveredNanos =
                senders.stream().mapToLong(Sender::awaitPlanNanos).max().orElseThrow();
        reports.join();
        senders.forEach(Sender::verify);
        System.out.printf(
                "Sent in %.1f s. Valid plans covered every event %.1f s later.%n",
                (endNanos - startNanos) / 1e9, (coveredNanos - endNanos) / 1e9);
    }

    private void report(int second) {
        Metrics metrics = rgo.metrics();
        System.out.printf(
                "| %d | %.0f | %.0f | %.0f | %.0f |%n",
                second,
                metrics.sum("wattpath_events_total") - NETWORKS,
                metrics.sum("wattpath_plans_total") - NETWORKS,
                Rig.liveHeapMb(rgo),
                Rig.liveHeapMb(gateway));
    }
}
