package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves that change which virtual links exist, and which traffic rides them. */
final class GroomingMoves {
    private static final int PICKS = 6;

    private final MoveContext context;
    private final SearchState state;
    private final double idleW;

    GroomingMoves(MoveContext context) {
        this.context = context;
        state = context.state;
        idleW = state.sizing.idleW();
    }

    /** Sheds a lightly used transponder, and grooms its traffic on to others. */
    boolean shed(double limitW) {
        List<Subflow> lifted = new ArrayList<>();
        shed(lightest(state.virtualLinks), lifted);
        context.order(lifted);
        return context.inserter.insertAll(
                lifted,
                context.chance(0.5) ? Inserter.Bias.NONE : new Inserter.Bias(idleW * context.random.nextDouble(), 1),
                limitW);
    }

    /** Opens a virtual link that lets groomed traffic skip switches, often in place of a lightly used one beside it. */
    boolean bypass(double limitW) {
        Subflow subflow = anyGroomed();
        if (subflow == null) {
            return false;
        }
        VirtualLink[] legs = subflow.working.legs;
        int first = context.random.nextInt(legs.length - 1);
        int last = first + 1 + context.random.nextInt(legs.length - first - 1);
        int from = subflow.request.from();
        for (int leg = 0; leg < first; leg++) {
            from = legs[leg].otherEnd(from);
        }
        int to = from;
        for (int leg = first; leg <= last; leg++) {
            to = legs[leg].otherEnd(to);
        }
        List<Subflow> lifted = new ArrayList<>();
        if (context.chance(0.6)) {
            shed(
                    context.chance(0.5)
                            ? legs[context.chance(0.5) ? first : last]
                            : lightest(context.chance(0.5) ? state.leaving(from) : state.arriving(to)),
                    lifted);
        }
        context.lift(subflow, lifted);
        return open(from, to, subflow, lifted, limitW);
    }

    /**
     * Opens a virtual link to a hub in place of light virtual links to the nodes that the hub already serves, or the mirror image.
     * No demand need join its two ends, so no other move would make it.
     */
    boolean feedHub(double limitW) {
        VirtualLink seed = lightest(state.virtualLinks);
        boolean outward = context.chance(0.5);
        int node = (state.network.duplex ? context.chance(0.5) : outward) ? seed.from : seed.to;
        int far = seed.otherEnd(node);
        int hub =
                context.any(outward ? state.arriving(far) : state.leaving(far)).otherEnd(far);
        if (hub == node || !light(seed) || seed.paths.isEmpty()) {
            return false;
        }
        int from = outward ? node : hub;
        int to = outward ? hub : node;
        Set<VirtualLink> replaced = new LinkedHashSet<>(List.of(seed));
        for (VirtualLink virtualLink : state.leaving(from)) {
            if (light(virtualLink) && context.chance(0.7) && joined(to, virtualLink.otherEnd(from))) {
                replaced.add(virtualLink);
            }
        }
        for (VirtualLink virtualLink : state.arriving(to)) {
            if (light(virtualLink) && context.chance(0.7) && joined(virtualLink.otherEnd(to), from)) {
                replaced.add(virtualLink);
            }
        }
        Subflow subflow = seed.paths.get(0).subflow;
        List<Subflow> lifted = new ArrayList<>();
        replaced.forEach(virtualLink -> shed(virtualLink, lifted));
        return open(from, to, subflow, lifted, limitW);
    }

    /** Holds a virtual link open between two nodes, sized for a subflow, while lifted subflows and those that it helps are laid. */
    private boolean open(int from, int to, Subflow subflow, List<Subflow> lifted, double limitW) {
        int[] fibres = from == to
                ? null
                : context.router.find(new Router.Query(
                        from, to, subflow.gbps, subflow.aloneGhz, subflow.working.maxKm, null, 1, true));
        if (fibres == null) {
            return false;
        }
        VirtualLink opened = state.virtualLinkOn(state.sizing.route(fibres));
        if (!state.hold(opened, true)) {
            return false;
        }
        liftThoseHelped(from, to, lifted);
        context.order(lifted);
        Inserter.Bias bias = new Inserter.Bias(context.chance(0.5) ? 0 : idleW / 2, 1);
        // A virtual link that nobody takes is given back, but then the move seldom gains.
        double refundW = state.screened ? 0 : idleW;
        return context.inserter.insertAll(lifted, bias, limitW + refundW) && state.hold(opened, false);
    }

    /** Whether switching a virtual link's traffic once more could cost less than its transponder. */
    private boolean light(VirtualLink virtualLink) {
        return virtualLink.totalGbps() * state.network.groomingWPerGbps < 1.2 * idleW;
    }

    /** Takes up a few subflows that share a node, and lays them down again. */
    boolean regroom(double limitW) {
        List<Subflow> lifted = new ArrayList<>();
        Subflow seed = context.any(state.subflows);
        context.lift(seed, lifted);
        List<VirtualLink> near =
                context.chance(0.5) ? state.leaving(seed.request.from()) : state.arriving(seed.request.to());
        for (int more = context.random.nextInt(5); more > 0 && !near.isEmpty(); more--) {
            VirtualLink virtualLink = context.any(near);
            if (!virtualLink.paths.isEmpty()) {
                context.lift(context.any(virtualLink.paths).subflow, lifted);
            }
        }
        context.order(lifted);
        if (context.chance(0.2) && seed.working.legs.length == 0) {
            // Closing its virtual links makes a large demand try a second route.
            state.leaving(seed.request.from()).stream()
                    .filter(virtualLink -> virtualLink.otherEnd(seed.request.from()) == seed.request.to())
                    .forEach(virtualLink -> virtualLink.closedIn = state.move());
        }
        return context.inserter.insertAll(
                lifted,
                context.chance(0.6)
                        ? Inserter.Bias.NONE
                        : new Inserter.Bias(-0.6 * idleW * context.random.nextDouble(), 1),
                limitW);
    }

    /** Lifts the traffic of a virtual link's last transponder: its smallest flow paths, until it needs one fewer. */
    private void shed(VirtualLink virtualLink, List<Subflow> lifted) {
        int count = virtualLink.fit.count();
        while (!virtualLink.paths.isEmpty() && virtualLink.fit.count() >= count) {
            state.work += virtualLink.paths.size() / 2;
            FlowPath smallest = virtualLink.paths.get(0);
            for (FlowPath path : virtualLink.paths) {
                smallest = path.subflow.gbps < smallest.subflow.gbps ? path : smallest;
            }
            context.lift(smallest.subflow, lifted);
        }
        virtualLink.closedIn = state.move();
    }

    /** Lifts groomed subflows that pass either end of a bypass and would need fewer legs with it. */
    private void liftThoseHelped(int from, int to, List<Subflow> lifted) {
        List<Subflow> helped = new ArrayList<>();
        for (List<VirtualLink> virtualLinks : List.of(state.leaving(from), state.arriving(to))) {
            for (VirtualLink virtualLink : virtualLinks) {
                state.work += 1 + virtualLink.paths.size();
                for (FlowPath path : virtualLink.paths) {
                    if (path.legs.length > 1
                            && (isHelped(path, from, to) || (state.network.duplex && isHelped(path, to, from)))) {
                        helped.add(path.subflow);
                    }
                }
            }
        }
        helped.forEach(subflow -> context.lift(subflow, lifted));
    }

    private boolean isHelped(FlowPath path, int from, int to) {
        RoutingRequest request = path.subflow.request;
        int legsBefore = -1;
        int legsAfter = -1;
        for (int leg = 0, node = request.from(); leg < path.legs.length; leg++) {
            legsBefore = node == from ? leg : legsBefore;
            node = path.legs[leg].otherEnd(node);
            legsAfter = node == to ? path.legs.length - 1 - leg : legsAfter;
        }
        if (legsBefore >= 0 && legsAfter >= 0) {
            return legsBefore + 1 + legsAfter < path.legs.length;
        }
        return Math.max(legsBefore, legsAfter) + 2 < path.legs.length
                && (legsBefore >= 0 ? joined(to, request.to()) : legsAfter >= 0 && joined(request.from(), from));
    }

    private boolean joined(int from, int to) {
        state.work += state.leaving(from).size() / 2;
        for (VirtualLink virtualLink : state.leaving(from)) {
            if (virtualLink.otherEnd(from) == to) {
                return true;
            }
        }
        return false;
    }

    /** The larger of two groomed subflows picked at random, as large ones pay most for their switches. */
    private @Nullable Subflow anyGroomed() {
        Subflow found = null;
        for (int pick = 0; pick < 2 * PICKS; pick++) {
            int index = context.random.nextInt(state.subflows.size());
            if (state.anyGroomed() && state.subflows.get(index).working.legs.length > 1) {
                Subflow subflow = state.subflows.get(index);
                if (found != null) {
                    return subflow.gbps > found.gbps ? subflow : found;
                }
                found = subflow;
            }
        }
        return found;
    }

    /** Of a few virtual links picked at random, the one whose last transponder carries least. */
    private VirtualLink lightest(List<VirtualLink> virtualLinks) {
        VirtualLink lightest = context.any(virtualLinks);
        for (int pick = context.random.nextInt(PICKS); pick > 0; pick--) {
            VirtualLink virtualLink = context.any(virtualLinks);
            lightest = lastGbps(virtualLink) < lastGbps(lightest) ? virtualLink : lightest;
        }
        return lightest;
    }

    private static double lastGbps(VirtualLink virtualLink) {
        int count = Math.max(1, virtualLink.fit.count());
        return Math.max(virtualLink.gbps, virtualLink.backGbps) - virtualLink.fit.fullGbps() * (count - 1) / count;
    }
}
