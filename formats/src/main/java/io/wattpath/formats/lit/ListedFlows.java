package io.wattpath.formats.lit;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows each demand from its source over the lightpaths that list it. Protected demands are left to the audit. */
final class ListedFlows {
    private static final double SLIVER_GBPS = 1e-8;

    private ListedFlows() {}

    static List<Flow> of(Scenario network, List<ListedLightpath> listed) {
        Map<String, Map<ListedLightpath, Double>> byDemand = new HashMap<>();
        for (ListedLightpath lightpath : listed) {
            lightpath.gbpsByDemand.forEach(
                    (demand, gbps) -> byDemand.computeIfAbsent(demand, key -> new LinkedHashMap<>())
                            .put(lightpath, gbps));
        }
        List<Flow> flows = new ArrayList<>();
        for (Demand demand : network.demands()) {
            Map<ListedLightpath, Double> left = byDemand.get(demand.id());
            if (left == null || network.protectionOf(demand).hasBackup()) {
                continue;
            }
            for (List<ListedLightpath> chain = chain(demand, left); !chain.isEmpty(); chain = chain(demand, left)) {
                double gbps = chain.stream()
                        .mapToDouble(leg -> left.getOrDefault(leg, 0.0))
                        .min()
                        .orElseThrow();
                chain.forEach(leg -> left.merge(leg, -gbps, Double::sum));
                flows.add(new Flow(
                        demand.id(), gbps, chain.stream().map(leg -> leg.id).toList(), List.of()));
            }
        }
        return flows;
    }

    /** Over the fullest lightpath that leaves each node; empty if that does not reach the target. */
    private static List<ListedLightpath> chain(Demand demand, Map<ListedLightpath, Double> left) {
        List<ListedLightpath> chain = new ArrayList<>();
        for (String at = demand.from(); !at.equals(demand.to()); ) {
            String node = at;
            Optional<ListedLightpath> next = left.entrySet().stream()
                    .filter(leg -> leg.getValue() > SLIVER_GBPS
                            && leg.getKey().sites.get(0).equals(node)
                            && !chain.contains(leg.getKey()))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
            if (next.isEmpty()) {
                return List.of();
            }
            chain.add(next.get());
            at = next.get().sites.get(next.get().sites.size() - 1);
        }
        return chain;
    }
}
