package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Finds room for blocked traffic among placed lightpaths, at any cost in watts, the most urgent first. */
final class Rescue {
    /** A part is halved while it is above this share of a transponder, to use up the last gaps. */
    private static final double SMALLEST_SHARE = 1.0 / 16;

    private static final int MOST_EVICTED = 3;

    private final MoveContext context;
    private final SearchState state;
    private final PartMaker maker;

    Rescue(MoveContext context, PartMaker maker) {
        this.context = context;
        this.maker = maker;
        state = context.state;
    }

    /** Inserts what fits as things are, then spends up to so much work on moving other traffic out of the way. */
    void run(long work, Monitor monitor) {
        List<DemandPart> blocked = insertAll(Layouts.blocked(state), monitor);
        long end = state.work + work;
        while (!blocked.isEmpty() && state.work < end) {
            monitor.throwIfCancelled();
            // Squaring leans toward the front of the list, where the urgent parts are.
            DemandPart part = blocked.get((int) (blocked.size() * Math.pow(context.random.nextDouble(), 2)));
            if (displaceFor(part, blocked)) {
                state.work += state.parts.size();
                blocked = Layouts.blocked(state);
            }
        }
        double smallestGbps =
                SMALLEST_SHARE * state.distances.problem.physics().transponder().capacityGbps();
        for (DemandPart part : blocked) {
            monitor.throwIfCancelled();
            insertInPieces(part, smallestGbps);
        }
    }

    private List<DemandPart> insertAll(List<DemandPart> parts, Monitor monitor) {
        List<DemandPart> blocked = new ArrayList<>();
        for (DemandPart part : parts) {
            monitor.throwIfCancelled();
            if (!context.inserter.insert(part, Inserter.Bias.NONE)) {
                blocked.add(part);
            }
            state.commit();
        }
        return blocked;
    }

    /** Evicts a few virtual links from a part's way, inserts it, and then whatever else still fits. */
    private boolean displaceFor(DemandPart part, List<DemandPart> blocked) {
        SearchState.Mark mark = state.mark();
        List<DemandPart> lifted = new ArrayList<>();
        for (int left = 1 + context.random.nextInt(MOST_EVICTED); left > 0; left--) {
            List<VirtualLink> inTheWay = inTheWayOf(part);
            if (!inTheWay.isEmpty()) {
                VirtualLink first = context.any(inTheWay);
                VirtualLink second = context.any(inTheWay);
                evict(leastUrgent(first) >= leastUrgent(second) ? first : second, lifted);
            }
        }
        boolean taken = context.inserter.insert(part, Inserter.Bias.NONE);
        if (taken) {
            DemandPart another = context.any(blocked);
            if (!another.carried() && !lifted.contains(another)) {
                lifted.add(another);
            }
            context.order(lifted);
            lifted.sort(Comparator.comparingInt(each -> each.request.rank()));
            lifted.forEach(each -> context.inserter.insert(each, Inserter.Bias.NONE));
            int traffic = state.trafficChange();
            taken = traffic < 0 || (traffic == 0 && state.costW() < mark.costW() - state.costs.setUpW() - 1e-6);
        }
        if (!taken) {
            state.rollBack(mark);
        }
        state.commit();
        state.work += 20;
        return taken;
    }

    /** Lifts a virtual link's flow paths, the least urgent first, until it needs one lightpath fewer. */
    private void evict(VirtualLink virtualLink, List<DemandPart> lifted) {
        for (int count = virtualLink.fit.count(); !virtualLink.paths.isEmpty() && virtualLink.fit.count() >= count; ) {
            context.lift(
                    Collections.max(virtualLink.paths, Comparator.comparingInt(path -> path.part.request.rank())).part,
                    lifted);
        }
    }

    private List<VirtualLink> inTheWayOf(DemandPart part) {
        RoutingProblem problem = state.distances.problem;
        if (problem.parameters().transpondersPerNode() != Integer.MAX_VALUE && context.chance(0.6)) {
            return context.chance(0.5) ? state.leaving(part.request.from()) : state.arriving(part.request.to());
        }
        SpectrumOccupancy spectrum = Objects.requireNonNull(state.fitter.spectrum());
        int[] fibres = context.any(problem.ownRoutes(part.request));
        int first = fibres[context.random.nextInt(fibres.length)];
        int second = fibres[context.random.nextInt(fibres.length)];
        int fuller = problem.topology().lane(spectrum.freeGhz(first) <= spectrum.freeGhz(second) ? first : second);
        return context.virtualLinksOn(lane -> lane == fuller);
    }

    private static int leastUrgent(VirtualLink virtualLink) {
        return virtualLink.paths.stream()
                .mapToInt(path -> path.part.request.rank())
                .max()
                .orElse(-1);
    }

    /** Carries as much of a part as fits in halves, quarters and so on. What is left over stays blocked. */
    private void insertInPieces(DemandPart part, double smallestGbps) {
        double leftGbps = part.gbps;
        for (double gbps = part.gbps; gbps >= Math.min(smallestGbps, part.gbps) && leftGbps > PartMaker.SLIVER_GBPS; ) {
            DemandPart piece = maker.part(part.request, Math.min(gbps, leftGbps));
            if (context.inserter.insert(piece, Inserter.Bias.NONE)) {
                state.parts.add(piece);
                leftGbps -= piece.gbps;
            } else {
                gbps /= 2;
            }
            state.commit();
        }
    }
}
