package io.wattpath.planner.bound;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * How many lightpaths each node needs under {@code reroute}. Its busiest link has at least an even share of them, and the
 * rest must carry its traffic when that link is cut, in whole lightpaths.
 */
final class Survivors {
    private final int[] sent;
    private final int[] received;

    /** @param protectedGbps by demand, the traffic that is not marked {@code unprotected} */
    Survivors(Scenario scenario, Physics physics, Map<String, Double> protectedGbps) {
        Topology topology = physics.topology();
        List<Demand> moving = scenario.demands().stream()
                .filter(demand ->
                        scenario.protectionOf(demand) == Protection.REROUTE && protectedGbps.containsKey(demand.id()))
                .toList();
        Map<String, List<Demand>> bySource = moving.stream().collect(Collectors.groupingBy(Demand::from));
        Map<String, List<Demand>> byTarget = moving.stream().collect(Collectors.groupingBy(Demand::to));
        double eachGbps = physics.transponder().capacityGbps()
                        / physics.transponder().utilisation()
                        * scenario.parameters().maxUtilisationAfterCut()
                + 10 * Tolerance.GBPS;
        sent = new int[topology.nodeCount()];
        received = new int[sent.length];
        for (int node = 0; node < sent.length && !moving.isEmpty(); node++) {
            String id = topology.nodeId(node);
            List<Distances> cuts = scenario.links().stream()
                    .filter(link ->
                            !link.down() && (link.from().equals(id) || link.to().equals(id)))
                    .map(link -> Distances.without(topology, List.of(link.id())))
                    .toList();
            ToIntFunction<List<Demand>> needed = demands -> {
                double gbps = cuts.stream()
                        .mapToDouble(left -> demands.stream()
                                .filter(demand -> Double.isFinite(
                                        left.between(topology.node(demand.from()), topology.node(demand.to()))))
                                .mapToDouble(demand -> protectedGbps.getOrDefault(demand.id(), 0.0) - Tolerance.GBPS)
                                .sum())
                        .min()
                        .orElse(0);
                int left = (int) Math.ceil(Math.max(0, gbps) / eachGbps);
                return cuts.size() < 2 ? 0 : left + (left + cuts.size() - 2) / (cuts.size() - 1);
            };
            sent[node] = needed.applyAsInt(bySource.getOrDefault(id, List.of()));
            received[node] = needed.applyAsInt(byTarget.getOrDefault(id, List.of()));
        }
    }

    int sent(int node) {
        return sent[node];
    }

    int received(int node) {
        return received[node];
    }
}
