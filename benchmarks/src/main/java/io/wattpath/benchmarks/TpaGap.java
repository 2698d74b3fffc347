package io.wattpath.benchmarks;

import io.wattpath.planner.Strategy;
import io.wattpath.planner.exact.ExactTpa;
import io.wattpath.planner.exact.ExactTpa.BestFound;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaJob;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** How far the convex stage's watts lie above what branch and bound finds and proves, on seeded small cases. */
final class TpaGap {
    private static final int CASES = 50;
    private static final int LIGHTPATHS = 14;
    private static final int NODES = 5;
    private static final Duration LIMIT = Duration.ofSeconds(5);

    private TpaGap() {}

    static void run() {
        System.out.println(
                "| Noise | Cases | Neighbours matter | Proved optimal | Already best | Above the best found: mean, worst | Above the bound: mean, worst |");
        System.out.println("|---|---|---|---|---|---|---|");
        List.of("gn", "paper").forEach(TpaGap::measure);
    }

    private static void measure(String noiseModel) {
        DoubleSummaryStatistics aboveBest = new DoubleSummaryStatistics();
        DoubleSummaryStatistics aboveBound = new DoubleSummaryStatistics();
        int searched = 0;
        int proved = 0;
        int alreadyBest = 0;
        for (int seed = 0; seed < CASES; seed++) {
            TpaJob job = TpaJobs.of(line(seed).withParameter("noiseModel", noiseModel), Strategy.SHORTEST);
            // With no time to search, the outcome is the convex stage's own.
            BestFound convex = ExactTpa.solve(job, Duration.ZERO, Monitor.NONE);
            BestFound exact = ExactTpa.solve(job, LIMIT, Monitor.NONE);
            if (convex.result().failures().isEmpty()) {
                aboveBest.accept(100 * (convex.watts() / exact.watts() - 1));
                aboveBound.accept(100 * (convex.watts() / exact.boundW() - 1));
                searched += exact.nodes() > 0 ? 1 : 0;
                proved += exact.status() == ExactTpa.Proof.OPTIMAL ? 1 : 0;
                alreadyBest += convex.watts() < exact.watts() + 0.01 ? 1 : 0;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %d | %d | %d | %d | %.2f%%, %.2f%% | %.2f%%, %.2f%% |%n",
                noiseModel,
                aboveBest.getCount(),
                searched,
                proved,
                alreadyBest,
                aboveBest.getAverage(),
                aboveBest.getMax(),
                aboveBound.getAverage(),
                aboveBound.getMax());
    }

    /** Nodes in a row, 200 to 800 km apart, with demands of 200 to 400 Gb/s that all go one way, in a 1 THz band. */
    private static Scenario line(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> nodes = IntStream.range(0, NODES)
                .mapToObj(k -> new Node("n" + k, null, null))
                .toList();
        List<Link> links = IntStream.range(1, NODES)
                .mapToObj(k -> Link.of("n" + (k - 1), "n" + k, random.nextDouble(200, 800)))
                .toList();
        List<Demand> demands = new ArrayList<>();
        for (int k = 0; k < LIGHTPATHS; k++) {
            int from = random.nextInt(NODES - 1);
            demands.add(
                    Demand.of("d" + k, "n" + from, "n" + random.nextInt(from + 1, NODES), random.nextDouble(200, 400)));
        }
        return new Scenario("line", nodes, links, demands, Parameters.DEFAULTS.with("bandGhz", 1000));
    }
}
