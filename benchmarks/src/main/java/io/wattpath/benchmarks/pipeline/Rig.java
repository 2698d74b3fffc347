package io.wattpath.benchmarks.pipeline;

import io.wattpath.events.NetworkEvent;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What the pipeline's benchmarks share. */
final class Rig {
    private static final double MEGABYTE = 1 << 20;

    private static final String JVM_FLAGS = "-XX:+UseSerialGC -Xms64m -Xmn32m -Xmx1g";

    private Rig() {}

    /** The system property {@code wattpath.jvm} replaces the flags of the services, which are those of {@code wattpath up}. */
    static Pipeline start(String name) {
        String flags = System.getProperty("wattpath.jvm", JVM_FLAGS);
        System.out.printf(
                "%d cores, Java %s, %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version(), flags);
        return Pipeline.startEmbedded(name, List.of(flags.split("[ ,]+", -1)), Map.of(), Map.of());
    }

    /** Sets one demand to between half and one and a half times its rate in the scenario. */
    static RateChange randomChange(Scenario scenario, Random random) {
        Demand demand = scenario.demands().get(random.nextInt(scenario.demands().size()));
        return new RateChange(
                demand.id(), demand.from(), demand.to(), Math.ceil(demand.gbps() * random.nextDouble(0.5, 1.5)));
    }

    static NetworkEvent randomEvent(Scenario scenario, Random random) {
        return NetworkEvent.traffic(List.of(randomChange(scenario, random)));
    }

    /** Asks for a full collection, after which the serial collector has all that is live in its old generation. */
    static double liveHeapMb(Service service) {
        service.process().collectGarbage();
        return service.metrics().sum("jvm_memory_used_bytes", "id=\"Tenured Gen\"") / MEGABYTE;
    }

    /** By the nearest rank. */
    static double percentile(List<Double> values, double percent) {
        return values.stream().sorted().toList().get((int) Math.ceil(percent / 100 * values.size()) - 1);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
