package io.wattpath.benchmarks;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Seeded networks of any size: random sites joined as a Gabriel graph, with gravity traffic between random pairs. */
public final class GabrielNetworks {
    private static final double SPACING_KM = 110;
    private static final double ROUTE_FACTOR = 1.2;

    private GabrielNetworks() {}

    public static Scenario of(int nodes, int demands, double totalTbps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(nodes, 0, SPACING_KM * Math.sqrt(nodes)).toArray();
        double[] y = random.doubles(nodes, 0, SPACING_KM * Math.sqrt(nodes)).toArray();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                if (circleIsEmpty(x, y, i, j)) {
                    links.add(Link.of(
                            "n" + j, "n" + i, Math.ceil(ROUTE_FACTOR * Math.hypot(x[i] - x[j], y[i] - y[j]))));
                }
            }
        }
        double[] mass = IntStream.range(0, nodes)
                .mapToDouble(node -> Math.exp(0.7 * random.nextGaussian()))
                .toArray();
        Map<String, Demand> traffic = new TreeMap<>();
        while (traffic.size() < demands) {
            int from = random.nextInt(nodes);
            int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
            Demand demand = Demand.of(
                    "n" + from,
                    "n" + to,
                    mass[from] * mass[to] / (1 + Math.hypot(x[from] - x[to], y[from] - y[to]) / SPACING_KM));
            traffic.put(demand.id(), demand);
        }
        return new Scenario(
                        "gabriel" + nodes,
                        IntStream.range(0, nodes)
                                .mapToObj(node -> Node.of("n" + node))
                                .toList(),
                        links,
                        List.copyOf(traffic.values()),
                        Parameters.DEFAULTS.with("bandGhz", 4800))
                .scaledTo(1e3 * totalTbps);
    }

    /** Whether no third site lies in the circle that has two sites as its diameter. */
    private static boolean circleIsEmpty(double[] x, double[] y, int i, int j) {
        return IntStream.range(0, x.length)
                .allMatch(k -> (x[k] - x[i]) * (x[k] - x[j]) + (y[k] - y[i]) * (y[k] - y[j]) >= 0);
    }
}
