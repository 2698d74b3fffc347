package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which lit lightpaths each demand rides. Flows that are given are kept as far as they hold. The rest goes
 * first where the stated loads say that there is traffic, then wherever there is room, over the fewest lightpaths.
 */
final class TrafficAssignment {
    static final double SLIVER_GBPS = 1e-4;

    /** Each further try starts with the demands that the last could not carry. */
    private static final int TRIES = 8;

    private final Topology topology;
    private final ChainSearch search;
    private final Map<EditableLightpath, Double> statedGbps;
    private final Map<EditableLightpath, Double> loads = new HashMap<>();
    private final Map<RoutingRequest, Double> missing = new LinkedHashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    private TrafficAssignment(Topology topology, ChainSearch search, Map<EditableLightpath, Double> statedGbps) {
        this.topology = topology;
        this.search = search;
        this.statedGbps = statedGbps;
    }

    static TrafficAssignment of(
            RoutingProblem problem,
            ChainSearch search,
            Map<String, EditableLightpath> byId,
            Map<EditableLightpath, Double> statedGbps,
            Plan given) {
        Set<String> bound = problem.scenario().boundDemands();
        List<RoutingRequest> order = new ArrayList<>(problem.requests());
        order.sort(Comparator.comparingInt(RoutingRequest::rank)
                .thenComparing(request -> !request.protection().hasBackup())
                .thenComparingDouble(request -> -request.gbps()));
        TrafficAssignment best = null;
        for (int tries = 0; tries < TRIES && (best == null || best.missingGbps() > 0); tries++) {
            TrafficAssignment next = new TrafficAssignment(problem.topology(), search, statedGbps);
            next.assign(order, byId, given, bound);
            order.sort(Comparator.comparingInt(RoutingRequest::rank).thenComparing(request -> next.left(request) == 0));
            best = best == null || next.missingGbps() < best.missingGbps() - SLIVER_GBPS ? next : best;
        }
        return Objects.requireNonNull(best);
    }

    List<Flow> flows() {
        return flows;
    }

    /** What of a demand has no room. */
    double left(RoutingRequest request) {
        double gbps = missing.getOrDefault(request, 0.0);
        return gbps > Math.min(SLIVER_GBPS, request.gbps() / 2) ? gbps : 0;
    }

    private double missingGbps() {
        return missing.keySet().stream().mapToDouble(this::left).sum();
    }

    private void assign(
            List<RoutingRequest> order, Map<String, EditableLightpath> byId, Plan given, Set<String> bound) {
        order.forEach(request -> missing.put(request, request.gbps()));
        Map<String, List<Flow>> byDemand = given.flows().stream().collect(Collectors.groupingBy(Flow::demand));
        for (RoutingRequest request : order) {
            for (Flow flow : byDemand.getOrDefault(request.demand().id(), List.of())) {
                List<EditableLightpath> working = whole(request, flow.lightpaths(), byId);
                if (!working.isEmpty()) {
                    carry(
                            request,
                            flow.gbps(),
                            working,
                            whole(request, flow.backup(), byId),
                            flow.unprotected(),
                            this::room);
                }
            }
        }
        // A plan says what it leaves out, and required routes are beyond this search.
        Set<String> settled =
                given.blocked().stream().map(Blocked::demand).collect(Collectors.toCollection(HashSet::new));
        settled.addAll(given.flows().isEmpty() ? Set.of() : bound);
        List<RoutingRequest> open = order.stream()
                .filter(request -> !settled.contains(request.demand().id()))
                .toList();
        ToDoubleFunction<EditableLightpath> stated =
                leg -> Math.min(room(leg), statedGbps.getOrDefault(leg, 0.0) - loads.getOrDefault(leg, 0.0));
        for (ToDoubleFunction<EditableLightpath> room : List.of(stated, this::room)) {
            for (boolean direct : new boolean[] {true, false}) {
                open.forEach(request ->
                        route(request, room, direct, request.working().maxKm(), true));
            }
        }
        // With no flows to go by, traffic that can only be carried against a rule is: its lightpaths must not look
        // idle.
        if (given.flows().isEmpty()) {
            open.forEach(request -> route(request, this::room, false, Double.POSITIVE_INFINITY, true));
            open.forEach(request -> route(request, this::room, false, Double.POSITIVE_INFINITY, false));
        }
    }

    private void route(
            RoutingRequest request,
            ToDoubleFunction<EditableLightpath> room,
            boolean direct,
            double maxKm,
            boolean withBackup) {
        Predicate<EditableLightpath> open = leg -> room.applyAsDouble(leg) > SLIVER_GBPS && allowed(request, leg);
        while (left(request) > 0) {
            List<EditableLightpath> working = find(
                    request,
                    maxKm,
                    leg -> (!direct || (leg.from == request.from() && leg.to == request.to())) && open.test(leg));
            List<EditableLightpath> backup = List.of();
            if (working.isEmpty()) {
                return;
            }
            if (withBackup && request.protection().hasBackup()) {
                Exclusion exclusion = request.exclusion(
                        topology,
                        working.stream()
                                .flatMapToInt(leg -> IntStream.of(leg.route))
                                .toArray());
                backup = find(
                        request,
                        Math.max(maxKm, request.backup().maxKm()),
                        leg -> open.test(leg) && exclusion.allows(leg.route));
                if (backup.isEmpty()) {
                    return;
                }
            }
            carry(request, left(request), working, backup, null, room);
        }
    }

    private List<EditableLightpath> find(RoutingRequest request, double maxKm, Predicate<EditableLightpath> open) {
        // With a router at every node, traffic follows the shortest path; a switch counts as a short detour.
        return search.find(
                request.from(),
                request.to(),
                maxKm,
                List.of(),
                leg -> open.test(leg) ? 50 + leg.km : ChainSearch.BARRED);
    }

    private boolean allowed(RoutingRequest request, EditableLightpath leg) {
        RequiredRoute required = request.demand().requiredRoute();
        for (int fibre : leg.route) {
            if (topology.link(fibre).down()
                    || required.avoidLinks().contains(topology.link(fibre).id())
                    || required.avoidNodes().contains(topology.nodeId(topology.head(fibre)))) {
                return false;
            }
        }
        return true;
    }

    /** A given chain if it leads from a demand's source to its target over links in service; otherwise none. */
    private List<EditableLightpath> whole(
            RoutingRequest request, List<String> ids, Map<String, EditableLightpath> byId) {
        List<EditableLightpath> legs = new ArrayList<>();
        int at = request.from();
        for (String id : ids) {
            EditableLightpath leg = byId.get(id);
            if (leg == null
                    || leg.from != at
                    || IntStream.of(leg.route)
                            .anyMatch(fibre -> topology.link(fibre).down())) {
                return List.of();
            }
            legs.add(leg);
            at = leg.to;
        }
        return at == request.to() ? legs : List.of();
    }

    private void carry(
            RoutingRequest request,
            double wantedGbps,
            List<EditableLightpath> working,
            List<EditableLightpath> backup,
            @Nullable String unprotected,
            ToDoubleFunction<EditableLightpath> room) {
        List<EditableLightpath> legs =
                Stream.concat(working.stream(), backup.stream()).toList();
        double wanted = Math.min(wantedGbps, left(request));
        double most = legs.stream().mapToDouble(room).min().orElseThrow();
        double gbps = wanted <= most + SLIVER_GBPS / 10 ? wanted : most;
        if (gbps > 0) {
            legs.forEach(leg -> loads.merge(leg, gbps, Double::sum));
            missing.merge(request, -gbps, Double::sum);
            flows.add(new Flow(request.demand().id(), gbps, Chain.ids(working), Chain.ids(backup), unprotected));
        }
    }

    private double room(EditableLightpath leg) {
        return leg.capacityGbps() - loads.getOrDefault(leg, 0.0);
    }
}
