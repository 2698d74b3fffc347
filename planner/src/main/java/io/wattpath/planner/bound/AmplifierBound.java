package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.check.Distances;
import io.wattpath.planner.convex.DualSimplex.Row;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Bounds the watts of amplifiers: the lit fibres must connect the demands, and have room for them. */
final class AmplifierBound {
    /** The simplex method keeps a square matrix of this size. */
    private static final int MOST_VARIABLES = 1300;

    private final Physics physics;
    private final Topology topology;
    private final Traffic traffic;
    private final Distances hops;
    private final double fibreGbps;
    private final FibreVariables fibres;

    /** What the ascents have found to hold. */
    private final List<DualAscent.LitAtLeast> needs = new ArrayList<>();

    AmplifierBound(Physics physics, DualPrices prices, Traffic traffic, Distances hops) {
        this.physics = physics;
        this.traffic = traffic;
        this.hops = hops;
        topology = physics.topology();
        fibres = new FibreVariables(physics);
        fibreGbps = fibres.bandGhz / prices.ghzPerGbps();
    }

    /** By dual ascent alone. */
    double watts() {
        double alwaysW = alwaysW();
        if (IntStream.range(0, topology.fibreCount())
                .allMatch(fibre -> !topology.usable(fibre) || wakingW(fibre) == 0)) {
            return alwaysW;
        }
        double bestW = Math.max(ascend(true, false), ascend(false, false));
        if (traffic.pairs().stream().anyMatch(pair -> Double.isFinite(pair.maxKm()))) {
            bestW = Math.max(bestW, ascend(true, true));
        }
        if (physics.parameters().duplex()) {
            bestW = Math.max(bestW, duplexTree());
        }
        return alwaysW + bestW;
    }

    /**
     * By dual ascent and then branch and cut. The result also holds what transponders and grooming must draw above
     * {@code transpondersW} to fit the lit fibres.
     */
    double watts(TransponderBound transponders, double transpondersW, long work) {
        double ascentW = watts();
        double wakingW = ascentW - alwaysW();
        if (wakingW <= 0 || fibres.count() > MOST_VARIABLES) {
            return ascentW;
        }
        List<Row> rows = new ArrayList<>();
        for (DualAscent.LitAtLeast need : needs) {
            rows.add(Row.sum(IntStream.of(need.fibres()).map(fibres::of).toArray(), need.count()));
        }
        double unitW = IntStream.range(0, topology.fibreCount())
                .mapToDouble(physics::amplifiersW)
                .average()
                .orElseThrow();
        SpectrumCosts costs = transponders.spectrumCosts();
        RouteNoise noise = new RouteNoise(physics);
        LongRoutes longRoutes = new LongRoutes(fibres, noise, costs.pairs(), transponders.surcharge(noise), unitW);
        Cuts cuts = new Cuts(fibres, costs, fibreGbps, transpondersW, unitW);
        return Math.max(
                ascentW,
                alwaysW()
                        + new BranchAndCut(
                                        fibres,
                                        this::wakingW,
                                        cuts,
                                        longRoutes,
                                        rows,
                                        Math.max(0, transpondersW - costs.baseW()),
                                        work)
                                .watts());
    }

    private double alwaysW() {
        return IntStream.range(0, topology.fibreCount())
                .filter(traffic::litAnyway)
                .mapToDouble(physics::amplifiersW)
                .sum();
    }

    /** Every order of cuts gives a valid bound, and none is best on all networks. */
    private double ascend(boolean leavingFirst, boolean lengthCapsFirst) {
        DualAscent ascent = new DualAscent(topology, this::wakingW);
        if (lengthCapsFirst) {
            lengthCaps(ascent);
        }
        nodeCuts(ascent, leavingFirst);
        nodeCuts(ascent, !leavingFirst);
        ascent.connect(traffic.pairs().stream()
                .filter(pair -> pair.gbps() + traffic.twin(pair).gbps() > 0)
                .toList());
        double fibreLoadGbps = traffic.pairs().stream()
                .mapToDouble(pair -> pair.loadGbps() * hops.between(pair.from(), pair.to()))
                .sum();
        ascent.need(
                (int) Math.ceil(fibreLoadGbps / fibreGbps - 1e-3),
                IntStream.range(0, topology.fibreCount())
                        .filter(topology::usable)
                        .toArray());
        needs.addAll(ascent.needs());
        return ascent.watts();
    }

    private void nodeCuts(DualAscent ascent, boolean leaving) {
        traffic.pairs().stream()
                .collect(Collectors.groupingBy(
                        pair -> leaving ? pair.from() : pair.to(), TreeMap::new, Collectors.toList()))
                .forEach((node, pairs) ->
                        ascent.need(Traffic.carriersNeeded(pairs, fibreGbps), ascent.at(node, leaving)));
    }

    /** A pair whose length is capped must be connected by the fibres that lie on a short enough route. */
    private void lengthCaps(DualAscent ascent) {
        Distances km = Distances.inKm(topology);
        List<NodePair> nearestFirst = traffic.pairs().stream()
                .filter(pair -> pair.gbps() > 0)
                .sorted(Comparator.comparingDouble(pair -> km.between(pair.from(), pair.to())))
                .toList();
        for (NodePair pair : nearestFirst) {
            double maxKm = pair.maxKm() * (1 + 1e-6);
            if (Double.isFinite(maxKm)) {
                ascent.connect(
                        pair,
                        fibre -> km.between(pair.from(), topology.tail(fibre))
                                        + topology.km(fibre)
                                        + km.between(topology.head(fibre), pair.to())
                                <= maxKm);
            }
        }
    }

    /** Links light both ways, so the nodes that traffic ties to any one root hang on a tree of whole links. */
    private double duplexTree() {
        Graph<Integer, DefaultEdge> ties = new SimpleGraph<>(DefaultEdge.class);
        traffic.pairs().forEach(pair -> Graphs.addEdgeWithVertices(ties, pair.from(), pair.to()));
        Set<Integer> group = new ConnectivityInspector<>(ties)
                .connectedSets().stream()
                        .max(Comparator.comparingInt(Set::size))
                        .orElse(Set.of());
        DualAscent ascent = new DualAscent(topology, fibre -> wakingW(fibre) + wakingW(Topology.opposite(fibre)));
        group.stream().min(Comparator.naturalOrder()).ifPresent(root -> ascent.hang(root, new TreeSet<>(group)));
        return ascent.watts();
    }

    private double wakingW(int fibre) {
        return traffic.litAnyway(fibre) ? 0 : physics.amplifiersW(fibre);
    }
}
