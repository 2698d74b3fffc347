package io.wattpath.planner.search;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.routing.Exclusion;
import io.wattpath.planner.routing.Need;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the chain of existing trunks that carries a strand for the fewest estimated watts, by Dijkstra's algorithm. */
final class ChainFinder {
    private final State state;
    private final NodeHeap heap = new NodeHeap();
    private final double[] costW;
    private final double[] km;
    private final Trunk[] via;
    private final long[] reachedIn;
    private final long[] nextToTargetIn;
    private final Trunk[] lastLeg;
    private final double[] lastLegW;
    private final double idleW;
    private long search;

    ChainFinder(State state) {
        this.state = state;
        int nodes = state.terrain.topology.nodeCount();
        costW = new double[nodes];
        km = new double[nodes];
        via = new Trunk[nodes];
        reachedIn = new long[nodes];
        nextToTargetIn = new long[nodes];
        lastLeg = new Trunk[nodes];
        lastLegW = new double[nodes];
        idleW = state.sizing.idleW();
    }

    /** The best chain below {@code limitW} that keeps off {@code full} trunks, or null. */
    Trunk @Nullable [] find(Strand strand, @Nullable Exclusion exclusion, double limitW, List<Trunk> full) {
        Need need = strand.part.need;
        double gbps = strand.part.gbps;
        double switchW = state.terrain.groomingWPerGbps * gbps;
        double leastLegW = state.terrain.wattsPerGbps * gbps;
        double[] kmLeft = Double.isFinite(strand.maxKm)
                ? state.terrain.problem.overUsable().distancesTo(need.to())
                : null;
        search++;
        // Knowing the last legs first bounds the search a whole step earlier.
        state.work += state.arriving(need.to()).size();
        for (Trunk trunk : state.arriving(need.to())) {
            int node = trunk.otherEnd(need.to());
            double legW = legW(trunk, node, gbps);
            if ((nextToTargetIn[node] != search || legW < lastLegW[node])
                    && open(trunk, exclusion, full)
                    && (node != need.from() || trunk.route.km() <= strand.maxKm)) {
                nextToTargetIn[node] = search;
                lastLeg[node] = trunk;
                lastLegW[node] = legW;
            }
        }
        double bestW = limitW;
        int bestLast = -1;
        if (nextToTargetIn[need.from()] == search && lastLegW[need.from()] < bestW) {
            bestW = lastLegW[need.from()];
            bestLast = need.from();
        }
        heap.clear();
        reachedIn[need.from()] = search;
        costW[need.from()] = 0;
        km[need.from()] = 0;
        heap.add(need.from(), 0);
        while (!heap.isEmpty() && heap.leastKey() + switchW + 2 * leastLegW < bestW) {
            double nodeW = heap.leastKey();
            int node = heap.removeLeast();
            if (nodeW > costW[node]) {
                continue;
            }
            List<Trunk> leaving = state.leaving(node);
            state.work += 2 + leaving.size();
            for (int i = 0; i < leaving.size(); i++) {
                Trunk trunk = leaving.get(i);
                int next = trunk.otherEnd(node);
                double nextW = nodeW + legW(trunk, node, gbps) + switchW;
                double nextKm = km[node] + trunk.route.km();
                if (next == need.to()
                        || nextW + leastLegW >= bestW
                        || (reachedIn[next] == search && nextW >= costW[next])
                        || (kmLeft != null && nextKm + kmLeft[next] > strand.maxKm)
                        || !open(trunk, exclusion, full)) {
                    continue;
                }
                boolean ends = nextToTargetIn[next] == search && nextKm + lastLeg[next].route.km() <= strand.maxKm;
                if (next == bestLast && !ends) {
                    continue;
                }
                reachedIn[next] = search;
                costW[next] = nextW;
                km[next] = nextKm;
                via[next] = trunk;
                heap.add(next, nextW);
                if (ends && nextW + lastLegW[next] < bestW) {
                    bestW = nextW + lastLegW[next];
                    bestLast = next;
                }
            }
        }
        return bestLast < 0 ? null : chain(need.from(), bestLast);
    }

    private boolean open(Trunk trunk, @Nullable Exclusion exclusion, List<Trunk> full) {
        return trunk.closedIn != state.move()
                && (exclusion == null || exclusion.allows(trunk.route.fibres()))
                && (full.isEmpty() || !full.contains(trunk));
    }

    private double legW(Trunk trunk, int entry, double gbps) {
        double loadGbps = gbps + (entry == trunk.from ? trunk.gbps : trunk.backGbps);
        // A sliver for length sends equal traffic over the shorter legs, whose modes are faster.
        double watts = state.terrain.wattsPerGbps * gbps * (1 + 1e-4 * trunk.route.km());
        if (loadGbps <= trunk.fit.fullGbps() + Transponder.SLACK_GBPS) {
            return watts;
        }
        return watts + idleW + (trunk.fit.count() == 0 ? 0 : state.tariff.setUpW());
    }

    private Trunk[] chain(int source, int last) {
        int legs = 1;
        for (int node = last; node != source; node = via[node].otherEnd(node)) {
            legs++;
        }
        Trunk[] chain = new Trunk[legs];
        chain[--legs] = lastLeg[last];
        for (int node = last; node != source; node = via[node].otherEnd(node)) {
            chain[--legs] = via[node];
        }
        return chain;
    }
}
