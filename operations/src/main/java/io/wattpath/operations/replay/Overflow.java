package io.wattpath.operations.replay;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.FirstSecond;
import io.wattpath.planner.routers.Outages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The traffic that finds no room in a plan that was made for other rates. A demand is spread over its flows in their
 * planned shares, as a router with fixed weights would, and is not moved to room elsewhere. A lightpath that is offered
 * more than its capacity drops the same share of each of its flows.
 */
final class Overflow {
    private Overflow() {}

    /** Routers carry any demand, planned for or not, and a bundle drops only what is past all its members' line rate. */
    static double underIgp(Plan plan, Scenario offered) {
        return FirstSecond.of(offered, FirstSecond.graph(offered, plan, List.of()), traffic(offered))
                .lostGbps(Outages.NONE);
    }

    static List<Commodity> traffic(Scenario offered) {
        Topology topology = Topology.of(offered);
        return offered.demands().stream()
                .filter(demand -> demand.gbps() > 0)
                .map(demand -> Commodity.afterCut(topology, demand, demand.gbps()))
                .toList();
    }

    static double gbps(Plan plan, List<Demand> offered) {
        Map<String, Double> plannedGbps = new HashMap<>();
        plan.flows().forEach(flow -> plannedGbps.merge(flow.demand(), flow.gbps(), Double::sum));
        Map<String, Double> scales = new HashMap<>();
        double lostGbps = 0;
        for (Demand demand : offered) {
            double planned = plannedGbps.getOrDefault(demand.id(), 0.0);
            if (planned > 0) {
                scales.put(demand.id(), demand.gbps() / planned);
            } else {
                lostGbps += demand.gbps();
            }
        }
        Map<String, Double> loadsGbps = new HashMap<>();
        for (Flow flow : plan.flows()) {
            double gbps = flow.gbps() * scales.getOrDefault(flow.demand(), 0.0);
            flow.ridden().forEach(id -> loadsGbps.merge(id, gbps, Double::sum));
        }
        Map<String, Double> dropped = new HashMap<>();
        for (Lightpath lightpath : plan.lightpaths()) {
            Lightpath.Details details = lightpath.details();
            double capacityGbps = details == null ? lightpath.gbps() : details.capacityGbps();
            double loadGbps = loadsGbps.getOrDefault(lightpath.id(), 0.0);
            dropped.put(lightpath.id(), loadGbps > capacityGbps + 1e-3 ? 1 - capacityGbps / loadGbps : 0);
        }
        for (Flow flow : plan.flows()) {
            double share = flow.lightpaths().stream()
                    .mapToDouble(id -> dropped.getOrDefault(id, 0.0))
                    .max()
                    .orElse(0);
            lostGbps += share * flow.gbps() * scales.getOrDefault(flow.demand(), 0.0);
        }
        return lostGbps;
    }
}
