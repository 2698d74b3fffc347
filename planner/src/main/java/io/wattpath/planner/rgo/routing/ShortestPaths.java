package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Topology;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.TreeSingleSourcePathsImpl;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;

/** Shortest routes over some of the fibres, by Dijkstra's algorithm: one tree for each target, made on first use. */
public final class ShortestPaths {
    private final Topology topology;
    private final Graph<Integer, Integer> reversed = new DirectedWeightedPseudograph<>(null, null);

    /** Trees are immutable, so threads may race here. */
    private final @Nullable Tree[] trees;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Tree(double[] distance, int[] nextFibre) {}

    public ShortestPaths(Topology topology, IntPredicate allowed, IntToDoubleFunction length) {
        this.topology = topology;
        trees = new Tree[topology.nodeCount()];
        IntStream.range(0, topology.nodeCount()).forEach(reversed::addVertex);
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            if (allowed.test(fibre)) {
                reversed.addEdge(topology.head(fibre), topology.tail(fibre), fibre);
                reversed.setEdgeWeight(fibre, length.applyAsDouble(fibre));
            }
        }
    }

    /** Each node's distance to the target, infinite where no route leads there. Callers must not change the array. */
    public double[] distancesTo(int target) {
        return tree(target).distance;
    }

    public Optional<int[]> route(int from, int to) {
        Tree tree = tree(to);
        if (Double.isInfinite(tree.distance[from])) {
            return Optional.empty();
        }
        int hops = 0;
        for (int node = from; node != to; node = topology.head(tree.nextFibre[node])) {
            hops++;
        }
        int[] route = new int[hops];
        for (int hop = 0; hop < hops; hop++) {
            route[hop] = tree.nextFibre[hop == 0 ? from : topology.head(route[hop - 1])];
        }
        return Optional.of(route);
    }

    private Tree tree(int target) {
        Tree tree = trees[target];
        if (tree == null) {
            tree = grow(target);
            trees[target] = tree;
        }
        return tree;
    }

    private Tree grow(int target) {
        double[] distance = new double[topology.nodeCount()];
        int[] nextFibre = new int[distance.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        var paths = (TreeSingleSourcePathsImpl<Integer, Integer>) new DijkstraShortestPath<>(reversed).getPaths(target);
        paths.getDistanceAndPredecessorMap().forEach((node, label) -> {
            distance[node] = label.getFirst();
            nextFibre[node] = node == target ? -1 : label.getSecond();
        });
        return new Tree(distance, nextFibre);
    }
}
