package io.wattpath.planner.search;

import io.wattpath.planner.design.Bundle;
import io.wattpath.planner.design.Ride;
import io.wattpath.planner.routing.Need;
import io.wattpath.planner.routing.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Copies rides between a {@link State} and the bundles in which designs and snapshots hold them. */
final class Layouts {
    private Layouts() {}

    /** The carried parts of a state, one ride each. */
    static List<Ride<Bundle>> of(State state) {
        Bundle[] bundles = new Bundle[state.trunks.size()];
        for (Trunk trunk : state.trunks) {
            bundles[trunk.index] = new Bundle(
                    trunk.route.fibres(), state.fitter.channels(trunk.route, trunk.fit, trunk.gbps, trunk.backGbps));
        }
        List<Ride<Bundle>> rides = new ArrayList<>();
        for (Part part : state.parts) {
            if (part.carried()) {
                rides.add(new Ride<>(
                        part.need,
                        part.gbps,
                        legs(part.working, bundles),
                        part.backup == null ? List.of() : legs(part.backup, bundles)));
            }
        }
        return rides;
    }

    /**
     * Puts rides into an empty state as parts, leaving every trunk with its loads but with no fit yet.
     *
     * @param routeOf the fibres of a leg
     */
    static <L> void board(State state, PartMaker maker, List<Ride<L>> rides, Function<L, int[]> routeOf) {
        Map<L, Trunk> trunks = new HashMap<>();
        Function<L, Trunk> trunkOf =
                leg -> trunks.computeIfAbsent(leg, key -> state.trunkOn(state.sizing.route(routeOf.apply(key))));
        for (Ride<Trunk> ride :
                Ride.merge(rides.stream().map(ride -> ride.map(trunkOf)).toList())) {
            for (Part part : maker.cut(ride.need(), ride.gbps())) {
                state.parts.add(part);
                board(state, part.working, ride.working());
                if (part.backup != null) {
                    board(state, part.backup, ride.backup());
                }
            }
        }
    }

    /** Adds as blocked parts whatever of each routable demand the state lacks, and returns them, most urgent first. */
    static List<Part> addMissing(State state, PartMaker maker) {
        Problem problem = state.terrain.problem;
        double[] heldGbps = new double[problem.needs().size()];
        state.parts.forEach(part -> heldGbps[part.need.index()] += part.gbps);
        for (Need need : problem.needs()) {
            double missingGbps = need.gbps() - heldGbps[need.index()];
            if (missingGbps > Math.min(PartMaker.SLIVER_GBPS, need.gbps() / 2)
                    && !problem.ownRoutes(need).isEmpty()) {
                state.parts.addAll(maker.cut(need, missingGbps));
            }
        }
        return blocked(state);
    }

    /** The parts that are not carried: the most urgent first, then the largest. */
    static List<Part> blocked(State state) {
        return state.parts.stream()
                .filter(part -> !part.carried())
                .sorted(Comparator.comparingInt((Part part) -> part.need.rank())
                        .thenComparingDouble(part -> -part.gbps))
                .toList();
    }

    private static void board(State state, Strand strand, List<Trunk> chain) {
        state.board(strand, chain.toArray(Trunk[]::new));
        int node = strand.part.need.from();
        for (Trunk leg : chain) {
            boolean forward = node == leg.from;
            state.install(
                    leg,
                    Fit.NONE,
                    leg.gbps + (forward ? strand.part.gbps : 0),
                    leg.backGbps + (forward ? 0 : strand.part.gbps));
            node = leg.otherEnd(node);
        }
    }

    private static List<Bundle> legs(Strand strand, Bundle[] bundles) {
        List<Bundle> legs = new ArrayList<>(strand.legs.length);
        for (Trunk leg : strand.legs) {
            legs.add(bundles[leg.index]);
        }
        return legs;
    }
}
