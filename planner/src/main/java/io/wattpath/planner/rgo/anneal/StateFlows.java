package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.LightpathGroup;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Copies flows between a {@link SearchState} and the lightpath groups in which designs and snapshots hold them. */
final class StateFlows {
    /** The most urgent first, then the largest. */
    static final Comparator<Subflow> URGENT_FIRST = Comparator.comparingInt((Subflow subflow) -> subflow.request.rank())
            .thenComparingDouble(subflow -> -subflow.gbps);

    private StateFlows() {}

    /** The carried subflows of a state, one flow each. */
    static List<PlannedFlow<LightpathGroup>> of(SearchState state) {
        LightpathGroup[] groups = new LightpathGroup[state.virtualLinks.size()];
        for (VirtualLink virtualLink : state.virtualLinks) {
            groups[virtualLink.index] = new LightpathGroup(
                    virtualLink.route.fibres(),
                    state.fitter.lightpaths(
                            virtualLink.route, virtualLink.fit, virtualLink.gbps, virtualLink.backGbps));
        }
        List<PlannedFlow<LightpathGroup>> flows = new ArrayList<>();
        for (Subflow subflow : state.subflows) {
            if (subflow.carried()) {
                flows.add(new PlannedFlow<>(
                        subflow.request,
                        subflow.gbps,
                        legs(subflow.working, groups),
                        subflow.backup == null ? List.of() : legs(subflow.backup, groups)));
            }
        }
        return flows;
    }

    /**
     * Puts flows into an empty state as subflows, leaving every virtual link with its loads but with no fit yet.
     *
     * @param routeOf the fibres of a leg
     */
    static <L> void assign(
            SearchState state, DemandSplitter splitter, List<PlannedFlow<L>> flows, Function<L, int[]> routeOf) {
        Map<L, VirtualLink> virtualLinks = new HashMap<>();
        Function<L, VirtualLink> virtualLinkOf = leg ->
                virtualLinks.computeIfAbsent(leg, key -> state.virtualLinkOn(state.sizing.route(routeOf.apply(key))));
        for (PlannedFlow<VirtualLink> flow : PlannedFlow.merge(
                flows.stream().map(flow -> flow.map(virtualLinkOf)).toList())) {
            for (Subflow subflow : splitter.cut(flow.request(), serviceOf(state, flow), flow.gbps())) {
                state.subflows.add(subflow);
                assign(state, subflow.working, flow.working());
                if (subflow.backup != null) {
                    assign(state, subflow.backup, flow.backup());
                }
            }
        }
    }

    /** Puts a routing into an empty state at that state's own prices. What no longer fits is left blocked. */
    static <L> void restore(
            MoveContext context, DemandSplitter splitter, List<PlannedFlow<L>> flows, Function<L, int[]> routeOf) {
        SearchState state = context.state;
        assign(state, splitter, flows, routeOf);
        for (VirtualLink virtualLink : state.virtualLinks) {
            if (!state.reroute(virtualLink, virtualLink.route)) {
                context.liftPaths(virtualLink, new ArrayList<>());
            }
        }
        state.commit();
    }

    /** The best service that a flow's chains give. */
    private static Service serviceOf(SearchState state, PlannedFlow<VirtualLink> flow) {
        RoutingRequest request = flow.request();
        if (!flow.unprotected() && request.demand().requiredRoute().via().isEmpty()) {
            return new Service(request.working(), flow.backup().isEmpty() ? null : request.backup());
        }
        int[] route = FlowPath.route(request.from(), flow.working().toArray(FlowPath.NO_LEGS), VirtualLink::fibres);
        boolean exempt = flow.unprotected()
                && !state.network.problem.own().apartFrom(request).isEmpty();
        return state.network.problem.own().options(request).stream()
                .map(OwnRoutes.Option::service)
                .filter(service -> !exempt
                        && (service.backup() == null) == flow.backup().isEmpty()
                        && service.working().allows(state.network.topology, route))
                .findFirst()
                .orElseGet(() -> flow.unprotected()
                        ? request.unprotected()
                        : new Service(request.working(), flow.backup().isEmpty() ? null : request.backup()));
    }

    /** Adds as blocked subflows whatever of each routable demand the state lacks, and returns them, most urgent first. */
    static List<Subflow> addMissing(SearchState state, DemandSplitter splitter) {
        return addMissing(state, splitter, RoutingRequest::gbps);
    }

    /** The same, up to other rates than the demands' own. */
    static List<Subflow> addMissing(
            SearchState state, DemandSplitter splitter, ToDoubleFunction<RoutingRequest> wantedGbps) {
        RoutingProblem problem = state.network.problem;
        double[] heldGbps = new double[problem.requests().size()];
        state.subflows.forEach(subflow -> heldGbps[subflow.request.index()] += subflow.gbps);
        for (RoutingRequest request : problem.requests()) {
            double missingGbps = wantedGbps.applyAsDouble(request) - heldGbps[request.index()];
            if (missingGbps > Math.min(DemandSplitter.SLIVER_GBPS, request.gbps() / 2)
                    && !problem.ownRoutes(request).isEmpty()) {
                state.subflows.addAll(splitter.cut(request, missingGbps));
            }
        }
        return blocked(state);
    }

    /** The subflows that are not carried, the most urgent first. */
    static List<Subflow> blocked(SearchState state) {
        return state.subflows.stream()
                .filter(subflow -> !subflow.carried())
                .sorted(URGENT_FIRST)
                .toList();
    }

    private static void assign(SearchState state, FlowPath path, List<VirtualLink> chain) {
        state.assign(path, chain.toArray(VirtualLink[]::new));
        int node = path.subflow.request.from();
        for (VirtualLink leg : chain) {
            boolean forward = node == leg.from;
            state.install(
                    leg,
                    Fit.NONE,
                    leg.gbps + (forward ? path.subflow.gbps : 0),
                    leg.backGbps + (forward ? 0 : path.subflow.gbps));
            node = leg.otherEnd(node);
        }
    }

    private static List<LightpathGroup> legs(FlowPath path, LightpathGroup[] groups) {
        List<LightpathGroup> legs = new ArrayList<>(path.legs.length);
        for (VirtualLink leg : path.legs) {
            legs.add(groups[leg.index]);
        }
        return legs;
    }
}
