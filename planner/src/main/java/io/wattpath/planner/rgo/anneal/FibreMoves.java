package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.NodeHeap;
import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves that change which fibres are lit, and the routes of virtual links. */
final class FibreMoves {
    /** A rerouted virtual link is taken to cost at least this share of what it did, to give up on a move early. */
    private static final double LEAST_COST_SHARE = 0.995;

    /** A move is hopeless if its estimate is past its limit by the amplifiers of this many average sections. */
    private static final double HOPELESS_SECTIONS = 1.5;

    /** The estimate knows nothing of spectrum or of fibres that wake unbidden, so this share is tried all the same. */
    private static final double TRIED_ANYWAY = 0.03;

    private static final int PICKS = 8;

    private final MoveContext context;
    private final SearchState state;
    private final SearchNetwork network;
    private final Topology topology;
    private final NodeHeap heap = new NodeHeap();
    private final double hopelessW;

    FibreMoves(MoveContext context) {
        this.context = context;
        state = context.state;
        network = state.network;
        topology = network.topology;
        hopelessW = HOPELESS_SECTIONS
                * IntStream.of(network.sections)
                        .mapToDouble(network::amplifiersW)
                        .average()
                        .orElse(0);
    }

    /** Darkens a fibre, or both of a link, and moves its traffic elsewhere. */
    boolean darken(double limitW) {
        int section = anySection(true);
        int other = anySection(true);
        section = section < 0 || (other >= 0 && state.users(other) < state.users(section)) ? other : section;
        if (section < 0) {
            return false;
        }
        context.router.close(section);
        if (context.chance(0.15)) {
            context.router.close(topology.section(Topology.opposite(section)));
        }
        if (screens()) {
            int tail = topology.tail(section);
            if (strandsTraffic() || hopeless(litReach(tail, false), litReach(tail, true), limitW)) {
                return false;
            }
        }
        return evacuate(limitW);
    }

    /** Wakes a fibre, mostly in place of one that shares an end with it, and draws traffic on to it. */
    boolean exchange(double limitW) {
        int section = anySection(false);
        if (section < 0) {
            return false;
        }
        context.router.prepay(section);
        int kind = context.random.nextInt(8);
        if (kind < 4) {
            closeAny(network.leaving[topology.tail(section)]);
        }
        if (kind >= 2 && kind < 6) {
            closeAny(network.arriving[topology.head(section)]);
        }
        if (kind == 6) {
            closeAny(new int[] {Topology.opposite(section)});
        }
        return rearrangeAround(topology.tail(section), limitW);
    }

    /** Wakes the fibres of one virtual link's shorter route, perhaps in place of one that it leaves. */
    boolean shortcut(double limitW) {
        VirtualLink virtualLink = context.any(state.virtualLinks);
        int[] before = virtualLink.route.fibres();
        int[] shorter = context.routeFor(
                virtualLink, virtualLink.lightpathGhz(), virtualLink.fit.slotGhz(), 0.03 * context.random.nextDouble());
        int wokenAt = -1;
        for (int fibre : shorter == null ? new int[0] : shorter) {
            if (!state.lit(topology.section(fibre))) {
                context.router.prepay(topology.section(fibre));
                wokenAt = wokenAt < 0 || context.chance(0.5) ? topology.tail(fibre) : wokenAt;
            }
        }
        if (wokenAt < 0) {
            return false;
        }
        if (context.chance(0.7)) {
            closeAny(before);
        }
        return rearrangeAround(wokenAt, limitW);
    }

    /** Gives one virtual link its cheapest route, perhaps avoiding a fibre of its present one. */
    boolean reroute(double limitW) {
        VirtualLink virtualLink = context.any(state.virtualLinks);
        if (context.chance(0.5)) {
            closeAny(virtualLink.route.fibres());
        }
        return context.reroute(virtualLink, 1) && state.costW() <= limitW;
    }

    private boolean rearrangeAround(int node, double limitW) {
        boolean screened = screens();
        if (screened && strandsTraffic()) {
            return false;
        }
        double[] reachTo = litReach(node, false);
        double[] reachFrom = litReach(node, true);
        List<VirtualLink> drawn = new ArrayList<>();
        double hopedW = 0;
        state.scanVirtualLinks();
        for (int i = 0, count = state.virtualLinks.size(); i < count; i++) {
            VirtualLink virtualLink = state.virtualLinks.get(i);
            double shorterBy = virtualLink.reach - reachTo[virtualLink.from] - reachFrom[virtualLink.to];
            if (shorterBy <= 0) {
                continue;
            }
            double gainW = network.wattsPerReach(virtualLink.totalGbps()) * shorterBy;
            if (gainW > 1e-6 + state.costs.setUpW() * virtualLink.fit.count() / 2) {
                drawn.add(virtualLink);
                hopedW += 1.5 * gainW;
            }
        }
        if ((screened && hopeless(reachTo, reachFrom, limitW + hopedW / 1.5)) || !evacuate(limitW + hopedW)) {
            return false;
        }
        // The first virtual link on a woken fibre pays for all of it, so each is judged without the amplifiers' share.
        for (VirtualLink virtualLink : drawn) {
            if (virtualLink.fit.count() > 0) {
                SearchState.Mark before = state.mark();
                double amplifiersW = state.amplifiersW();
                if (!context.reroute(virtualLink, 1)
                        || state.costW() - Math.max(0, state.amplifiersW() - amplifiersW) > before.costW()) {
                    state.rollBack(before);
                }
            }
        }
        return true;
    }

    private boolean screens() {
        return state.screened && !context.chance(TRIED_ANYWAY);
    }

    /** Whether a closed section was the last way out of a node, or into one. */
    private boolean strandsTraffic() {
        BitSet closed = context.router.closed();
        for (int section = closed.nextSetBit(0); section >= 0; section = closed.nextSetBit(section + 1)) {
            if (state.lit(section)
                    && !(anyInService(network.leaving[topology.tail(section)])
                            && anyInService(network.arriving[topology.head(section)]))) {
                return true;
            }
        }
        return false;
    }

    private boolean anyInService(int[] fibres) {
        for (int fibre : fibres) {
            if (context.router.inService(topology.section(fibre))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the sections that this move wakes and closes would cost far too much, if every virtual link on a closed
     * one went by way of the node to and from which the distances are given.
     */
    private boolean hopeless(double[] reachTo, double[] reachFrom, double limitW) {
        double excessW = state.costW() + context.router.switchedW() - limitW;
        for (VirtualLink virtualLink : state.virtualLinksOn(context.router.closed())) {
            excessW += network.wattsPerReach(virtualLink.totalGbps())
                    * Math.max(0, reachTo[virtualLink.from] + reachFrom[virtualLink.to] - virtualLink.reach);
        }
        return excessW > hopelessW;
    }

    /** Moves all traffic off the closed sections: virtual link by virtual link where that works, otherwise one subflow at a time. */
    private boolean evacuate(double limitW) {
        List<VirtualLink> virtualLinks = state.virtualLinksOn(context.router.closed());
        List<Subflow> lifted = new ArrayList<>();
        boolean splitUp = state.fitter.spectrum() != null || context.chance(0.2);
        double setUpsW = 0;
        for (VirtualLink virtualLink : virtualLinks) {
            setUpsW += state.costs.setUpW() * virtualLink.fit.count();
        }
        if (setUpsW > 0 && setUpsW / 2 - state.amplifiersW() / 2 > limitW - state.costW()) {
            return false;
        }
        for (VirtualLink virtualLink : virtualLinks) {
            if (splitUp && virtualLink.fit.count() > 1) {
                virtualLink.closedIn = state.move();
                context.liftPaths(virtualLink, lifted);
            }
        }
        virtualLinks.removeIf(virtualLink -> virtualLink.paths.isEmpty());
        double liftedW = 0;
        for (Subflow subflow : lifted) {
            liftedW += network.wattsPerGbps * subflow.gbps;
        }
        double optimism = context.chance(0.5) ? 1 : context.random.nextDouble();
        List<VirtualLink> stuck = moveAll(virtualLinks, optimism, limitW - liftedW);
        if (stuck == null) {
            return false;
        }
        for (VirtualLink virtualLink : stuck) {
            virtualLink.closedIn = state.move();
            context.liftPaths(virtualLink, lifted);
        }
        context.order(lifted);
        return context.inserter.insertAll(lifted, new Inserter.Bias(0, optimism), limitW);
    }

    /** Reroutes virtual links together. Returns those that found no route, still where they were, or null to give up. */
    private @Nullable List<VirtualLink> moveAll(List<VirtualLink> virtualLinks, double optimism, double limitW) {
        context.shuffle(virtualLinks);
        if (context.chance(0.5)) {
            virtualLinks.sort((a, b) -> Double.compare(b.totalGbps(), a.totalGbps()));
        }
        Fit[] before = new Fit[virtualLinks.size()];
        double leftW = 0;
        double leftGbps = 0;
        for (int i = 0; i < before.length; i++) {
            VirtualLink virtualLink = virtualLinks.get(i);
            before[i] = virtualLink.fit;
            leftW += virtualLink.fit.costW();
            leftGbps += virtualLink.totalGbps();
            state.suspend(virtualLink);
        }
        List<VirtualLink> stuck = new ArrayList<>();
        for (int i = 0; i < before.length; i++) {
            VirtualLink virtualLink = virtualLinks.get(i);
            if (!context.resume(
                    virtualLink,
                    before[i],
                    optimism * virtualLink.totalGbps() / Math.max(leftGbps, virtualLink.totalGbps()))) {
                stuck.add(virtualLink);
            }
            leftW -= before[i].costW();
            leftGbps -= virtualLink.totalGbps();
            if (stuck.size() > 1 + before.length / 4 || state.costW() + LEAST_COST_SHARE * leftW > limitW) {
                return null;
            }
        }
        for (VirtualLink virtualLink : stuck) {
            if (!state.reroute(virtualLink, virtualLink.route)) {
                return null;
            }
        }
        return stuck;
    }

    private int anySection(boolean lit) {
        for (int pick = 0; pick < PICKS; pick++) {
            int section = network.sections[context.random.nextInt(network.sections.length)];
            if (state.lit(section) == lit) {
                return section;
            }
        }
        return -1;
    }

    private void closeAny(int[] fibres) {
        for (int pick = 0; pick < PICKS; pick++) {
            int section = topology.section(fibres[context.random.nextInt(fibres.length)]);
            if (state.lit(section)) {
                context.router.close(section);
                return;
            }
        }
    }

    /** Every node's distance from a node, or to it, over the fibres in service. */
    private double[] litReach(int start, boolean outward) {
        double[] reach = new double[topology.nodeCount()];
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        reach[start] = 0;
        heap.clear();
        heap.add(start, 0);
        while (!heap.isEmpty()) {
            double key = heap.leastKey();
            int node = heap.removeLeast();
            int[] fibres = (outward ? network.leaving : network.arriving)[node];
            state.work += 2 + fibres.length;
            for (int fibre : fibres) {
                int next = outward ? topology.head(fibre) : topology.tail(fibre);
                if (key + network.reaches[fibre] < reach[next] && context.router.inService(topology.section(fibre))) {
                    reach[next] = key + network.reaches[fibre];
                    heap.add(next, reach[next]);
                }
            }
        }
        return reach;
    }
}
