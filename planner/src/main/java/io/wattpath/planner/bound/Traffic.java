package io.wattpath.planner.bound;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Flow;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The carried traffic and the pinned lightpaths by node pair. Under duplex every pair is listed both ways, if only with nothing. */
final class Traffic {
    /**
     * The demands from one node to another.
     *
     * @param backupGbps the part of {@code gbps} that is carried a second time
     * @param maxKm the tightest cap that a demand's delay or the stretch puts on one of its routes
     * @param mayStretch whether the stretch cap spares any of it, as it does required routes and unprotected flows
     * @param pinned the signals of the lightpaths between them that every plan holds
     */
    record NodePair(
            int from, int to, double gbps, double backupGbps, double maxKm, boolean mayStretch, List<Signal> pinned) {
        double loadGbps() {
            return gbps + backupGbps;
        }

        private NodePair plus(NodePair other) {
            return new NodePair(
                    from,
                    to,
                    gbps + other.gbps,
                    backupGbps + other.backupGbps,
                    Math.min(maxKm, other.maxKm),
                    mayStretch || other.mayStretch,
                    Stream.concat(pinned.stream(), other.pinned.stream()).toList());
        }
    }

    final Survivors survivors;

    private final int nodeCount;
    private final boolean duplex;
    private final BitSet litAnyway = new BitSet();
    private final Map<Integer, NodePair> pairs = new TreeMap<>();

    Traffic(Scenario scenario, LitNetwork network, List<Flow> flows) {
        Topology topology = network.physics().topology();
        duplex = scenario.parameters().duplex();
        nodeCount = topology.nodeCount();
        Map<String, Double> carried = new HashMap<>();
        flows.forEach(flow -> carried.merge(flow.demand(), flow.gbps(), Double::sum));
        Map<String, Double> backed = new HashMap<>();
        flows.stream()
                .filter(flow -> flow.unprotected() == null)
                .forEach(flow -> backed.merge(flow.demand(), flow.gbps(), Double::sum));
        survivors = new Survivors(scenario, network.physics(), backed);
        Set<String> bound = scenario.boundDemands();
        Distances km = Distances.forStretch(network.physics());
        double maxStretch = scenario.parameters().maxStretch();
        for (Demand demand : scenario.resolvedDemands()) {
            double gbps = carried.getOrDefault(demand.id(), 0.0);
            if (gbps > 0) {
                int from = topology.node(demand.from());
                int to = topology.node(demand.to());
                double maxDelayMs = Objects.requireNonNullElse(demand.maxDelayMs(), Double.POSITIVE_INFINITY);
                // The stretch cap binds neither a required route nor a backup that has taken over.
                boolean capped =
                        Double.isFinite(maxStretch) && backed.containsKey(demand.id()) && !bound.contains(demand.id());
                double stretchedKm = capped ? maxStretch * km.between(from, to) : Double.POSITIVE_INFINITY;
                add(new NodePair(
                        from,
                        to,
                        gbps,
                        demand.protection().hasBackup() ? backed.getOrDefault(demand.id(), 0.0) : 0,
                        Math.min(maxDelayMs / Demand.DELAY_MS_PER_KM, stretchedKm),
                        !capped || backed.getOrDefault(demand.id(), 0.0) < gbps,
                        List.of()));
            }
        }
        IntStream.range(0, topology.fibreCount()).filter(topology::alwaysLit).forEach(litAnyway::set);
        for (PinnedLightpath pinned : scenario.pinned()) {
            // One that crosses a link that is down is in no plan.
            if (network.has(pinned.id())) {
                ResolvedLightpath lightpath = network.get(pinned.id());
                int[] route = lightpath.route();
                IntStream.of(route).forEach(litAnyway::set);
                add(new NodePair(
                        topology.tail(route[0]),
                        topology.head(route[route.length - 1]),
                        0,
                        0,
                        Double.POSITIVE_INFINITY,
                        false,
                        List.of(lightpath.signal())));
            }
        }
    }

    /** Whether a fibre is lit in every plan. */
    boolean litAnyway(int fibre) {
        return litAnyway.get(fibre);
    }

    Collection<NodePair> pairs() {
        return pairs.values();
    }

    /** The pair that must have as many lightpaths: under duplex the one the other way, and otherwise itself. */
    NodePair twin(NodePair pair) {
        return !duplex ? pair : Objects.requireNonNull(pairs.get(pair.to() * nodeCount + pair.from()));
    }

    /** How many transponders or fibres of a capacity it takes to get these pairs out of a node, or into one. */
    static int carriersNeeded(List<NodePair> pairs, double capacityGbps) {
        double loadGbps = pairs.stream().mapToDouble(NodePair::loadGbps).sum();
        int least = pairs.stream().anyMatch(pair -> pair.backupGbps() > 0) ? 2 : loadGbps > 0 ? 1 : 0;
        return Math.max(least, (int) Math.ceil(loadGbps / (capacityGbps + Tolerance.GBPS)));
    }

    private void add(NodePair pair) {
        pairs.merge(pair.from() * nodeCount + pair.to(), pair, NodePair::plus);
        if (duplex) {
            pairs.putIfAbsent(
                    pair.to() * nodeCount + pair.from(),
                    new NodePair(pair.to(), pair.from(), 0, 0, Double.POSITIVE_INFINITY, false, List.of()));
        }
    }
}
