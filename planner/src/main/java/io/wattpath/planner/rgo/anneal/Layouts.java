package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.LightpathGroup;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Copies flows between a {@link SearchState} and the lightpath groups in which designs and snapshots hold them. */
final class Layouts {
    private Layouts() {}

    /** The carried parts of a state, one ride each. */
    static List<PlannedFlow<LightpathGroup>> of(SearchState state) {
        LightpathGroup[] groups = new LightpathGroup[state.virtualLinks.size()];
        for (VirtualLink virtualLink : state.virtualLinks) {
            groups[virtualLink.index] = new LightpathGroup(
                    virtualLink.route.fibres(),
                    state.fitter.lightpaths(
                            virtualLink.route, virtualLink.fit, virtualLink.gbps, virtualLink.backGbps));
        }
        List<PlannedFlow<LightpathGroup>> flows = new ArrayList<>();
        for (DemandPart part : state.parts) {
            if (part.carried()) {
                flows.add(new PlannedFlow<>(
                        part.request,
                        part.gbps,
                        legs(part.working, groups),
                        part.backup == null ? List.of() : legs(part.backup, groups)));
            }
        }
        return flows;
    }

    /**
     * Puts rides into an empty state as parts, leaving every virtual link with its loads but with no fit yet.
     *
     * @param routeOf the fibres of a leg
     */
    static <L> void board(SearchState state, PartMaker maker, List<PlannedFlow<L>> flows, Function<L, int[]> routeOf) {
        Map<L, VirtualLink> virtualLinks = new HashMap<>();
        Function<L, VirtualLink> virtualLinkOf = leg ->
                virtualLinks.computeIfAbsent(leg, key -> state.virtualLinkOn(state.sizing.route(routeOf.apply(key))));
        for (PlannedFlow<VirtualLink> flow : PlannedFlow.merge(
                flows.stream().map(flow -> flow.map(virtualLinkOf)).toList())) {
            for (DemandPart part : maker.cut(flow.request(), flow.gbps())) {
                state.parts.add(part);
                board(state, part.working, flow.working());
                if (part.backup != null) {
                    board(state, part.backup, flow.backup());
                }
            }
        }
    }

    /** Adds as blocked parts whatever of each routable demand the state lacks, and returns them, most urgent first. */
    static List<DemandPart> addMissing(SearchState state, PartMaker maker) {
        RoutingProblem problem = state.distances.problem;
        double[] heldGbps = new double[problem.requests().size()];
        state.parts.forEach(part -> heldGbps[part.request.index()] += part.gbps);
        for (RoutingRequest request : problem.requests()) {
            double missingGbps = request.gbps() - heldGbps[request.index()];
            if (missingGbps > Math.min(PartMaker.SLIVER_GBPS, request.gbps() / 2)
                    && !problem.ownRoutes(request).isEmpty()) {
                state.parts.addAll(maker.cut(request, missingGbps));
            }
        }
        return blocked(state);
    }

    /** The parts that are not carried: the most urgent first, then the largest. */
    static List<DemandPart> blocked(SearchState state) {
        return state.parts.stream()
                .filter(part -> !part.carried())
                .sorted(Comparator.comparingInt((DemandPart part) -> part.request.rank())
                        .thenComparingDouble(part -> -part.gbps))
                .toList();
    }

    private static void board(SearchState state, FlowPath path, List<VirtualLink> chain) {
        state.board(path, chain.toArray(VirtualLink[]::new));
        int node = path.part.request.from();
        for (VirtualLink leg : chain) {
            boolean forward = node == leg.from;
            state.install(
                    leg,
                    Fit.NONE,
                    leg.gbps + (forward ? path.part.gbps : 0),
                    leg.backGbps + (forward ? 0 : path.part.gbps));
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
