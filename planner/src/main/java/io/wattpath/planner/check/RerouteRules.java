package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Reroute;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Under {@code reroute} with tunnels: after each cut, the plan's detours carry what they must on what stays lit. */
final class RerouteRules {
    private final Scenario scenario;
    private final LitNetwork network;
    private final Figures figures;
    private final FlowRules flowRules;
    private final Faults faults;

    RerouteRules(Scenario scenario, LitNetwork network, Figures figures, FlowRules flowRules, Faults faults) {
        this.scenario = scenario;
        this.network = network;
        this.figures = figures;
        this.flowRules = flowRules;
        this.faults = faults;
    }

    void check(Plan plan) {
        Map<Set<String>, List<Flow>> listed = new LinkedHashMap<>();
        for (Reroute reroute : plan.reroutes()) {
            if (listed.put(Set.copyOf(reroute.links()), reroute.flows()) != null) {
                faults.add("reroutes", "the cut of %s is listed twice", reroute.links());
            }
        }
        Set<Set<String>> known = new HashSet<>();
        for (Outage outage :
                scenario.reroutes() && !scenario.parameters().igp() ? Outage.all(scenario) : List.<Outage>of()) {
            if (known.add(Set.copyOf(outage.links()))) {
                cut(
                        new Severance(network, outage),
                        plan.flows(),
                        listed.getOrDefault(Set.copyOf(outage.links()), List.of()));
            }
        }
        listed.keySet().stream()
                .filter(links -> !known.contains(links))
                .forEach(links ->
                        faults.add("reroutes", "%s is no cut that tunnels must go round", new TreeSet<>(links)));
    }

    private void cut(Severance cut, List<Flow> flows, List<Flow> detours) {
        Map<String, Double> loadsGbps = new LinkedHashMap<>();
        Map<String, Double> movedGbps = new HashMap<>();
        for (Flow detour : detours) {
            Demand demand = figures.demand(detour);
            if (demand.protection() != Protection.REROUTE) {
                faults.add(cut.place(), "demand %s is moved, but is not under reroute", demand.id());
            }
            if (cut.hits(detour.lightpaths())) {
                faults.add(cut.place(), "demand %s is sent over the cut, on %s", demand.id(), detour.lightpaths());
            }
            flowRules.positive(demand.id(), "a detour", detour.gbps());
            flowRules.chain(demand, "detour", detour.lightpaths());
            movedGbps.merge(demand.id(), detour.gbps(), Double::sum);
            detour.lightpaths().forEach(id -> loadsGbps.merge(id, detour.gbps(), Double::sum));
        }
        Map<String, Double> owedGbps = new LinkedHashMap<>();
        for (Flow flow : flows) {
            Demand demand = figures.demand(flow);
            boolean moved = movedGbps.containsKey(demand.id());
            if (demand.protection() == Protection.REROUTE
                    && flow.unprotected() == null
                    && (moved || cut.hits(flow.lightpaths()))
                    && !cut.severs(demand)) {
                owedGbps.merge(demand.id(), flow.gbps(), Double::sum);
            }
            for (List<String> chain : List.of(flow.lightpaths(), flow.backup())) {
                if (!moved && !cut.hits(chain)) {
                    chain.forEach(id -> loadsGbps.merge(id, flow.gbps(), Double::sum));
                }
            }
        }
        owedGbps.forEach((id, gbps) -> {
            double lackingGbps = gbps - movedGbps.getOrDefault(id, 0.0);
            if (!(lackingGbps <= Tolerance.GBPS)) {
                faults.add(cut.place(), "%s Gb/s of demand %s have no way round", lackingGbps, id);
            }
        });
        loadsGbps.forEach((id, gbps) -> {
            double mostGbps = scenario.parameters().maxUtilisationAfterCut()
                    * network.get(id).signal().lineGbps();
            if (!(gbps <= mostGbps + Tolerance.GBPS)) {
                faults.add(cut.place(), "lightpath %s carries %s Gb/s, but may carry %s", id, gbps, mostGbps);
            }
        });
    }
}
