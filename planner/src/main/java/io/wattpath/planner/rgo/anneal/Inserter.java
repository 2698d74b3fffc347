package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.estimate.Regeneration;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.routing.Exclusion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        if (place(subflow.working, null, bias)
                && (backup == null
                        || place(backup, subflow.working.exclude(new Exclusion(state.network.topology)), bias))) {
            return true;
        }
        state.rollBack(start);
        // A cheap route can be too noisy, or leave no backup; the demand's own routes are known to have neither fault.
        List<int[]> own = state.network.problem.ownRoutes(subflow.request);
        if (layAlong(subflow.working, own.get(0)) && (backup == null || layAlong(backup, own.get(1)))) {
            return true;
        }
        state.rollBack(start);
        return false;
    }

    /** Inserts subflows in turn, and gives up once one does not fit or the cost passes a limit. */
    boolean insertAll(List<Subflow> subflows, Bias bias, double limitW) {
        for (Subflow subflow : subflows) {
            if (!insert(subflow, bias) || state.costW() > limitW) {
                return false;
            }
        }
        return true;
    }

    private boolean place(FlowPath path, @Nullable Exclusion exclusion, Bias bias) {
        SearchState.Mark start = state.mark();
        double ownFloorW = path.subflow.aloneW + state.costs.setUpW() + bias.newVirtualLinkW();
        double searchedW = 2 * Math.max(ownFloorW, path.subflow.aloneW);
        Offer offer = layOnExisting(path, exclusion, searchedW);
        if (offer != null && offer.watts() <= ownFloorW) {
            return true;
        }
        state.rollBack(start);
        int[] fibres = router.find(query(path, exclusion, bias, true));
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
            fibres = router.find(query(path, exclusion, bias, false));
        }
        return fibres != null && layAlong(path, fibres);
    }

    private static Router.Query query(FlowPath path, @Nullable Exclusion exclusion, Bias bias, boolean continuous) {
        Subflow subflow = path.subflow;
        return new Router.Query(
                subflow.request.from(),
                subflow.request.to(),
                subflow.gbps,
                subflow.aloneGhz,
                path.maxKm,
                exclusion,
                bias.wakeShare(),
                continuous);
    }

    /** Leaves the flow path on the chain that it returns. */
    private @Nullable Offer layOnExisting(FlowPath path, @Nullable Exclusion exclusion, double limitW) {
        SearchState.Mark start = state.mark();
        List<VirtualLink> full = new ArrayList<>();
        while (full.size() < CHAIN_TRIES) {
            VirtualLink[] chain = finder.find(path, exclusion, limitW, full);
            if (chain == null) {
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
        List<Route> legs = Regeneration.legs(state.sizing, fibres, path.subflow.gbps);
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
