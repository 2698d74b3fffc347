package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.NodeHeap;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the chain of existing virtual links that carries a flow path for the fewest estimated watts, by Dijkstra's algorithm. */
final class ChainFinder {
    private final SearchState state;
    private final NodeHeap heap = new NodeHeap();
    private final double[] costW;
    private final double[] km;
    private final VirtualLink[] via;
    private final long[] reachedIn;
    private final long[] nextToTargetIn;
    private final VirtualLink[] lastLeg;
    private final double[] lastLegW;
    private final double idleW;
    private long search;

    ChainFinder(SearchState state) {
        this.state = state;
        int nodes = state.network.topology.nodeCount();
        costW = new double[nodes];
        km = new double[nodes];
        via = new VirtualLink[nodes];
        reachedIn = new long[nodes];
        nextToTargetIn = new long[nodes];
        lastLeg = new VirtualLink[nodes];
        lastLegW = new double[nodes];
        idleW = state.sizing.idleW();
    }

    /** The best chain below {@code limitW} that keeps off {@code full} virtual links, or null. */
    VirtualLink @Nullable [] find(FlowPath path, @Nullable Exclusion exclusion, double limitW, List<VirtualLink> full) {
        RoutingRequest request = path.subflow.request;
        double gbps = path.subflow.gbps;
        double switchW = state.network.groomingWPerGbps * gbps;
        double leastLegW = state.network.wattsPerGbps * gbps;
        double[] kmLeft =
                Double.isFinite(path.maxKm) ? state.network.problem.overUsable().distancesTo(request.to()) : null;
        search++;
        // Knowing the last legs first bounds the search a whole step earlier.
        state.work += state.arriving(request.to()).size();
        for (VirtualLink virtualLink : state.arriving(request.to())) {
            int node = virtualLink.otherEnd(request.to());
            double legW = legW(virtualLink, node, gbps);
            if ((nextToTargetIn[node] != search || legW < lastLegW[node])
                    && open(virtualLink, exclusion, full)
                    && (node != request.from() || virtualLink.route.kmFrom(node) <= path.maxKm)) {
                nextToTargetIn[node] = search;
                lastLeg[node] = virtualLink;
                lastLegW[node] = legW;
            }
        }
        double bestW = limitW;
        int bestLast = -1;
        if (nextToTargetIn[request.from()] == search && lastLegW[request.from()] < bestW) {
            bestW = lastLegW[request.from()];
            bestLast = request.from();
        }
        heap.clear();
        reachedIn[request.from()] = search;
        costW[request.from()] = 0;
        km[request.from()] = 0;
        heap.add(request.from(), 0);
        while (!heap.isEmpty() && heap.leastKey() + switchW + 2 * leastLegW < bestW) {
            double nodeW = heap.leastKey();
            int node = heap.removeLeast();
            if (nodeW > costW[node]) {
                continue;
            }
            List<VirtualLink> leaving = state.leaving(node);
            state.work += 2 + leaving.size();
            for (int i = 0; i < leaving.size(); i++) {
                VirtualLink virtualLink = leaving.get(i);
                int next = virtualLink.otherEnd(node);
                double nextW = nodeW + legW(virtualLink, node, gbps) + switchW;
                double nextKm = km[node] + virtualLink.route.kmFrom(node);
                if (next == request.to()
                        || nextW + leastLegW >= bestW
                        || (reachedIn[next] == search && nextW >= costW[next])
                        || (kmLeft != null && nextKm + kmLeft[next] > path.maxKm)
                        || !open(virtualLink, exclusion, full)) {
                    continue;
                }
                boolean ends =
                        nextToTargetIn[next] == search && nextKm + lastLeg[next].route.kmFrom(next) <= path.maxKm;
                if (next == bestLast && !ends) {
                    continue;
                }
                reachedIn[next] = search;
                costW[next] = nextW;
                km[next] = nextKm;
                via[next] = virtualLink;
                heap.add(next, nextW);
                if (ends && nextW + lastLegW[next] < bestW) {
                    bestW = nextW + lastLegW[next];
                    bestLast = next;
                }
            }
        }
        return bestLast < 0 ? null : chain(request.from(), bestLast);
    }

    private boolean open(VirtualLink virtualLink, @Nullable Exclusion exclusion, List<VirtualLink> full) {
        return virtualLink.closedIn != state.move()
                && (exclusion == null || exclusion.allows(virtualLink.route.fibres()))
                && (full.isEmpty() || !full.contains(virtualLink));
    }

    private double legW(VirtualLink virtualLink, int entry, double gbps) {
        double loadGbps = gbps + (entry == virtualLink.from ? virtualLink.gbps : virtualLink.backGbps);
        // A sliver for length sends equal traffic over the shorter legs, whose modes are faster.
        double watts = state.network.wattsPerGbps * gbps * (1 + 1e-4 * virtualLink.route.km());
        if (loadGbps <= Math.max(virtualLink.fit.fullGbps(), virtualLink.pinnedGbps) + Transponder.SLACK_GBPS) {
            return watts;
        }
        return watts + idleW + (virtualLink.fit.count() == 0 ? 0 : state.costs.setUpW());
    }

    private VirtualLink[] chain(int source, int last) {
        int legs = 1;
        for (int node = last; node != source; node = via[node].otherEnd(node)) {
            legs++;
        }
        VirtualLink[] chain = new VirtualLink[legs];
        chain[--legs] = lastLeg[last];
        for (int node = last; node != source; node = via[node].otherEnd(node)) {
            chain[--legs] = via[node];
        }
        return chain;
    }
}
