package io.wattpath.planner.check;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of the traffic layer: chains, sums, capacity, delay and stretch. */
final class FlowRules {
    private final LitNetwork network;
    private final Figures figures;
    private final Faults faults;
    private final Topology topology;

    FlowRules(LitNetwork network, Figures figures, Faults faults) {
        this.network = network;
        this.figures = figures;
        this.faults = faults;
        topology = network.physics().topology();
    }

    /** Reports flows and blocked parts that name an unknown demand or lightpath. The other rules need none. */
    static void checkNames(Scenario scenario, Plan plan, Faults faults) {
        List<Flow> flows = Stream.concat(
                        plan.flows().stream(), plan.reroutes().stream().flatMap(reroute -> reroute.flows().stream()))
                .toList();
        Set<String> demands = scenario.demands().stream().map(Demand::id).collect(Collectors.toSet());
        Set<String> lightpaths = plan.lightpaths().stream().map(Lightpath::id).collect(Collectors.toSet());
        Stream.concat(flows.stream().map(Flow::demand), plan.blocked().stream().map(Blocked::demand))
                .filter(id -> !demands.contains(id))
                .distinct()
                .forEach(id -> faults.demand(id, "is in the plan, but not in the scenario"));
        for (Flow flow : flows) {
            if (flow.lightpaths().isEmpty()) {
                faults.demand(flow.demand(), "a flow rides no lightpath");
            }
            for (String id : flow.ridden()) {
                if (!lightpaths.contains(id)) {
                    faults.demand(flow.demand(), "a flow rides lightpath %s, which the plan does not have", id);
                }
            }
        }
    }

    void check(Scenario scenario, Plan plan) {
        Map<String, Double> accountedGbps = new HashMap<>();
        Map<String, Double> loadsGbps = new HashMap<>();
        Set<String> bound = scenario.boundDemands();
        for (Flow flow : plan.flows()) {
            // A detour that a demand requires stands over the cap, and so does a backup that has taken over.
            boolean capped = flow.unprotected() == null && !bound.contains(flow.demand());
            flow(flow, capped ? scenario.parameters().maxStretch() : Double.POSITIVE_INFINITY);
            accountedGbps.merge(flow.demand(), flow.gbps(), Double::sum);
            flow.ridden().forEach(id -> loadsGbps.merge(id, flow.gbps(), Double::sum));
        }
        for (Blocked part : plan.blocked()) {
            positive(part.demand(), "a blocked part", part.gbps());
            if (part.reason().isBlank()) {
                faults.demand(part.demand(), "a blocked part gives no reason");
            }
            accountedGbps.merge(part.demand(), part.gbps(), Double::sum);
        }
        for (Demand demand : scenario.demands()) {
            double gbps = accountedGbps.getOrDefault(demand.id(), 0.0);
            if (!(Math.abs(gbps - demand.gbps()) <= Tolerance.GBPS)) {
                faults.demand(
                        demand.id(),
                        "asks for %s Gb/s, but its flows and blocked parts add up to %s",
                        demand.gbps(),
                        gbps);
            }
        }
        network.lightpaths().forEach(path -> load(path, loadsGbps.getOrDefault(path.id(), 0.0)));
    }

    private void load(ResolvedLightpath path, double gbps) {
        if (gbps > path.signal().capacityGbps() + Tolerance.GBPS) {
            faults.lightpath(
                    path.id(),
                    network.physics().transponder().utilisation() < 1
                            ? "carries %s Gb/s, but maxUtilisation allows it %s"
                            : "carries %s Gb/s, but its capacity is %s",
                    gbps,
                    path.signal().capacityGbps());
        }
        if (Math.abs(gbps - path.gbps()) > Tolerance.GBPS) {
            faults.lightpath(path.id(), "states %s Gb/s, but its flows add up to %s", path.gbps(), gbps);
        }
    }

    private void flow(Flow flow, double maxStretch) {
        Demand demand = figures.demand(flow);
        positive(demand.id(), "a flow", flow.gbps());
        chain(demand, "flow", flow.lightpaths());
        if (Double.isFinite(maxStretch) && figures.stretch(flow) > maxStretch * (1 + Tolerance.RATIO)) {
            faults.demand(
                    demand.id(),
                    "the flow over %s has a stretch of %s, but maxStretch is %s",
                    flow.lightpaths(),
                    figures.stretch(flow),
                    maxStretch);
        }
        if (!flow.backup().isEmpty()) {
            chain(demand, "backup", flow.backup());
        }
    }

    void positive(String demand, String what, double gbps) {
        if (!(gbps > 0)) {
            faults.demand(demand, "%s has %s Gb/s; it must be above 0", what, gbps);
        }
    }

    void chain(Demand demand, String kind, List<String> chain) {
        int at = topology.node(demand.from());
        double km = 0;
        for (String id : chain) {
            int[] route = network.get(id).route();
            if (topology.tail(route[0]) != at) {
                faults.demand(
                        demand.id(),
                        "the %s over %s is at %s, but %s starts at %s",
                        kind,
                        chain,
                        topology.nodeId(at),
                        id,
                        topology.nodeId(topology.tail(route[0])));
            }
            at = topology.head(route[route.length - 1]);
            km += topology.km(route);
        }
        if (at != topology.node(demand.to())) {
            faults.demand(
                    demand.id(), "the %s over %s ends at %s, not at %s", kind, chain, topology.nodeId(at), demand.to());
        }
        Double maxDelayMs = demand.maxDelayMs();
        double delayMs = km * Demand.DELAY_MS_PER_KM;
        if (maxDelayMs != null && delayMs > maxDelayMs + Tolerance.RATIO) {
            faults.demand(
                    demand.id(), "the %s over %s takes %s ms, but maxDelayMs is %s", kind, chain, delayMs, maxDelayMs);
        }
    }
}
