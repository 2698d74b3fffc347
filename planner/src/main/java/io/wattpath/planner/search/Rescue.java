package io.wattpath.planner.search;

import io.wattpath.planner.design.Spectrum;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.routing.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Finds room for blocked traffic among placed channels, at any cost in watts, the most urgent first. */
final class Rescue {
    /** A part is halved while it is above this share of a transponder, to use up the last gaps. */
    private static final double SMALLEST_SHARE = 1.0 / 16;

    private static final int MOST_EVICTED = 3;

    private final Workbench bench;
    private final State state;
    private final PartMaker maker;

    Rescue(Workbench bench, PartMaker maker) {
        this.bench = bench;
        this.maker = maker;
        state = bench.state;
    }

    /** Inserts what fits as things are, then spends up to so much work on moving other traffic out of the way. */
    void run(long work, Monitor monitor) {
        List<Part> blocked = insertAll(Layouts.blocked(state), monitor);
        long end = state.work + work;
        while (!blocked.isEmpty() && state.work < end) {
            monitor.throwIfCancelled();
            // Squaring leans toward the front of the list, where the urgent parts are.
            Part part = blocked.get((int) (blocked.size() * Math.pow(bench.random.nextDouble(), 2)));
            if (displaceFor(part, blocked)) {
                state.work += state.parts.size();
                blocked = Layouts.blocked(state);
            }
        }
        double smallestGbps =
                SMALLEST_SHARE * state.terrain.problem.physics().transponder().capacityGbps();
        for (Part part : blocked) {
            monitor.throwIfCancelled();
            insertInPieces(part, smallestGbps);
        }
    }

    private List<Part> insertAll(List<Part> parts, Monitor monitor) {
        List<Part> blocked = new ArrayList<>();
        for (Part part : parts) {
            monitor.throwIfCancelled();
            if (!bench.inserter.insert(part, Inserter.Bias.NONE)) {
                blocked.add(part);
            }
            state.commit();
        }
        return blocked;
    }

    /** Evicts a few trunks from a part's way, inserts it, and then whatever else still fits. */
    private boolean displaceFor(Part part, List<Part> blocked) {
        State.Mark mark = state.mark();
        List<Part> lifted = new ArrayList<>();
        for (int left = 1 + bench.random.nextInt(MOST_EVICTED); left > 0; left--) {
            List<Trunk> inTheWay = inTheWayOf(part);
            if (!inTheWay.isEmpty()) {
                Trunk first = bench.any(inTheWay);
                Trunk second = bench.any(inTheWay);
                evict(leastUrgent(first) >= leastUrgent(second) ? first : second, lifted);
            }
        }
        boolean taken = bench.inserter.insert(part, Inserter.Bias.NONE);
        if (taken) {
            Part another = bench.any(blocked);
            if (!another.carried() && !lifted.contains(another)) {
                lifted.add(another);
            }
            bench.order(lifted);
            lifted.sort(Comparator.comparingInt(each -> each.need.rank()));
            lifted.forEach(each -> bench.inserter.insert(each, Inserter.Bias.NONE));
            int traffic = state.trafficChange();
            taken = traffic < 0 || (traffic == 0 && state.costW() < mark.costW() - state.tariff.setUpW() - 1e-6);
        }
        if (!taken) {
            state.rollBack(mark);
        }
        state.commit();
        state.work += 20;
        return taken;
    }

    /** Lifts a trunk's riders, the least urgent first, until it needs one channel fewer. */
    private void evict(Trunk trunk, List<Part> lifted) {
        for (int count = trunk.fit.count(); !trunk.riders.isEmpty() && trunk.fit.count() >= count; ) {
            bench.lift(
                    Collections.max(trunk.riders, Comparator.comparingInt(rider -> rider.part.need.rank())).part,
                    lifted);
        }
    }

    private List<Trunk> inTheWayOf(Part part) {
        Problem problem = state.terrain.problem;
        if (problem.parameters().transpondersPerNode() != Integer.MAX_VALUE && bench.chance(0.6)) {
            return bench.chance(0.5) ? state.leaving(part.need.from()) : state.arriving(part.need.to());
        }
        Spectrum spectrum = Objects.requireNonNull(state.fitter.spectrum());
        int[] fibres = bench.any(problem.ownRoutes(part.need));
        int first = fibres[bench.random.nextInt(fibres.length)];
        int second = fibres[bench.random.nextInt(fibres.length)];
        int fuller = problem.topology().lane(spectrum.freeGhz(first) <= spectrum.freeGhz(second) ? first : second);
        return bench.trunksOn(lane -> lane == fuller);
    }

    private static int leastUrgent(Trunk trunk) {
        return trunk.riders.stream()
                .mapToInt(rider -> rider.part.need.rank())
                .max()
                .orElse(-1);
    }

    /** Carries as much of a part as fits in halves, quarters and so on. What is left over stays blocked. */
    private void insertInPieces(Part part, double smallestGbps) {
        double leftGbps = part.gbps;
        for (double gbps = part.gbps; gbps >= Math.min(smallestGbps, part.gbps) && leftGbps > PartMaker.SLIVER_GBPS; ) {
            Part piece = maker.part(part.need, Math.min(gbps, leftGbps));
            if (bench.inserter.insert(piece, Inserter.Bias.NONE)) {
                state.parts.add(piece);
                leftGbps -= piece.gbps;
            } else {
                gbps /= 2;
            }
            state.commit();
        }
    }
}
