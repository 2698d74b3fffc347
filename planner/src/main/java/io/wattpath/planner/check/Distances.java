package io.wattpath.planner.check;

import io.wattpath.planner.network.Topology;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Least sums of a weight over usable fibres, found for each source when first asked for. Internal; one thread. */
public final class Distances {
    private final Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
    private final double[][] bySource;

    public Distances(Topology topology, IntToDoubleFunction weightOfFibre) {
        bySource = new double[topology.nodeCount()][];
        IntStream.range(0, topology.nodeCount()).forEach(graph::addVertex);
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            if (topology.usable(fibre)) {
                graph.addEdge(topology.tail(fibre), topology.head(fibre), fibre);
                graph.setEdgeWeight(fibre, weightOfFibre.applyAsDouble(fibre));
            }
        }
    }

    public static Distances inKm(Topology topology) {
        return new Distances(topology, topology::km);
    }

    /** Infinite where no route exists. */
    public double between(int from, int to) {
        if (bySource[from] == null) {
            var paths = new IntVertexDijkstraShortestPath<>(graph).getPaths(from);
            bySource[from] = IntStream.range(0, bySource.length)
                    .mapToDouble(paths::getWeight)
                    .toArray();
        }
        return bySource[from][to];
    }
}
