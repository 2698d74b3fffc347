package io.wattpath.benchmarks.pipeline;

import io.wattpath.benchmarks.GabrielNetworks;
import io.wattpath.events.NetworkEvent;
import io.wattpath.formats.Examples;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.NetworkReader;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Metrics;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.replay.SyntheticDay;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** From sending an event to reading its plan on the plans topic, one event at a time. */
public final class Latency {
    private static final int STEPS = 96;
    private static final int LARGE_STEPS = 10;

    private final Kafka kafka;
    private final Service rgo;
    private final Random random = new Random(1);

    private Latency(Kafka kafka, Service rgo) {
        this.kafka = kafka;
        this.rgo = rgo;
    }

    /** The one argument, if any, is a network file to use in place of the synthetic one of 100 nodes. */
    public static void run(List<String> arguments) {
        Scenario large = arguments.isEmpty()
                ? GabrielNetworks.of(100, 2_500, 120, 1)
                : NetworkReader.read(NamedBytes.read(Path.of(arguments.get(0))), ImportOptions.defaults())
                        .value();
        try (Pipeline pipeline = Rig.start("latency")) {
            Service rgo = pipeline.add(Service.Kind.RGO);
            pipeline.add(Service.Kind.TPA);
            pipeline.awaitReady();
            new Latency(pipeline.kafka(), rgo).measureAll(Examples.scenario("cost239-60"), large);
        }
    }

    private void measureAll(Scenario cost239, Scenario large) {
        System.out.println("| Events | Count | Median ms | p99 ms | Mean ms in RGO | Waiting for TPA | Publishing |");
        kafka.plan("cost239", NetworkEvent.replace(cost239, null));
        measure("warm-up", "cost239", day(cost239, 1));
        measure("COST239, a step of a day", "cost239", day(cost239, 2));
        kafka.plan("cost239", NetworkEvent.replace(cost239, null));
        measure("COST239, one demand", "cost239", singles(cost239, STEPS));
        kafka.plan("large", NetworkEvent.replace(large, null));
        measure(large.nodes().size() + " nodes, one demand", "large", singles(large, LARGE_STEPS));
    }

    private void measure(String name, String network, List<NetworkEvent> events) {
        Metrics before = rgo.metrics();
        List<Double> millis = new ArrayList<>();
        for (NetworkEvent event : events) {
            long sentNanos = System.nanoTime();
            long revision = kafka.send(network, event);
            millis.add((kafka.plans().awaitArrival(network, revision).nanos() - sentNanos) / 1e6);
        }
        Metrics after = rgo.metrics();
        System.out.printf(
                "| %s | %d | %.0f | %.0f |",
                name, events.size(), Rig.percentile(millis, 50), Rig.percentile(millis, 99));
        for (String stage : List.of("rgo", "tpa-wait", "publish")) {
            System.out.printf(" %.0f |", 1e3 * (seconds(after, stage) - seconds(before, stage)) / events.size());
        }
        System.out.println();
    }

    private static double seconds(Metrics metrics, String stage) {
        return metrics.sum("wattpath_solve_seconds_sum", "stage=\"" + stage + "\"");
    }

    private static List<NetworkEvent> day(Scenario scenario, long seed) {
        return SyntheticDay.of(scenario, STEPS, seed).steps().stream()
                .map(step -> NetworkEvent.traffic(step.changes()))
                .toList();
    }

    private List<NetworkEvent> singles(Scenario scenario, int count) {
        return Stream.generate(() -> Rig.randomEvent(scenario, random))
                .limit(count)
                .toList();
    }
}
