package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.Service;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries as much of some traffic as fits beside what is laid: whole or in pieces, and with a lesser service if need be. */
final class GapFiller {
    /** No piece is smaller, unless it is all that is left. */
    private static final double LEAST_GBPS = 1e-3;

    private static final int BISECTIONS = 7;

    private final MoveContext context;
    private final SearchState state;
    private final DemandSplitter splitter;
    private final SparingChains chains;
    private final Transponder transponder;
    private final boolean wattsFirst;

    /** @param wattsFirst try the cheapest place, which also disturbs least, before the one that spares most */
    GapFiller(MoveContext context, DemandSplitter splitter, SparingChains chains, boolean wattsFirst) {
        this.context = context;
        this.splitter = splitter;
        this.chains = chains;
        this.wattsFirst = wattsFirst;
        state = context.state;
        transponder = state.network.problem.physics().transponder();
    }

    /** Adds the subflows that it lays to a list, and returns the Gb/s that found no room. */
    double carry(RoutingRequest request, double gbps, boolean inPieces, List<Subflow> laid) {
        double leftGbps = gbps;
        for (OwnRoutes.Option option : state.network.problem.own().options(request)) {
            while (leftGbps > DemandSplitter.SLIVER_GBPS) {
                double sizeGbps = Math.min(leftGbps, splitter.fullGbps(request));
                Subflow subflow = inPieces ? null : whole(request, option.service(), sizeGbps);
                subflow = subflow != null ? subflow : piece(request, option.service(), sizeGbps);
                if (subflow == null) {
                    break;
                }
                laid.add(subflow);
                leftGbps -= subflow.gbps;
            }
        }
        return leftGbps > DemandSplitter.SLIVER_GBPS ? leftGbps : 0;
    }

    private @Nullable Subflow whole(RoutingRequest request, Service service, double gbps) {
        Subflow subflow = splitter.subflow(request, service, gbps);
        // Only the inserter falls back on the demand's own routes, and passes a site without changing lightpath.
        boolean bound = subflow.backup != null || !service.working().via().isEmpty();
        boolean first = wattsFirst || (bound && context.chance(0.3));
        return (first && context.inserter.insert(subflow, Inserter.Bias.NONE))
                        || chains.insert(subflow)
                        || (bound && !first && context.inserter.insert(subflow, Inserter.Bias.NONE))
                ? subflow
                : null;
    }

    /** Finds a chain for a trickle, and puts on it as much as its transponders and their spectrum take. */
    private @Nullable Subflow piece(RoutingRequest request, Service service, double mostGbps) {
        Subflow probe = whole(request, service, Math.min(mostGbps, LEAST_GBPS));
        if (probe == null) {
            return null;
        }
        Subflow filled = resized(probe, Math.min(mostGbps, probe.gbps + spareGbps(probe, true)));
        if (filled != null) {
            return filled;
        }
        double highGbps = mostGbps;
        for (int step = 0; step < BISECTIONS; step++) {
            double middleGbps = (probe.gbps + highGbps) / 2;
            Subflow larger = resized(probe, middleGbps);
            probe = larger != null ? larger : probe;
            highGbps = larger != null ? highGbps : middleGbps;
        }
        filled = resized(probe, Math.min(mostGbps, probe.gbps + spareGbps(probe, false)));
        filled = filled != null ? filled : probe;
        if (filled.gbps < Math.min(mostGbps, 2 * LEAST_GBPS)) {
            state.lift(filled);
            return null;
        }
        return filled;
    }

    /** A subflow of another size on the chains of one that is laid; if that does not fit, null and no change. */
    private @Nullable Subflow resized(Subflow subflow, double gbps) {
        SearchState.Mark mark = state.mark();
        VirtualLink[] working = subflow.working.legs;
        VirtualLink[] backup = subflow.backupLegs();
        Subflow other = splitter.subflow(subflow.request, subflow.service, gbps);
        state.lift(subflow);
        if (gbps >= Math.min(2 * LEAST_GBPS, subflow.gbps) && state.lay(other, working, backup)) {
            return other;
        }
        state.rollBack(mark);
        return null;
    }

    /** What more a subflow's legs carry: with their transponders at full capacity, or with their signals as they are. */
    private double spareGbps(Subflow subflow, boolean widened) {
        double spareGbps = Double.POSITIVE_INFINITY;
        for (VirtualLink[] legs : List.of(subflow.working.legs, subflow.backupLegs())) {
            int node = subflow.request.from();
            for (VirtualLink leg : legs) {
                double capacityGbps = 0;
                for (PlannedLightpath lightpath : state.fitter.lightpaths(leg.route, leg.fit, leg.gbps, leg.backGbps)) {
                    capacityGbps += widened
                            ? transponder.capacityGbps(lightpath.mode())
                            : lightpath.narrowest(transponder).capacityGbps();
                }
                spareGbps = Math.min(spareGbps, capacityGbps - (node == leg.from ? leg.gbps : leg.backGbps));
                node = leg.otherEnd(node);
            }
        }
        return Math.max(0, spareGbps);
    }
}
