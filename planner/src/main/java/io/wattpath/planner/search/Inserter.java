package io.wattpath.planner.search;

import io.wattpath.planner.design.Spectrum;
import io.wattpath.planner.routing.Exclusion;
import io.wattpath.planner.sizing.Regeneration;
import io.wattpath.planner.sizing.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts parts on the network where they add the fewest watts: on existing trunks, or on a route of their own. */
final class Inserter {
    private static final int CHAIN_TRIES = 3;

    private final State state;
    private final Router router;
    private final ChainFinder finder;

    /**
     * Leans a greedy choice, so that a move can look past it. The move is still judged by its true watts.
     *
     * @param newTrunkW added to the price of a new trunk
     * @param wakeShare as in {@link Router.Query}
     */
    record Bias(double newTrunkW, double wakeShare) {
        static final Bias NONE = new Bias(0, 1);
    }

    private record Offer(List<Trunk> chain, double watts) {}

    Inserter(State state, Router router) {
        this.state = state;
        this.router = router;
        finder = new ChainFinder(state);
    }

    /** Returns whether the part is now carried; if not, nothing has changed. */
    boolean insert(Part part, Bias bias) {
        State.Mark start = state.mark();
        Strand backup = part.backup;
        if (place(part.working, null, bias)
                && (backup == null
                        || place(backup, part.working.exclude(new Exclusion(state.terrain.topology)), bias))) {
            return true;
        }
        state.rollBack(start);
        // A cheap route can be too noisy, or leave no backup; the demand's own routes are known to have neither fault.
        List<int[]> own = state.terrain.problem.ownRoutes(part.need);
        if (layAlong(part.working, own.get(0)) && (backup == null || layAlong(backup, own.get(1)))) {
            return true;
        }
        state.rollBack(start);
        return false;
    }

    /** Inserts parts in turn, and gives up once one does not fit or the cost passes a limit. */
    boolean insertAll(List<Part> parts, Bias bias, double limitW) {
        for (Part part : parts) {
            if (!insert(part, bias) || state.costW() > limitW) {
                return false;
            }
        }
        return true;
    }

    private boolean place(Strand strand, @Nullable Exclusion exclusion, Bias bias) {
        State.Mark start = state.mark();
        double ownFloorW = strand.part.aloneW + state.tariff.setUpW() + bias.newTrunkW();
        double searchedW = 2 * Math.max(ownFloorW, strand.part.aloneW);
        Offer offer = layOnExisting(strand, exclusion, searchedW);
        if (offer != null && offer.watts() <= ownFloorW) {
            return true;
        }
        state.rollBack(start);
        int[] fibres = router.find(query(strand, exclusion, bias, true));
        Trunk[] own = fibres != null && layAlong(strand, fibres) ? strand.legs : null;
        double ownW = own == null ? Double.POSITIVE_INFINITY : state.costW() - start.costW() + bias.newTrunkW();
        if (offer == null ? ownW <= searchedW : ownW < offer.watts()) {
            return true;
        }
        state.rollBack(start);
        if (offer != null) {
            return state.lay(strand, offer.chain().toArray(Strand.NO_LEGS)) == null;
        }
        offer = layOnExisting(strand, exclusion, ownW);
        if (offer != null && offer.watts() <= ownW) {
            return true;
        }
        state.rollBack(start);
        if (own == null && state.fitter.spectrum() != null) {
            fibres = router.find(query(strand, exclusion, bias, false));
        }
        return fibres != null && layAlong(strand, fibres);
    }

    private static Router.Query query(Strand strand, @Nullable Exclusion exclusion, Bias bias, boolean continuous) {
        Part part = strand.part;
        return new Router.Query(
                part.need.from(),
                part.need.to(),
                part.gbps,
                part.aloneGhz,
                strand.maxKm,
                exclusion,
                bias.wakeShare(),
                continuous);
    }

    /** Leaves the strand on the chain that it returns. */
    private @Nullable Offer layOnExisting(Strand strand, @Nullable Exclusion exclusion, double limitW) {
        State.Mark start = state.mark();
        List<Trunk> full = new ArrayList<>();
        while (full.size() < CHAIN_TRIES) {
            Trunk[] chain = finder.find(strand, exclusion, limitW, full);
            if (chain == null) {
                break;
            }
            Trunk refused = state.lay(strand, chain);
            if (refused == null) {
                return new Offer(Arrays.asList(chain), state.costW() - start.costW());
            }
            state.rollBack(start);
            full.add(refused);
        }
        return null;
    }

    /** Lays a strand along a route, regenerating it where reach or a free slot ends. The caller rolls back a failure. */
    private boolean layAlong(Strand strand, int[] fibres) {
        List<Route> legs = Regeneration.legs(state.sizing, fibres, strand.part.gbps);
        state.work += legs.size() == 1 ? 10 : 5L * fibres.length * fibres.length;
        State.Mark start = state.mark();
        if (!legs.isEmpty() && state.lay(strand, trunksOn(legs)) == null) {
            return true;
        }
        Spectrum spectrum = state.fitter.spectrum();
        if (legs.isEmpty() || spectrum == null) {
            return false;
        }
        state.rollBack(start);
        List<Route> shorter = legs.stream()
                .flatMap(leg -> whileContinuous(spectrum, leg.fibres(), strand.part.aloneGhz).stream())
                .toList();
        return shorter.size() > legs.size() && state.lay(strand, trunksOn(shorter)) == null;
    }

    private List<Route> whileContinuous(Spectrum spectrum, int[] fibres, double slotGhz) {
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

    private Trunk[] trunksOn(List<Route> legs) {
        Trunk[] chain = new Trunk[legs.size()];
        for (int leg = 0; leg < chain.length; leg++) {
            chain[leg] = state.trunkOn(legs.get(leg));
        }
        return chain;
    }
}
