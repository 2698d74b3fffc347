package io.wattpath.benchmarks.pipeline;

import io.wattpath.benchmarks.GabrielNetworks;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.Topic;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One TPA worker against two, each solving one job at a time. The strategy is {@code shortest}, so TPA is most of the work. */
public final class Workers {
    private static final Map<String, String> ONE_CORE = Map.of("WATTPATH_TPA_CONCURRENT_JOBS", "1");
    private static final NetworkOptions SHORTEST = NetworkOptions.of(Strategy.SHORTEST, null, null);
    private static final int NETWORKS = 12;
    private static final int REPEATS = 3;

    private final Kafka kafka;
    private final Scenario scenario = GabrielNetworks.of(30, 400, 30, 1);
    private int created;

    private Workers(Kafka kafka) {
        this.kafka = kafka;
    }

    public static void run() {
        try (Pipeline pipeline = Rig.start("workers")) {
            pipeline.add(Service.Kind.RGO);
            pipeline.awaitReady();
            Workers benchmark = new Workers(pipeline.kafka());
            System.out.println("| Workers | One network, ms | " + NETWORKS + " networks at once, plans/s |");
            for (int count = 1; count <= 2; count++) {
                pipeline.add(Service.Kind.TPA, ONE_CORE);
                pipeline.awaitReady();
                pipeline.kafka().awaitMembers(Topic.TPA_GROUP, count);
                benchmark.measure(count);
            }
        }
    }

    private void measure(int workers) {
        secondsToPlan(NETWORKS);
        System.out.printf(
                "| %d | %.0f | %.1f |%n", workers, 1e3 * medianSeconds(1), NETWORKS / medianSeconds(NETWORKS));
    }

    private double medianSeconds(int networks) {
        return Rig.percentile(
                Stream.generate(() -> secondsToPlan(networks)).limit(REPEATS).toList(), 50);
    }

    private double secondsToPlan(int networks) {
        long startNanos = System.nanoTime();
        Map<String, Long> revisions = new HashMap<>();
        for (int i = 0; i < networks; i++) {
            String network = "network-" + created++;
            revisions.put(network, kafka.send(network, NetworkEvent.replace(scenario, SHORTEST)));
        }
        revisions.forEach(kafka.plans()::awaitArrival);
        return Rig.secondsSince(startNanos);
    }
}
