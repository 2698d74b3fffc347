package io.wattpath.planner.search;

import io.wattpath.planner.routing.Need;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves that change which trunks exist, and which traffic rides them. */
final class GroomingMoves {
    private static final int PICKS = 6;

    private final Workbench bench;
    private final State state;
    private final double idleW;

    GroomingMoves(Workbench bench) {
        this.bench = bench;
        state = bench.state;
        idleW = state.sizing.idleW();
    }

    /** Sheds a lightly used transponder, and grooms its traffic on to others. */
    boolean shed(double limitW) {
        List<Part> lifted = new ArrayList<>();
        shed(lightest(state.trunks), lifted);
        bench.order(lifted);
        return bench.inserter.insertAll(
                lifted,
                bench.chance(0.5) ? Inserter.Bias.NONE : new Inserter.Bias(idleW * bench.random.nextDouble(), 1),
                limitW);
    }

    /** Opens a trunk that lets groomed traffic skip switches, often in place of a lightly used one beside it. */
    boolean bypass(double limitW) {
        Part part = anyGroomed();
        if (part == null) {
            return false;
        }
        Trunk[] legs = part.working.legs;
        int first = bench.random.nextInt(legs.length - 1);
        int last = first + 1 + bench.random.nextInt(legs.length - first - 1);
        int from = part.need.from();
        for (int leg = 0; leg < first; leg++) {
            from = legs[leg].otherEnd(from);
        }
        int to = from;
        for (int leg = first; leg <= last; leg++) {
            to = legs[leg].otherEnd(to);
        }
        List<Part> lifted = new ArrayList<>();
        if (bench.chance(0.6)) {
            shed(
                    bench.chance(0.5)
                            ? legs[bench.chance(0.5) ? first : last]
                            : lightest(bench.chance(0.5) ? state.leaving(from) : state.arriving(to)),
                    lifted);
        }
        bench.lift(part, lifted);
        return open(from, to, part, lifted, limitW);
    }

    /**
     * Opens a trunk to a hub in place of light trunks to the nodes that the hub already serves, or the mirror image.
     * No demand need join its two ends, so no other move would make it.
     */
    boolean feedHub(double limitW) {
        Trunk seed = lightest(state.trunks);
        boolean outward = bench.chance(0.5);
        int node = (state.terrain.duplex ? bench.chance(0.5) : outward) ? seed.from : seed.to;
        int far = seed.otherEnd(node);
        int hub = bench.any(outward ? state.arriving(far) : state.leaving(far)).otherEnd(far);
        if (hub == node || !light(seed)) {
            return false;
        }
        int from = outward ? node : hub;
        int to = outward ? hub : node;
        Set<Trunk> replaced = new LinkedHashSet<>(List.of(seed));
        for (Trunk trunk : state.leaving(from)) {
            if (light(trunk) && bench.chance(0.7) && joined(to, trunk.otherEnd(from))) {
                replaced.add(trunk);
            }
        }
        for (Trunk trunk : state.arriving(to)) {
            if (light(trunk) && bench.chance(0.7) && joined(trunk.otherEnd(to), from)) {
                replaced.add(trunk);
            }
        }
        Part part = seed.riders.get(0).part;
        List<Part> lifted = new ArrayList<>();
        replaced.forEach(trunk -> shed(trunk, lifted));
        return open(from, to, part, lifted, limitW);
    }

    /** Holds a trunk open between two nodes, sized for a part, while lifted parts and those that it helps are laid. */
    private boolean open(int from, int to, Part part, List<Part> lifted, double limitW) {
        int[] fibres = from == to
                ? null
                : bench.router.find(
                        new Router.Query(from, to, part.gbps, part.aloneGhz, part.working.maxKm, null, 1, true));
        if (fibres == null) {
            return false;
        }
        Trunk opened = state.trunkOn(state.sizing.route(fibres));
        if (!state.hold(opened, true)) {
            return false;
        }
        liftThoseHelped(from, to, lifted);
        bench.order(lifted);
        Inserter.Bias bias = new Inserter.Bias(bench.chance(0.5) ? 0 : idleW / 2, 1);
        return bench.inserter.insertAll(lifted, bias, limitW + idleW) && state.hold(opened, false);
    }

    /** Whether switching a trunk's traffic once more could cost less than its transponder. */
    private boolean light(Trunk trunk) {
        return trunk.totalGbps() * state.terrain.groomingWPerGbps < 1.2 * idleW;
    }

    /** Takes up a few parts that share a node, and lays them down again. */
    boolean regroom(double limitW) {
        List<Part> lifted = new ArrayList<>();
        Part seed = bench.any(state.parts);
        bench.lift(seed, lifted);
        List<Trunk> near = bench.chance(0.5) ? state.leaving(seed.need.from()) : state.arriving(seed.need.to());
        for (int more = bench.random.nextInt(5); more > 0 && !near.isEmpty(); more--) {
            Trunk trunk = bench.any(near);
            if (!trunk.riders.isEmpty()) {
                bench.lift(bench.any(trunk.riders).part, lifted);
            }
        }
        bench.order(lifted);
        if (bench.chance(0.2) && seed.working.legs.length == 0) {
            // Closing its trunks makes a large demand try a second route.
            state.leaving(seed.need.from()).stream()
                    .filter(trunk -> trunk.otherEnd(seed.need.from()) == seed.need.to())
                    .forEach(trunk -> trunk.closedIn = state.move());
        }
        return bench.inserter.insertAll(
                lifted,
                bench.chance(0.6) ? Inserter.Bias.NONE : new Inserter.Bias(-0.6 * idleW * bench.random.nextDouble(), 1),
                limitW);
    }

    /** Lifts the traffic of a trunk's last transponder: its smallest riders, until it needs one fewer. */
    private void shed(Trunk trunk, List<Part> lifted) {
        int count = trunk.fit.count();
        while (!trunk.riders.isEmpty() && trunk.fit.count() >= count) {
            state.work += trunk.riders.size() / 2;
            Strand smallest = trunk.riders.get(0);
            for (Strand rider : trunk.riders) {
                smallest = rider.part.gbps < smallest.part.gbps ? rider : smallest;
            }
            bench.lift(smallest.part, lifted);
        }
        trunk.closedIn = state.move();
    }

    /** Lifts groomed parts that pass either end of a bypass and would need fewer legs with it. */
    private void liftThoseHelped(int from, int to, List<Part> lifted) {
        List<Part> helped = new ArrayList<>();
        for (List<Trunk> trunks : List.of(state.leaving(from), state.arriving(to))) {
            for (Trunk trunk : trunks) {
                state.work += 1 + trunk.riders.size();
                for (Strand rider : trunk.riders) {
                    if (rider.legs.length > 1
                            && (isHelped(rider, from, to) || (state.terrain.duplex && isHelped(rider, to, from)))) {
                        helped.add(rider.part);
                    }
                }
            }
        }
        helped.forEach(part -> bench.lift(part, lifted));
    }

    private boolean isHelped(Strand strand, int from, int to) {
        Need need = strand.part.need;
        int legsBefore = -1;
        int legsAfter = -1;
        for (int leg = 0, node = need.from(); leg < strand.legs.length; leg++) {
            legsBefore = node == from ? leg : legsBefore;
            node = strand.legs[leg].otherEnd(node);
            legsAfter = node == to ? strand.legs.length - 1 - leg : legsAfter;
        }
        if (legsBefore >= 0 && legsAfter >= 0) {
            return legsBefore + 1 + legsAfter < strand.legs.length;
        }
        return Math.max(legsBefore, legsAfter) + 2 < strand.legs.length
                && (legsBefore >= 0 ? joined(to, need.to()) : legsAfter >= 0 && joined(need.from(), from));
    }

    private boolean joined(int from, int to) {
        state.work += state.leaving(from).size() / 2;
        for (Trunk trunk : state.leaving(from)) {
            if (trunk.otherEnd(from) == to) {
                return true;
            }
        }
        return false;
    }

    /** The larger of two groomed parts picked at random, as large ones pay most for their switches. */
    private @Nullable Part anyGroomed() {
        Part found = null;
        for (int pick = 0; pick < 2 * PICKS; pick++) {
            Part part = bench.any(state.parts);
            if (part.working.legs.length > 1) {
                if (found != null) {
                    return part.gbps > found.gbps ? part : found;
                }
                found = part;
            }
        }
        return found;
    }

    /** Of a few trunks picked at random, the one whose last transponder carries least. */
    private Trunk lightest(List<Trunk> trunks) {
        Trunk lightest = bench.any(trunks);
        for (int pick = bench.random.nextInt(PICKS); pick > 0; pick--) {
            Trunk trunk = bench.any(trunks);
            lightest = lastGbps(trunk) < lastGbps(lightest) ? trunk : lightest;
        }
        return lightest;
    }

    private static double lastGbps(Trunk trunk) {
        int count = Math.max(1, trunk.fit.count());
        return Math.max(trunk.gbps, trunk.backGbps) - trunk.fit.fullGbps() * (count - 1) / count;
    }
}
