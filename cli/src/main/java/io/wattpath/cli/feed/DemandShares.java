package io.wattpath.cli.feed;

import io.wattpath.planner.network.Demand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a pair's rate to its demands. Several demands of one pair share it as they did when they were first seen. */
final class DemandShares {
    private final Map<NodePair, List<Demand>> firstSeen = new HashMap<>();
    private final Map<NodePair, Double> currentGbps = new HashMap<>();

    /** Takes the network's demands as they are now. */
    void update(List<Demand> demands) {
        Map<NodePair, List<Demand>> now = new HashMap<>();
        currentGbps.clear();
        for (Demand demand : demands) {
            NodePair pair = new NodePair(demand.from(), demand.to());
            now.computeIfAbsent(pair, key -> new ArrayList<>()).add(demand);
            currentGbps.merge(pair, demand.gbps(), Double::sum);
        }
        firstSeen.keySet().retainAll(now.keySet());
        now.forEach((pair, listed) ->
                firstSeen.merge(pair, listed, (old, fresh) -> ids(old).equals(ids(fresh)) ? old : fresh));
    }

    /** The rate that the network has for each pair. */
    Map<NodePair, Double> currentGbps() {
        return Map.copyOf(currentGbps);
    }

    /** The demands at these rates. A pair that has none gets one, once it has traffic. */
    List<Demand> split(Map<NodePair, Double> gbps) {
        List<Demand> split = new ArrayList<>();
        gbps.forEach((pair, rate) -> {
            if (rate > 0) {
                firstSeen.computeIfAbsent(pair, key -> List.of(Demand.of(pair.from(), pair.to(), rate)));
            }
            List<Demand> demands = firstSeen.getOrDefault(pair, List.of());
            double sum = demands.stream().mapToDouble(Demand::gbps).sum();
            for (Demand demand : demands) {
                split.add(demand.withGbps(rate * (sum > 0 ? demand.gbps() / sum : 1.0 / demands.size())));
            }
        });
        return split;
    }

    private static List<String> ids(List<Demand> demands) {
        return demands.stream().map(Demand::id).toList();
    }
}
