package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.estimate.Regeneration;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RouteLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts subflows on the network where they add the fewest watts: on existing virtual links, or on a route of their own. */
final class Inserter {
    private static final int CHAIN_TRIES = 3;

    private final SearchState state;
    private final Router router;
    private final ChainFinder finder;

    /**
     * Leans a greedy choice, so that a move can look past it. The move is still judged by its true watts.
     *
     * @param newVirtualLinkW added to the price of a new virtual link
     * @param wakeShare as in {@link Router.Query}
     */
    record Bias(double newVirtualLinkW, double wakeShare) {
        static final Bias NONE = new Bias(0, 1);
    }

    private record Offer(List<VirtualLink> chain, double watts) {}

    Inserter(SearchState state, Router router) {
        this.state = state;
        this.router = router;
        finder = new ChainFinder(state);
    }

    /** Returns whether the subflow is now carried; if not, nothing has changed. */
    boolean insert(Subflow subflow, Bias bias) {
        SearchState.Mark start = state.mark();
        FlowPath backup = subflow.backup;
        if (place(subflow.working, bias) && (backup == null || place(backup, bias))) {
            return true;
        }
        state.rollBack(start);
        // A cheap route can be too noisy, or leave no backup; the demand's own routes are known to have neither fault.
        List<int[]> own = state.network.problem.own().options(subflow.request).stream()
                .filter(option -> option.service().equals(subflow.service))
                .findFirst()
                .map(OwnRoutes.Option::routes)
                .orElse(List.of());
        if (!own.isEmpty()
                && state.separations.allow(subflow.working, own.get(0))
                && layAlong(subflow.working, own.get(0))
                && (backup == null || layAlong(backup, own.get(1)))) {
            return true;
        }
        state.rollBack(start);
        return false;
    }

    /** Inserts subflows in turn, and gives up once one does not fit or the cost passes a limit, or is bound to. */
    boolean insertAll(List<Subflow> subflows, Bias bias, double limitW) {
        double[] restW = new double[subflows.size() + 1];
        boolean screened = state.screened && Double.isFinite(limitW) && !subflows.isEmpty();
        for (int i = subflows.size() - 1; screened && i >= 0; i--) {
            restW[i] = restW[i + 1] + leastW(subflows.get(i));
        }
        if (screened && state.costW() + restW[0] > limitW) {
            return false;
        }
        for (int i = 0; i < subflows.size(); i++) {
            if (!insert(subflows.get(i), bias) || state.costW() + restW[i + 1] > limitW) {
                return false;
            }
        }
        return true;
    }

    /** About the least that a subflow can add: on one virtual link if any joins its ends, on two, or on its own. */
    private double leastW(Subflow subflow) {
        SearchNetwork network = state.network;
        List<VirtualLink> leaving = state.leaving(subflow.request.from());
        state.work += leaving.size() / 2;
        for (VirtualLink virtualLink : leaving) {
            if (virtualLink.otherEnd(subflow.request.from()) == subflow.request.to()
                    && virtualLink.closedIn != state.move()) {
                return network.leastWattsPerGbps * subflow.gbps;
            }
        }
        return Math.min(subflow.aloneW, (2 * network.leastWattsPerGbps + network.groomingWPerGbps) * subflow.gbps);
    }

    /** Lays one chain of a subflow. The caller rolls back a failure. */
    boolean place(FlowPath path, Bias bias) {
        Exclusion exclusion = state.separations.of(path);
        SearchState.Mark start = state.mark();
        double ownFloorW = path.subflow.aloneW + state.costs.setUpW() + bias.newVirtualLinkW();
        double searchedW = 2 * Math.max(ownFloorW, path.subflow.aloneW);
        Offer offer = layOnExisting(path, exclusion, searchedW);
        if (offer != null && offer.watts() <= ownFloorW) {
            return true;
        }
        state.rollBack(start);
        int[] fibres = route(path, exclusion, bias, true);
        VirtualLink[] own = fibres != null && layAlong(path, fibres) ? path.legs : null;
        double ownW = own == null ? Double.POSITIVE_INFINITY : state.costW() - start.costW() + bias.newVirtualLinkW();
        if (offer == null ? ownW <= searchedW : ownW < offer.watts()) {
            return true;
        }
        state.rollBack(start);
        if (offer != null) {
            return state.lay(path, offer.chain().toArray(FlowPath.NO_LEGS)) == null;
        }
        offer = layOnExisting(path, exclusion, ownW);
        if (offer != null && offer.watts() <= ownW) {
            return true;
        }
        state.rollBack(start);
        if (own == null && state.fitter.spectrum() != null) {
            fibres = route(path, exclusion, bias, false);
        }
        return fibres != null && layAlong(path, fibres);
    }

    /** The cheapest route from each site that a path must pass to the next. */
    private int @Nullable [] route(FlowPath path, @Nullable Exclusion exclusion, Bias bias, boolean continuous) {
        Subflow subflow = path.subflow;
        List<Integer> via = path.limits.via();
        int[] route = {};
        for (int i = 0, from = path.limits.from(); i <= via.size(); i++) {
            int to = i < via.size() ? via.get(i) : path.limits.to();
            int[] stage = router.find(new Router.Query(
                    from,
                    to,
                    subflow.gbps,
                    subflow.aloneGhz,
                    path.maxKm - state.network.topology.km(route),
                    exclusion,
                    bias.wakeShare(),
                    continuous));
            if (stage == null || via.isEmpty()) {
                return stage;
            }
            route = IntStream.concat(IntStream.of(route), IntStream.of(stage)).toArray();
            from = to;
        }
        return route;
    }

    /** Leaves the flow path on the chain that it returns. */
    private @Nullable Offer layOnExisting(FlowPath path, @Nullable Exclusion exclusion, double limitW) {
        SearchState.Mark start = state.mark();
        List<VirtualLink> full = new ArrayList<>();
        while (full.size() < CHAIN_TRIES) {
            VirtualLink[] chain = finder.find(path, exclusion, limitW, full);
            if (chain == null || !path.passes(state.network.topology, chain, VirtualLink::fibres)) {
                break;
            }
            VirtualLink refused = state.lay(path, chain);
            if (refused == null) {
                return new Offer(Arrays.asList(chain), state.costW() - start.costW());
            }
            state.rollBack(start);
            full.add(refused);
        }
        return null;
    }

    /** Lays a flow path along a route, regenerating it where reach or a free slot ends. The caller rolls back a failure. */
    private boolean layAlong(FlowPath path, int[] fibres) {
        List<Route> legs = legs(path, fibres);
        state.work += legs.size() == 1 ? 10 : 5L * fibres.length * fibres.length;
        SearchState.Mark start = state.mark();
        if (!legs.isEmpty() && state.lay(path, virtualLinksOn(legs)) == null) {
            return true;
        }
        SpectrumOccupancy spectrum = state.fitter.spectrum();
        if (legs.isEmpty() || spectrum == null) {
            return false;
        }
        state.rollBack(start);
        List<Route> shorter = legs.stream()
                .flatMap(leg -> whileContinuous(spectrum, leg.fibres(), path.subflow.aloneGhz).stream())
                .toList();
        return shorter.size() > legs.size() && state.lay(path, virtualLinksOn(shorter)) == null;
    }

    private List<Route> legs(FlowPath path, int[] fibres) {
        if (path.limits.via().isEmpty()) {
            return Regeneration.legs(state.sizing, fibres, path.subflow.gbps);
        }
        List<List<Route>> stages = RouteLimits.simplePaths(state.network.topology, fibres).stream()
                .map(stage -> Regeneration.legs(state.sizing, stage, path.subflow.gbps))
                .toList();
        return stages.contains(List.of())
                ? List.of()
                : stages.stream().flatMap(List::stream).toList();
    }

    private List<Route> whileContinuous(SpectrumOccupancy spectrum, int[] fibres, double slotGhz) {
        List<Route> legs = new ArrayList<>();
        double[] gaps = spectrum.wholeBand();
        int start = 0;
        for (int hop = 0; hop < fibres.length; hop++) {
            gaps = spectrum.narrow(gaps, fibres[hop], slotGhz);
            if (gaps.length == 0 && hop > start) {
                legs.add(state.sizing.route(Arrays.copyOfRange(fibres, start, hop)));
                start = hop;
                gaps = spectrum.narrow(spectrum.wholeBand(), fibres[hop], slotGhz);
            }
        }
        legs.add(state.sizing.route(Arrays.copyOfRange(fibres, start, fibres.length)));
        return legs;
    }

    private VirtualLink[] virtualLinksOn(List<Route> legs) {
        VirtualLink[] chain = new VirtualLink[legs.size()];
        for (int leg = 0; leg < chain.length; leg++) {
            chain[leg] = state.virtualLinkOn(legs.get(leg));
        }
        return chain;
    }
}
