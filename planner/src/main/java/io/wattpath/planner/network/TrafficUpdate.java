package io.wattpath.planner.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Matches rate changes to a scenario's demands. */
final class TrafficUpdate {
    private final Set<String> nodes = new LinkedHashSet<>();
    private final Map<String, Demand> byId = new LinkedHashMap<>();
    private final Map<List<String>, Set<String>> idsByPair = new HashMap<>();
    private final Set<String> bound;

    TrafficUpdate(Scenario scenario) {
        scenario.nodes().forEach(node -> nodes.add(node.id()));
        scenario.demands().forEach(this::put);
        bound = scenario.boundDemands();
    }

    List<Demand> apply(List<RateChange> changes) {
        Problems problems = new Problems();
        for (int i = 0; i < changes.size(); i++) {
            RateChange change = changes.get(i);
            ScenarioRules.ends(problems, "demands", i, change.from(), change.to(), nodes);
            try {
                Demand demand = match(change).withGbps(change.gbps());
                if (!change.keep()
                        && demand.equals(Demand.of(change.from(), change.to(), 0))
                        && !bound.contains(demand.id())) {
                    byId.remove(demand.id());
                    idsOf(change.from(), change.to()).remove(demand.id());
                } else {
                    put(demand);
                }
            } catch (InvalidInputException e) {
                problems.addAll("demands[" + i + "]", e);
            }
        }
        problems.throwIfAny();
        return List.copyOf(byId.values());
    }

    private Demand match(RateChange change) {
        Set<String> ofPair = idsOf(change.from(), change.to());
        String id = change.id();
        if (id == null) {
            id = ofPair.size() == 1 ? ofPair.iterator().next() : Demand.defaultId(change.from(), change.to());
            if (ofPair.size() > 1 && !ofPair.contains(id)) {
                throw new InvalidInputException("id", "this pair has several demands; give one of " + ofPair);
            }
        }
        Demand known = byId.get(id);
        if (known != null && !ofPair.contains(id)) {
            throw new InvalidInputException("id", "\"" + id + "\" leads from " + known.from() + " to " + known.to());
        }
        return known == null ? Demand.of(id, change.from(), change.to(), 0) : known;
    }

    private void put(Demand demand) {
        byId.put(demand.id(), demand);
        idsOf(demand.from(), demand.to()).add(demand.id());
    }

    private Set<String> idsOf(String from, String to) {
        return idsByPair.computeIfAbsent(List.of(from, to), pair -> new LinkedHashSet<>());
    }
}
