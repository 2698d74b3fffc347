package io.wattpath.formats.traffic;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import org.jgrapht.alg.util.UnionFind;

/**
 * A seeded gravity matrix: the traffic between two connected nodes, the same each way, follows the product of their
 * weights. A node's weight is its number of links times a log-normal draw.
 */
public final class Gravity {
    /** Thousands of tiny demands fill the band as no real traffic does, so a large network gets a draw of its pairs. */
    private static final int PAIRS_AT_LEAST = 500;

    private static final int PAIRS_PER_NODE = 4;

    private static final double LOG_SPREAD = 0.5;

    private record Pair(int first, int second, double weight, double lot) {}

    private Gravity() {}

    /** The most pairs that get traffic. */
    public static int maxPairs(Scenario network) {
        return Math.max(PAIRS_AT_LEAST, PAIRS_PER_NODE * network.nodes().size());
    }

    /** Adds demands in no unit, to be scaled. */
    public static void addTo(DemandList demands, Scenario network, long seed) {
        List<String> nodes = network.nodes().stream().map(Node::id).toList();
        UnionFind<String> parts = new UnionFind<>(new LinkedHashSet<>(nodes));
        Map<String, Integer> degrees = new HashMap<>();
        for (Link link : network.links()) {
            parts.union(link.from(), link.to());
            degrees.merge(link.from(), 1, Integer::sum);
            degrees.merge(link.to(), 1, Integer::sum);
        }
        Random random = new Random(seed);
        double[] weights = nodes.stream()
                .mapToDouble(node -> degrees.getOrDefault(node, 0) * StrictMath.exp(LOG_SPREAD * random.nextGaussian()))
                .toArray();
        List<String> partOf = nodes.stream().map(parts::find).toList();

        int maxPairs = maxPairs(network);
        // Weighted sampling without replacement: the pairs with the smallest exponential lots win.
        PriorityQueue<Pair> drawn =
                new PriorityQueue<>(Comparator.comparingDouble(Pair::lot).reversed());
        for (int first = 0; first < weights.length; first++) {
            for (int second = first + 1; second < weights.length; second++) {
                if (partOf.get(first).equals(partOf.get(second))) {
                    double weight = weights[first] * weights[second];
                    double lot = -StrictMath.log(random.nextDouble()) / weight;
                    if (drawn.size() < maxPairs || lot < drawn.element().lot()) {
                        drawn.add(new Pair(first, second, weight, lot));
                    }
                    if (drawn.size() > maxPairs) {
                        drawn.remove();
                    }
                }
            }
        }
        drawn.stream()
                .sorted(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second))
                .forEach(pair -> {
                    demands.add(0, nodes.get(pair.first()), nodes.get(pair.second()), pair.weight());
                    demands.add(0, nodes.get(pair.second()), nodes.get(pair.first()), pair.weight());
                });
    }
}
