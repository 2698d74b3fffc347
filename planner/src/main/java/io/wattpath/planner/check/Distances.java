package io.wattpath.planner.check;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;

/** Least sums of a weight over usable fibres, found for each source when first asked for. Internal; one thread. */
public final class Distances {
    private final Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
    private final double[][] bySource;
    private final @Nullable Distances otherwise;

    public Distances(Topology topology, IntToDoubleFunction weightOfFibre) {
        this(topology, topology::usable, weightOfFibre, null);
    }

    private Distances(
            Topology topology, IntPredicate allowed, IntToDoubleFunction weightOfFibre, @Nullable Distances otherwise) {
        this.otherwise = otherwise;
        bySource = new double[topology.nodeCount()][];
        IntStream.range(0, topology.nodeCount()).forEach(graph::addVertex);
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            if (allowed.test(fibre)) {
                graph.addEdge(topology.tail(fibre), topology.head(fibre), fibre);
                graph.setEdgeWeight(fibre, weightOfFibre.applyAsDouble(fibre));
            }
        }
    }

    public static Distances inKm(Topology topology) {
        return new Distances(topology, topology::km);
    }

    /** Hops over the fibres in service but those of some links, whether or not a lightpath could take them. */
    public static Distances without(Topology topology, Collection<String> links) {
        return new Distances(
                topology,
                fibre -> topology.exists(fibre)
                        && !topology.link(fibre).down()
                        && !links.contains(topology.link(fibre).id()),
                fibre -> 1,
                null);
    }

    /** The km from the second node to the first, over all links, be they up or down. */
    static Distances backwardsAsBuilt(Topology topology) {
        return new Distances(
                topology,
                fibre -> topology.exists(Topology.opposite(fibre)),
                fibre -> topology.link(fibre).km(),
                null);
    }

    /** The km that a flow's stretch is measured against: round any impassable line, where there is a way round. */
    public static Distances forStretch(Physics physics) {
        Topology topology = physics.topology();
        return new Distances(
                topology, fibre -> topology.usable(fibre) && !physics.impassable(fibre), topology::km, inKm(topology));
    }

    /** Infinite where no route exists. */
    public double between(int from, int to) {
        if (bySource[from] == null) {
            var paths = new IntVertexDijkstraShortestPath<>(graph).getPaths(from);
            bySource[from] = IntStream.range(0, bySource.length)
                    .mapToDouble(paths::getWeight)
                    .toArray();
        }
        return otherwise != null && Double.isInfinite(bySource[from][to])
                ? otherwise.between(from, to)
                : bySource[from][to];
    }
}
