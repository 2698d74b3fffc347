package io.wattpath.benchmarks;

import io.wattpath.benchmarks.pipeline.Burst;
import io.wattpath.benchmarks.pipeline.Kills;
import io.wattpath.benchmarks.pipeline.Latency;
import io.wattpath.benchmarks.pipeline.Sizing;
import io.wattpath.benchmarks.pipeline.Workers;
import io.wattpath.planner.rgo.anneal.MoveBenchmark;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.Main;

/** Runs one benchmark by name. To add one, add it to {@link #ALL}. */
public final class Benchmarks {
    /** A benchmark's entry point, given the arguments after its name. */
    @FunctionalInterface
    private interface Body {
        void run(List<String> arguments) throws Exception;
    }

    private record Entry(String name, String measures, Body body) {}

    private static final List<Entry> ALL = List.of(
            new Entry("runs", "whole processes: [NETWORK]... then options of plan", WholeRuns::named),
            new Entry("scale", "whole processes by size: [NODES]... then options of plan", WholeRuns::bySize),
            new Entry(
                    "lines", "whole processes on real lines against plain links: SCENARIO.json...", WholeRuns::onLines),
            new Entry("rules", "the watts that each operator rule costs", arguments -> RuleCosts.print()),
            new Entry("cuts", "watts and time with room for every cut: [NETWORK or NODES]...", RoomForCuts::plans),
            new Entry("cuts-audit", "audits of hop-by-hop backbones: [NETWORK or NODES]...", RoomForCuts::audits),
            new Entry("move", "one move of the energy search (JMH)", jmh(MoveBenchmark.class)),
            new Entry("noise", "the exact noise on a full fibre (JMH)", jmh(NoiseBenchmark.class)),
            new Entry("newton", "one Newton step of the convex solver (JMH)", jmh(NewtonStepBenchmark.class)),
            new Entry(
                    "ipopt", "the convex solver beside IPOPT; needs cc and IPOPT", arguments -> IpoptComparison.run()),
            new Entry("tpa", "the convex stage alone, on cost239-60 or on [SCENARIO.json]...", TpaTimes::run),
            new Entry("tpa-gap", "the convex stage's watts against branch and bound", arguments -> TpaGap.run()),
            new Entry(
                    "tpa-gain", "the convex stage against one flat launch power: [SCENARIO.json]...", LaunchGain::run),
            new Entry("bound", "the gap to the lower bound, and its time: [SCENARIO.json]...", BoundGap::measured),
            new Entry("bound-known", "search and bound against constructed plans: [NODES]...", BoundGap::constructed),
            new Entry(
                    "pipeline-latency",
                    "from a change or a cut to its plan, through the gateway: [NETWORK]",
                    Latency::run),
            new Entry("pipeline-burst", "1,000 events/s over 20 networks for a minute", arguments -> Burst.run()),
            new Entry("pipeline-kills", "changes through the gateway during [100] kills", Kills::run),
            new Entry("pipeline-workers", "one TPA worker against two", arguments -> Workers.run()),
            new Entry("pipeline-sizing", "memory, restart and CPU with 1,000 networks", arguments -> Sizing.run()));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (Entry entry : ALL) {
            if (arguments.length > 0 && entry.name.equals(arguments[0])) {
                entry.body.run(List.of(arguments).subList(1, arguments.length));
                return;
            }
        }
        System.err.println("Usage: benchmarks/run NAME [ARGUMENT]...");
        ALL.forEach(entry -> System.err.printf("  %-18s %s%n", entry.name, entry.measures));
        System.exit(2);
    }

    /** The arguments go to JMH. */
    private static Body jmh(Class<?> benchmark) {
        return arguments -> Main.main(Stream.concat(Stream.of(benchmark.getName()), arguments.stream())
                .toArray(String[]::new));
    }
}
