package io.wattpath.planner.routers;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Reroute;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan says of each cut for traffic that is rerouted: which of its flows have no room in one and, with tunnels, the
 * detours of the rest.
 *
 * @param flows the plan's own, with those that have no room marked {@code unprotected}
 */
public record Rerouting(List<Flow> flows, List<Reroute> reroutes) {
    /** A lit lightpath as the routers see it. */
    public record Adjacency(String id, List<Integer> route, double lineGbps) {}

    /** Earlier marks on flows under {@code reroute} are replaced. Flows ride only the given lightpaths. */
    public static Rerouting of(Scenario scenario, Topology topology, List<Adjacency> lit, List<Flow> given) {
        if (!scenario.reroutes()) {
            return new Rerouting(given, List.of());
        }
        Map<String, Demand> moving = scenario.demands().stream()
                .filter(demand -> scenario.protectionOf(demand) == Protection.REROUTE)
                .collect(Collectors.toMap(Demand::id, demand -> demand));
        List<Flow> flows = given.stream()
                .map(flow -> moving.containsKey(flow.demand()) ? marked(flow, flow.gbps(), null) : flow)
                .toList();
        TrunkGraph graph = new TrunkGraph(new Outages(topology, Outage.all(scenario)));
        lit.forEach(each -> graph.add(each.route(), each.lineGbps()));
        if (scenario.parameters().igp()) {
            return new Rerouting(underIgp(scenario, graph, moving, flows), List.of());
        }
        Detours detours = new Detours(scenario.parameters().maxUtilisationAfterCut(), graph, lit, moving, flows);
        List<Reroute> reroutes = IntStream.range(1, graph.outages().count())
                .mapToObj(detours::after)
                .flatMap(Optional::stream)
                .toList();
        return new Rerouting(detours.markedFlows(), reroutes);
    }

    /** A bundle that is overloaded drops traffic of every demand on it, so all of those are marked. */
    private static List<Flow> underIgp(
            Scenario scenario, TrunkGraph graph, Map<String, Demand> demands, List<Flow> flows) {
        Topology topology = graph.outages().topology();
        IgpRouting routing = new IgpRouting(
                new IgpMetrics(scenario, topology), graph.nodeCount(), FirstSecond.carried(scenario, topology, flows));
        double share = scenario.parameters().maxUtilisationAfterCut();
        Map<String, String> reasons = new HashMap<>();
        Set<String> open = flows.stream().map(Flow::demand).collect(Collectors.toSet());
        for (int cut = 1; cut < graph.outages().count(); cut++) {
            IgpBundles bundles = new IgpBundles(graph, cut, routing);
            for (String id : bundles.carriesAll(share) ? List.<String>of() : List.copyOf(open)) {
                Commodity commodity = Commodity.afterCut(topology, Objects.requireNonNull(demands.get(id)), 1);
                List<Strand> strands = bundles.strands(commodity);
                OptionalInt overloaded = strands.stream()
                        .flatMapToInt(strand -> IntStream.of(strand.legs()))
                        .filter(bundle -> bundles.exceeds(bundle, share))
                        .findFirst();
                if (overloaded.isPresent()
                        || (strands.isEmpty() && !graph.outages().severs(cut, commodity.from(), commodity.to()))) {
                    open.remove(id);
                    reasons.put(
                            id,
                            "a cut of " + graph.outages().outage(cut).name()
                                    + (overloaded.isEmpty()
                                            ? " leaves it no lit path"
                                            : overload(graph, bundles, overloaded.getAsInt())));
                }
            }
        }
        return flows.stream()
                .map(flow -> marked(flow, flow.gbps(), reasons.get(flow.demand())))
                .toList();
    }

    private static String overload(TrunkGraph graph, IgpBundles bundles, int bundle) {
        Topology topology = graph.outages().topology();
        int trunk = bundles.trunks(bundle).get(0);
        return " fills the bundle from " + topology.nodeId(graph.tail(trunk)) + " to "
                + topology.nodeId(graph.head(trunk)) + " to "
                + (long) Math.ceil(100 * bundles.loadGbps(bundle) / bundles.capacityGbps(bundle)) + "%";
    }

    static Flow marked(Flow flow, double gbps, @Nullable String why) {
        return new Flow(flow.demand(), gbps, flow.lightpaths(), flow.backup(), why);
    }
}
