package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.NodeHeap;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.routing.Exclusion;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the route that adds the fewest watts, by A*: length costs slower modes, a dark fibre costs its amplifiers, and
 * a full one its penalty. Length caps and free slots prune a single label for each node, so with those a route can be
 * missed, but one that is returned keeps them.
 */
final class Router {
    private final SearchState state;
    private final SearchNetwork network;
    private final Topology topology;
    private final NodeHeap heap = new NodeHeap();
    private final double[] costW;
    private final double[] km;
    private final int[] via;
    private final long[] reachedIn;
    private final long[] settledIn;
    private final double[][] gaps;
    private final long[] closedIn;
    private final long[] paidIn;
    private final BitSet closed = new BitSet();
    private final BitSet paid = new BitSet();
    private long switchedIn = -1;
    private long search;

    /**
     * What is to be routed.
     *
     * @param wakeShare the share of a dark fibre's watts that this traffic bears, where more is expected to follow
     * @param continuous whether one slot must be free all the way, rather than some slot on each fibre
     */
    record Query(
            int from,
            int to,
            double gbps,
            double slotGhz,
            double maxKm,
            @Nullable Exclusion exclusion,
            double wakeShare,
            boolean continuous) {}

    Router(SearchState state) {
        this.state = state;
        network = state.network;
        topology = network.topology;
        int nodes = topology.nodeCount();
        costW = new double[nodes];
        km = new double[nodes];
        via = new int[nodes];
        reachedIn = new long[nodes];
        settledIn = new long[nodes];
        gaps = new double[nodes][];
        closedIn = new long[topology.fibreCount()];
        paidIn = new long[topology.fibreCount()];
        Arrays.fill(closedIn, -1);
        Arrays.fill(paidIn, -1);
    }

    /** Keeps routes off a section for the rest of this move. */
    void close(int section) {
        closedIn[section] = state.move();
        closed().set(section);
    }

    /** The sections that are closed in this move. */
    BitSet closed() {
        forgetEarlierMoves();
        return closed;
    }

    /** Treats a section as lit for the rest of this move. */
    void prepay(int section) {
        paidIn[section] = state.move();
        forgetEarlierMoves();
        paid.set(section);
    }

    /** What the amplifiers would draw more if the prepaid sections woke and the closed ones slept. */
    double switchedW() {
        forgetEarlierMoves();
        double watts = 0;
        for (int section = paid.nextSetBit(0); section >= 0; section = paid.nextSetBit(section + 1)) {
            watts += state.wakeW(section);
        }
        for (int section = closed.nextSetBit(0); section >= 0; section = closed.nextSetBit(section + 1)) {
            watts -= state.sleepW(section);
        }
        return watts;
    }

    private void forgetEarlierMoves() {
        if (switchedIn != state.move()) {
            switchedIn = state.move();
            closed.clear();
            paid.clear();
        }
    }

    boolean inService(int section) {
        return closedIn[section] != state.move() && (state.lit(section) || paidIn[section] == state.move());
    }

    int @Nullable [] find(Query query) {
        int target = query.to();
        double wattsPerReach = network.wattsPerReach(query.gbps());
        double[] reachLeft = network.byReach.distancesTo(target);
        double[] kmLeft =
                Double.isFinite(query.maxKm()) ? network.problem.overUsable().distancesTo(target) : null;
        SpectrumOccupancy spectrum = state.fitter.spectrum();
        Exclusion exclusion = query.exclusion();
        long move = state.move();
        boolean anyBarred = !state.barred.isEmpty();
        search++;
        heap.clear();
        reach(query.from(), 0, 0, -1, 0);
        if (spectrum != null) {
            gaps[query.from()] = spectrum.wholeBand();
        }
        while (!heap.isEmpty()) {
            int node = heap.removeLeast();
            if (node == target) {
                return route(target);
            }
            if (settledIn[node] == search) {
                continue;
            }
            settledIn[node] = search;
            state.work += 2 + network.leaving[node].length;
            for (int fibre : network.leaving[node]) {
                int next = topology.head(fibre);
                int section = topology.section(fibre);
                if (settledIn[next] == search
                        || closedIn[section] == move
                        || (anyBarred && state.barred.get(section))
                        || (exclusion != null && !exclusion.allows(fibre))) {
                    continue;
                }
                double nextKm = km[node] + topology.km(fibre);
                double nextW = costW[node]
                        + wattsPerReach * network.reaches[fibre]
                        + state.fitter.tollW(section, query.slotGhz())
                        + (paidIn[section] == move ? 0 : query.wakeShare() * state.wakeW(section));
                if ((reachedIn[next] == search && nextW >= costW[next])
                        || (kmLeft != null && nextKm + kmLeft[next] > query.maxKm())) {
                    continue;
                }
                if (spectrum != null) {
                    double[] free =
                            spectrum.narrow(gaps[query.continuous() ? node : query.from()], fibre, query.slotGhz());
                    state.work += 4 + state.users(section) / 4;
                    if (free.length == 0) {
                        continue;
                    }
                    gaps[next] = free;
                }
                reach(next, nextW, nextKm, fibre, nextW + wattsPerReach * reachLeft[next]);
            }
        }
        return null;
    }

    private void reach(int node, double watts, double lengthKm, int fibre, double estimateW) {
        reachedIn[node] = search;
        costW[node] = watts;
        km[node] = lengthKm;
        via[node] = fibre;
        heap.add(node, estimateW);
    }

    private int[] route(int target) {
        int hops = 0;
        for (int node = target; via[node] >= 0; node = topology.tail(via[node])) {
            hops++;
        }
        int[] route = new int[hops];
        for (int node = target; hops > 0; node = topology.tail(via[node])) {
            route[--hops] = via[node];
        }
        return route;
    }
}
