package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.TrunkGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a search over bundles starts from.
 *
 * @param lightpaths those that are lit and set, but for the ones that the scenario pins
 * @param flows where traffic rode, even if a cut has taken some of its lightpaths
 * @param liveGbps by the index of each demand, what of it is still flowing
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record LitBundles(List<PlannedLightpath> lightpaths, List<PlannedFlow<Ride>> flows, double[] liveGbps) {
    public static LitBundles none(RoutingProblem problem) {
        return new LitBundles(
                List.of(), List.of(), new double[problem.requests().size()]);
    }

    /** The traffic of an earlier plan, with none of its lightpaths yet. */
    public static LitBundles of(RoutingProblem problem, Plan previous) {
        Topology topology = problem.topology();
        Map<String, Ride> hops = new HashMap<>();
        previous.lightpaths()
                .forEach(each -> topology.route(each.route(), each.links())
                        .filter(route -> IntStream.of(route).allMatch(topology::usable))
                        .ifPresent(route -> hops.put(each.id(), new Ride(TrunkGraph.key(route), each.centerThz()))));
        Map<String, RoutingRequest> requests = problem.requests().stream()
                .collect(Collectors.toMap(request -> request.demand().id(), request -> request));
        List<PlannedFlow<Ride>> flows = new ArrayList<>();
        double[] liveGbps = new double[requests.size()];
        for (Flow flow : previous.flows()) {
            RoutingRequest request = requests.get(flow.demand());
            if (request != null && flow.gbps() > 0 && hops.keySet().containsAll(flow.lightpaths())) {
                List<Ride> chain = flow.lightpaths().stream()
                        .map(id -> Objects.requireNonNull(hops.get(id)))
                        .toList();
                if (joins(topology, request, chain)) {
                    flows.add(new PlannedFlow<>(request, flow.gbps(), chain, List.of()));
                    liveGbps[request.index()] = Math.min(request.gbps(), liveGbps[request.index()] + flow.gbps());
                }
            } else if (request != null
                    && !flow.backup().isEmpty()
                    && hops.keySet().containsAll(flow.backup())) {
                liveGbps[request.index()] = Math.min(request.gbps(), liveGbps[request.index()] + flow.gbps());
            }
        }
        return new LitBundles(List.of(), flows, liveGbps);
    }

    /** The flows of a design. */
    public static List<PlannedFlow<Ride>> flowsOf(Design design) {
        return design.flows().stream()
                .map(flow -> new PlannedFlow<>(
                        flow.request(),
                        flow.gbps(),
                        hops(design, flow, flow.working()),
                        hops(design, flow, flow.backup())))
                .toList();
    }

    /** The same traffic, and other lightpaths in place of these. */
    public LitBundles with(List<PlannedLightpath> others) {
        return new LitBundles(others.stream().filter(each -> !each.frozen()).toList(), flows, liveGbps);
    }

    static Ride ride(PlannedLightpath lightpath, boolean back) {
        return new Ride(TrunkGraph.key(lightpath.fibres(back)), lightpath.centerThz());
    }

    private static List<Ride> hops(Design design, PlannedFlow<PlannedLightpath> flow, List<PlannedLightpath> chain) {
        boolean[] back = design.directionsOf(flow, chain);
        return IntStream.range(0, back.length)
                .mapToObj(leg -> ride(chain.get(leg), back[leg]))
                .toList();
    }

    private static boolean joins(Topology topology, RoutingRequest request, List<Ride> chain) {
        int at = request.from();
        for (Ride hop : chain) {
            if (topology.tail(hop.route().get(0)) != at) {
                return false;
            }
            at = topology.head(hop.route().get(hop.route().size() - 1));
        }
        return at == request.to() && Set.copyOf(chain).size() == chain.size();
    }
}
