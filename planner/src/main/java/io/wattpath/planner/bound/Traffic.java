package io.wattpath.planner.bound;

import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The carried traffic by node pair. Under duplex every pair is listed both ways, if only with nothing. */
final class Traffic {
    /**
     * The demands from one node to another.
     *
     * @param backupGbps the part of {@code gbps} that is carried a second time
     * @param maxKm the tightest cap that a demand's delay puts on its routes
     */
    record NodePair(int from, int to, double gbps, double backupGbps, double maxKm) {
        double loadGbps() {
            return gbps + backupGbps;
        }

        private NodePair plus(NodePair other) {
            return new NodePair(
                    from, to, gbps + other.gbps, backupGbps + other.backupGbps, Math.min(maxKm, other.maxKm));
        }
    }

    private final int nodeCount;
    private final Map<Integer, NodePair> pairs = new TreeMap<>();

    Traffic(Scenario scenario, Topology topology, List<Flow> flows) {
        nodeCount = topology.nodeCount();
        Map<String, Double> carried = new HashMap<>();
        flows.forEach(flow -> carried.merge(flow.demand(), flow.gbps(), Double::sum));
        Map<String, Double> backed = new HashMap<>();
        flows.stream()
                .filter(flow -> flow.unprotected() == null)
                .forEach(flow -> backed.merge(flow.demand(), flow.gbps(), Double::sum));
        for (Demand demand : scenario.demands()) {
            double gbps = carried.getOrDefault(demand.id(), 0.0);
            if (gbps > 0) {
                int from = topology.node(demand.from());
                int to = topology.node(demand.to());
                double maxDelayMs = Objects.requireNonNullElse(demand.maxDelayMs(), Double.POSITIVE_INFINITY);
                add(new NodePair(
                        from,
                        to,
                        gbps,
                        demand.protection().hasBackup() ? backed.getOrDefault(demand.id(), 0.0) : 0,
                        maxDelayMs / Demand.DELAY_MS_PER_KM));
                if (scenario.parameters().duplex()) {
                    add(new NodePair(to, from, 0, 0, Double.POSITIVE_INFINITY));
                }
            }
        }
    }

    Collection<NodePair> pairs() {
        return pairs.values();
    }

    /** The pair the other way; under duplex only. */
    NodePair opposite(NodePair pair) {
        return Objects.requireNonNull(pairs.get(pair.to() * nodeCount + pair.from()));
    }

    /** How many transponders or fibres of a capacity it takes to get these pairs out of a node, or into one. */
    static int carriersNeeded(List<NodePair> pairs, double capacityGbps) {
        double loadGbps = pairs.stream().mapToDouble(NodePair::loadGbps).sum();
        int least = pairs.stream().anyMatch(pair -> pair.backupGbps() > 0) ? 2 : loadGbps > 0 ? 1 : 0;
        return Math.max(least, (int) Math.ceil(loadGbps / (capacityGbps + Tolerance.GBPS)));
    }

    private void add(NodePair pair) {
        pairs.merge(pair.from() * nodeCount + pair.to(), pair, NodePair::plus);
    }
}
