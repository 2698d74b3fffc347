package io.wattpath.planner.search;

import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves that change which fibres are lit, and the routes of trunks. */
final class FibreMoves {
    /** A rerouted trunk is taken to cost at least this share of what it did, to give up on a move early. */
    private static final double LEAST_COST_SHARE = 0.995;

    private static final int PICKS = 8;

    private final Workbench bench;
    private final State state;
    private final Terrain terrain;
    private final Topology topology;
    private final NodeHeap heap = new NodeHeap();

    FibreMoves(Workbench bench) {
        this.bench = bench;
        state = bench.state;
        terrain = state.terrain;
        topology = terrain.topology;
    }

    /** Darkens a fibre, or both of a link, and moves its traffic elsewhere. */
    boolean darken(double limitW) {
        int lane = anyLane(true);
        int other = anyLane(true);
        lane = lane < 0 || (other >= 0 && state.users(other) < state.users(lane)) ? other : lane;
        if (lane < 0) {
            return false;
        }
        bench.router.close(lane);
        if (bench.chance(0.15)) {
            bench.router.close(topology.lane(Topology.opposite(lane)));
        }
        return evacuate(limitW);
    }

    /** Wakes a fibre, mostly in place of one that shares an end with it, and draws traffic on to it. */
    boolean exchange(double limitW) {
        int lane = anyLane(false);
        if (lane < 0) {
            return false;
        }
        bench.router.prepay(lane);
        int kind = bench.random.nextInt(8);
        if (kind < 4) {
            closeAny(terrain.leaving[topology.tail(lane)]);
        }
        if (kind >= 2 && kind < 6) {
            closeAny(terrain.arriving[topology.head(lane)]);
        }
        if (kind == 6) {
            closeAny(new int[] {Topology.opposite(lane)});
        }
        return rearrangeAround(topology.tail(lane), limitW);
    }

    /** Wakes the fibres of one trunk's shorter route, perhaps in place of one that it leaves. */
    boolean shortcut(double limitW) {
        Trunk trunk = bench.any(state.trunks);
        int[] before = trunk.route.fibres();
        int[] shorter =
                bench.routeFor(trunk, trunk.channelGhz(), trunk.fit.slotGhz(), 0.03 * bench.random.nextDouble());
        int wokenAt = -1;
        for (int fibre : shorter == null ? new int[0] : shorter) {
            if (!state.lit(topology.lane(fibre))) {
                bench.router.prepay(topology.lane(fibre));
                wokenAt = wokenAt < 0 || bench.chance(0.5) ? topology.tail(fibre) : wokenAt;
            }
        }
        if (wokenAt < 0) {
            return false;
        }
        if (bench.chance(0.7)) {
            closeAny(before);
        }
        return rearrangeAround(wokenAt, limitW);
    }

    /** Gives one trunk its cheapest route, perhaps avoiding a fibre of its present one. */
    boolean reroute(double limitW) {
        Trunk trunk = bench.any(state.trunks);
        if (bench.chance(0.5)) {
            closeAny(trunk.route.fibres());
        }
        return bench.reroute(trunk, 1) && state.costW() <= limitW;
    }

    private boolean rearrangeAround(int node, double limitW) {
        double[] reachTo = litReach(node, false);
        double[] reachFrom = litReach(node, true);
        List<Trunk> drawn = new ArrayList<>();
        double hopedW = 0;
        state.work += state.trunks.size();
        for (Trunk trunk : state.trunks) {
            double gainW = terrain.wattsPerReach(trunk.totalGbps())
                    * (terrain.reach(trunk.route.fibres()) - reachTo[trunk.from] - reachFrom[trunk.to]);
            if (gainW > 1e-6 + state.tariff.setUpW() * trunk.fit.count() / 2) {
                drawn.add(trunk);
                hopedW += 1.5 * gainW;
            }
        }
        if (!evacuate(limitW + hopedW)) {
            return false;
        }
        // The first trunk on a woken fibre pays for all of it, so each is judged without the amplifiers' part.
        for (Trunk trunk : drawn) {
            if (trunk.fit.count() > 0) {
                State.Mark before = state.mark();
                double amplifiersW = state.amplifiersW();
                if (!bench.reroute(trunk, 1)
                        || state.costW() - Math.max(0, state.amplifiersW() - amplifiersW) > before.costW()) {
                    state.rollBack(before);
                }
            }
        }
        return true;
    }

    /** Moves all traffic off the closed lanes: trunk by trunk where that works, otherwise part by part. */
    private boolean evacuate(double limitW) {
        List<Trunk> trunks = bench.trunksOn(bench.router::closed);
        List<Part> lifted = new ArrayList<>();
        boolean splitUp = state.fitter.spectrum() != null || bench.chance(0.2);
        double setUpsW = 0;
        for (Trunk trunk : trunks) {
            setUpsW += state.tariff.setUpW() * trunk.fit.count();
        }
        if (setUpsW > 0 && setUpsW / 2 - state.amplifiersW() / 2 > limitW - state.costW()) {
            return false;
        }
        for (Trunk trunk : trunks) {
            if (splitUp && trunk.fit.count() > 1) {
                trunk.closedIn = state.move();
                bench.liftRiders(trunk, lifted);
            }
        }
        trunks.removeIf(trunk -> trunk.riders.isEmpty());
        double liftedW = 0;
        for (Part part : lifted) {
            liftedW += terrain.wattsPerGbps * part.gbps;
        }
        double optimism = bench.chance(0.5) ? 1 : bench.random.nextDouble();
        List<Trunk> stuck = moveAll(trunks, optimism, limitW - liftedW);
        if (stuck == null) {
            return false;
        }
        for (Trunk trunk : stuck) {
            trunk.closedIn = state.move();
            bench.liftRiders(trunk, lifted);
        }
        bench.order(lifted);
        return bench.inserter.insertAll(lifted, new Inserter.Bias(0, optimism), limitW);
    }

    /** Reroutes trunks together. Returns those that found no route, still where they were, or null to give up. */
    private @Nullable List<Trunk> moveAll(List<Trunk> trunks, double optimism, double limitW) {
        bench.shuffle(trunks);
        if (bench.chance(0.5)) {
            trunks.sort((a, b) -> Double.compare(b.totalGbps(), a.totalGbps()));
        }
        Fit[] before = new Fit[trunks.size()];
        double leftW = 0;
        double leftGbps = 0;
        for (int i = 0; i < before.length; i++) {
            Trunk trunk = trunks.get(i);
            before[i] = trunk.fit;
            leftW += trunk.fit.costW();
            leftGbps += trunk.totalGbps();
            state.suspend(trunk);
        }
        List<Trunk> stuck = new ArrayList<>();
        for (int i = 0; i < before.length; i++) {
            Trunk trunk = trunks.get(i);
            if (!bench.resume(trunk, before[i], optimism * trunk.totalGbps() / Math.max(leftGbps, trunk.totalGbps()))) {
                stuck.add(trunk);
            }
            leftW -= before[i].costW();
            leftGbps -= trunk.totalGbps();
            if (stuck.size() > 1 + before.length / 4 || state.costW() + LEAST_COST_SHARE * leftW > limitW) {
                return null;
            }
        }
        for (Trunk trunk : stuck) {
            if (!state.reroute(trunk, trunk.route)) {
                return null;
            }
        }
        return stuck;
    }

    private int anyLane(boolean lit) {
        for (int pick = 0; pick < PICKS; pick++) {
            int lane = terrain.lanes[bench.random.nextInt(terrain.lanes.length)];
            if (state.lit(lane) == lit) {
                return lane;
            }
        }
        return -1;
    }

    private void closeAny(int[] fibres) {
        for (int pick = 0; pick < PICKS; pick++) {
            int lane = topology.lane(fibres[bench.random.nextInt(fibres.length)]);
            if (state.lit(lane)) {
                bench.router.close(lane);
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
            int[] fibres = (outward ? terrain.leaving : terrain.arriving)[node];
            state.work += 2 + fibres.length;
            for (int fibre : fibres) {
                int next = outward ? topology.head(fibre) : topology.tail(fibre);
                if (key + terrain.reaches[fibre] < reach[next] && bench.router.inService(topology.lane(fibre))) {
                    reach[next] = key + terrain.reaches[fibre];
                    heap.add(next, reach[next]);
                }
            }
        }
        return reach;
    }
}
