package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.bound.LowerBound;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How far plans lie above the two tiers of the lower bound, and above plans that are known by construction. */
final class BoundGap {
    private static final int PARTNERS = 32;
    private static final double LIGHT_GBPS = 10;
    private static final double LIGHTPATH_W = 50;
    private static final double TRANSIT_W_PER_GBPS = 0.8;

    private BoundGap() {}

    /** @param files scenarios in JSON; none for COST239 and two Gabriel graphs */
    static void measured(List<String> files) throws IOException {
        List<Scenario> shipped = List.of(
                Examples.scenario("cost239-5"),
                Examples.scenario("cost239-18"),
                Examples.scenario("cost239-60"),
                GabrielNetworks.of(35, 700, 42, 1),
                GabrielNetworks.of(100, 2500, 120, 1));
        System.out.println(
                "| Network | Nodes | Watts | Above the quick bound | CPU ms | Above the searched bound | CPU ms |");
        System.out.println("|---|---|---|---|---|---|---|");
        for (Scenario scenario : files.isEmpty() ? shipped : TpaJobs.scenarios(files)) {
            Plan plan = new Planner().plan(scenario, PlanOptions.defaults());
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %d | %s |",
                    scenario.name(),
                    scenario.nodes().size(),
                    RuleCosts.watts(plan));
            for (int effort : List.of(0, 1)) {
                System.out.printf(
                        Locale.ROOT,
                        " %s | %.0f |",
                        above(
                                plan.power().totalW(),
                                LowerBound.of(scenario, plan, effort).totalW()),
                        cpuMs(() -> LowerBound.of(scenario, plan, effort)));
            }
            System.out.println();
        }
    }

    /** @param sizes numbers of nodes, over {@value #PARTNERS} */
    static void constructed(List<String> sizes) {
        System.out.println(
                "| Nodes | Traffic | Constructed W | The search's plan above it | The constructed plan above the bound |");
        System.out.println("|---|---|---|---|---|");
        for (String size : sizes.isEmpty() ? List.of("35", "100", "250") : sizes) {
            int nodes = Integer.parseInt(size);
            Scenario chains = chains(nodes);
            // Grooming a heavy demand costs more than a lightpath, and a light one less, so nothing can draw less.
            row(
                    chains,
                    "heavy and light",
                    chains.demands().stream()
                            .mapToDouble(demand -> Math.min(LIGHTPATH_W, TRANSIT_W_PER_GBPS * demand.gbps()))
                            .sum());
            // One lightpath from each node to a hub, and one back. It is a valid plan, though maybe not the best.
            double groomedGbps = (nodes - 2) * PARTNERS * LIGHT_GBPS;
            row(lightOnly(nodes), "light only", 2 * (nodes - 1) * LIGHTPATH_W + TRANSIT_W_PER_GBPS * groomedGbps);
        }
    }

    private static void row(Scenario scenario, String traffic, double constructedW) {
        Plan plan = new Planner().plan(scenario, PlanOptions.defaults());
        System.out.printf(
                Locale.ROOT,
                "| %d | %s | %,.0f | %s | %s |%n",
                scenario.nodes().size(),
                traffic,
                constructedW,
                plan.blocked().isEmpty() ? above(plan.power().totalW(), constructedW) : "blocks traffic",
                above(constructedW, Objects.requireNonNull(plan.bounds()).totalW()));
    }

    /** The least of a few runs. */
    private static double cpuMs(Runnable work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long start = threads.getCurrentThreadCpuTime();
            work.run();
            least = Math.min(least, threads.getCurrentThreadCpuTime() - start);
        }
        return least / 1e6;
    }

    private static String above(double watts, double baseW) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * (watts / baseW - 1));
    }

    /** Four heavy demands from each node, and a light one along every chain of two, which has room for it. */
    private static Scenario chains(int nodes) {
        int[] heavy = {1, 3, 7, 12};
        Map<Integer, Double> gbpsByShift = new TreeMap<>();
        for (int first : heavy) {
            IntStream.of(heavy).forEach(second -> gbpsByShift.put(first + second, LIGHT_GBPS));
        }
        IntStream.of(heavy).forEach(shift -> gbpsByShift.put(shift, 200.0));
        return network(nodes, gbpsByShift);
    }

    private static Scenario lightOnly(int nodes) {
        Map<Integer, Double> gbpsByShift = new TreeMap<>();
        new SplittableRandom(1)
                .ints(1, nodes)
                .distinct()
                .limit(PARTNERS)
                .forEach(shift -> gbpsByShift.put(shift, LIGHT_GBPS));
        return network(nodes, gbpsByShift);
    }

    /**
     * Node i sends to node i + shift. Sites are numbered at random, amplifiers draw nothing, and there is so much
     * spectrum and reach that any lightpath can be lit.
     */
    private static Scenario network(int nodes, Map<Integer, Double> gbpsByShift) {
        List<Demand> demands = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            for (Map.Entry<Integer, Double> entry : gbpsByShift.entrySet()) {
                demands.add(Demand.of("n" + node, "n" + (node + entry.getKey()) % nodes, entry.getValue()));
            }
        }
        return GabrielNetworks.of(nodes, 1, 1, 1)
                .withDemands(demands)
                .withParameter("catalogue", List.of(new CatalogueMode("any", 400, 10, 12.5, 0, LIGHTPATH_W)))
                .withParameter("bandGhz", 12.5 * 4 * nodes)
                .withParameter("amplifierW", 0);
    }
}
