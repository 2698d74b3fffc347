package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Topology;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.YenShortestPathIterator;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * Finds a working route and its backup together. Bhandari's algorithm gives the link- or node-disjoint pair of least
 * total length whenever one exists, trap topologies included. Shared risks and length caps make the problem NP-hard,
 * so where that pair breaks one, the shortest {@value #WORKING_ROUTES} working routes (Yen) are tried in turn.
 */
final class DisjointRoutes {
    static final int WORKING_ROUTES = 100;

    private final Topology topology;
    private final IntPredicate allowed;

    DisjointRoutes(Topology topology, IntPredicate allowed) {
        this.topology = topology;
        this.allowed = allowed;
    }

    /** The working route and then the backup, or nothing. */
    List<int[]> find(RoutingRequest request) {
        Graph<Integer, DefaultWeightedEdge> graph =
                expanded(request.protection().avoidsNodes());
        int source = exit(request.from(), request.protection().avoidsNodes());
        List<int[]> pair = new BhandariKDisjointShortestPaths<>(graph)
                .getPaths(source, request.to(), 2).stream()
                        .map(this::fibres)
                        .sorted(Comparator.comparingDouble(topology::km))
                        .toList();
        if (pair.size() < 2) {
            return List.of();
        }
        if (topology.km(pair.get(0)) <= request.working().maxKm()
                && topology.km(pair.get(1)) <= request.backup().maxKm()
                && request.exclusion(topology, pair.get(0)).allows(pair.get(1))) {
            return pair;
        }
        var candidates = new YenShortestPathIterator<>(graph, source, request.to());
        for (int tried = 0; tried < WORKING_ROUTES && candidates.hasNext(); tried++) {
            int[] working = fibres(candidates.next());
            if (topology.km(working) > request.working().maxKm()) {
                break;
            }
            Exclusion exclusion = request.exclusion(topology, working);
            Optional<int[]> backup = new ShortestPaths(topology, allowed.and(exclusion::allows), topology::km)
                    .route(request.from(), request.to())
                    .filter(route -> topology.km(route) <= request.backup().maxKm());
            if (backup.isPresent()) {
                return List.of(working, backup.get());
            }
        }
        return List.of();
    }

    /** Every fibre is a vertex, so that links may be parallel; a split node lets only one route through. */
    private Graph<Integer, DefaultWeightedEdge> expanded(boolean splitNodes) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        for (int node = 0; node < topology.nodeCount(); node++) {
            graph.addVertex(node);
            if (splitNodes) {
                Graphs.addEdgeWithVertices(graph, node, exit(node, true), 0);
            }
        }
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            if (allowed.test(fibre)) {
                int vertex = 2 * topology.nodeCount() + fibre;
                // Whole millimetres add up exactly, so rounding cannot fake a negative cycle.
                Graphs.addEdgeWithVertices(
                        graph, exit(topology.tail(fibre), splitNodes), vertex, Math.rint(topology.km(fibre) * 1e6));
                Graphs.addEdge(graph, vertex, topology.head(fibre), 0);
            }
        }
        return graph;
    }

    private int exit(int node, boolean splitNodes) {
        return splitNodes ? topology.nodeCount() + node : node;
    }

    private int[] fibres(GraphPath<Integer, DefaultWeightedEdge> path) {
        return path.getVertexList().stream()
                .mapToInt(vertex -> vertex - 2 * topology.nodeCount())
                .filter(fibre -> fibre >= 0)
                .toArray();
    }
}
