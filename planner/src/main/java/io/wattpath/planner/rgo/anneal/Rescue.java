package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Finds room for blocked traffic among placed lightpaths, at any cost in watts, the most urgent first. */
final class Rescue {
    /** A subflow is halved while it is above this share of a transponder, to use up the last gaps. */
    private static final double SMALLEST_SHARE = 1.0 / 16;

    private static final int MOST_EVICTED = 3;

    private final MoveContext context;
    private final SearchState state;
    private final DemandSplitter splitter;

    Rescue(MoveContext context, DemandSplitter splitter) {
        this.context = context;
        this.splitter = splitter;
        state = context.state;
    }

    /** Inserts what fits as things are, then spends up to so much work on moving other traffic out of the way. */
    void run(long work, Monitor monitor) {
        List<Subflow> blocked = insertAll(StateFlows.blocked(state), monitor);
        long end = state.work + work;
        while (!blocked.isEmpty() && state.work < end) {
            monitor.throwIfCancelled();
            // Squaring leans toward the front of the list, where the urgent subflows are.
            Subflow subflow = blocked.get((int) (blocked.size() * StrictMath.pow(context.random.nextDouble(), 2)));
            if (displaceFor(subflow, blocked)) {
                state.work += state.subflows.size();
                blocked = StateFlows.blocked(state);
            }
        }
        double smallestGbps =
                SMALLEST_SHARE * state.network.problem.physics().transponder().capacityGbps();
        for (Subflow subflow : blocked) {
            monitor.throwIfCancelled();
            insertInPieces(subflow, smallestGbps);
        }
    }

    private List<Subflow> insertAll(List<Subflow> subflows, Monitor monitor) {
        List<Subflow> blocked = new ArrayList<>();
        for (Subflow subflow : subflows) {
            monitor.throwIfCancelled();
            if (!context.inserter.insert(subflow, Inserter.Bias.NONE)) {
                blocked.add(subflow);
            }
            state.commit();
        }
        return blocked;
    }

    /** Evicts a few virtual links from a subflow's way, inserts it, and then whatever else still fits. */
    private boolean displaceFor(Subflow subflow, List<Subflow> blocked) {
        SearchState.Mark mark = state.mark();
        List<Subflow> lifted = new ArrayList<>();
        for (int left = 1 + context.random.nextInt(MOST_EVICTED); left > 0; left--) {
            List<VirtualLink> inTheWay = inTheWayOf(subflow);
            if (!inTheWay.isEmpty()) {
                VirtualLink first = context.any(inTheWay);
                VirtualLink second = context.any(inTheWay);
                evict(leastUrgent(first) >= leastUrgent(second) ? first : second, lifted);
            }
        }
        boolean taken = context.inserter.insert(subflow, Inserter.Bias.NONE);
        if (taken) {
            Subflow another = context.any(blocked);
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
    private void evict(VirtualLink virtualLink, List<Subflow> lifted) {
        for (int count = virtualLink.fit.count(); !virtualLink.paths.isEmpty() && virtualLink.fit.count() >= count; ) {
            context.lift(
                    Collections.max(virtualLink.paths, Comparator.comparingInt(path -> path.subflow.request.rank()))
                            .subflow,
                    lifted);
        }
    }

    private List<VirtualLink> inTheWayOf(Subflow subflow) {
        RoutingProblem problem = state.network.problem;
        if (TransponderBanks.limited(problem) && context.chance(0.6)) {
            return context.chance(0.5) ? state.leaving(subflow.request.from()) : state.arriving(subflow.request.to());
        }
        SpectrumOccupancy spectrum = Objects.requireNonNull(state.fitter.spectrum());
        int[] fibres = context.any(problem.ownRoutes(subflow.request));
        int first = fibres[context.random.nextInt(fibres.length)];
        int second = fibres[context.random.nextInt(fibres.length)];
        int fuller = problem.topology().section(spectrum.freeGhz(first) <= spectrum.freeGhz(second) ? first : second);
        return context.virtualLinksOn(section -> section == fuller);
    }

    private static int leastUrgent(VirtualLink virtualLink) {
        return virtualLink.paths.stream()
                .mapToInt(path -> path.subflow.request.rank())
                .max()
                .orElse(-1);
    }

    /** Carries as much of a subflow as fits in halves, quarters and so on. What is left over stays blocked. */
    private void insertInPieces(Subflow subflow, double smallestGbps) {
        double leftGbps = subflow.gbps;
        for (double gbps = subflow.gbps;
                gbps >= Math.min(smallestGbps, subflow.gbps) && leftGbps > DemandSplitter.SLIVER_GBPS; ) {
            Subflow piece = splitter.subflow(subflow.request, Math.min(gbps, leftGbps));
            if (context.inserter.insert(piece, Inserter.Bias.NONE)) {
                state.subflows.add(piece);
                leftGbps -= piece.gbps;
            } else {
                gbps /= 2;
            }
            state.commit();
        }
    }
}
