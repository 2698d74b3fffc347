package io.wattpath.planner.bound;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.PowerMeter;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fewest watts of a tiny network with a catalogue, by trying everything: each demand on each chain of nodes, and
 * each node pair's lightpaths in each mode on each simple route. Neighbours' noise is left out, and slots need only add
 * up to the band, so every rule that the bound knows of is kept. It is infinite if nothing fits.
 */
final class RelaxedOptimum {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Lit(Signal signal, int[] route) {}

    private final Scenario scenario;
    private final Physics physics;
    private final Topology topology;
    private final boolean duplex;
    private final double[][] gbps;
    private final double[][] pinnedGbps;
    private final List<Lit> lit = new ArrayList<>();
    private final Map<List<Integer>, List<Lit>> candidates = new HashMap<>();
    private final double cheapestW;
    private double bestW = Double.POSITIVE_INFINITY;

    private RelaxedOptimum(Scenario scenario) {
        this.scenario = scenario;
        physics = Physics.of(scenario);
        topology = physics.topology();
        duplex = scenario.parameters().duplex();
        gbps = new double[topology.nodeCount()][topology.nodeCount()];
        pinnedGbps = new double[gbps.length][gbps.length];
        cheapestW = DualPrices.cheapestW(physics.transponder())
                - 2 * scenario.parameters().standbyW();
        for (PinnedLightpath pinned : scenario.pinned()) {
            int[] route = topology.route(pinned.route(), pinned.links()).orElseThrow();
            Signal signal = physics.transponder()
                    .signal(physics.transponder().mode(pinned.mode()).orElseThrow(), 0);
            lit.add(new Lit(signal, route));
            pinnedGbps[topology.tail(route[0])][topology.head(route[route.length - 1])] += signal.capacityGbps();
        }
    }

    static double watts(Scenario scenario) {
        RelaxedOptimum optimum = new RelaxedOptimum(scenario);
        optimum.groom(0, 0);
        return optimum.bestW;
    }

    private void groom(int demand, double transitGbps) {
        if (demand < scenario.demands().size()) {
            int from = topology.node(scenario.demands().get(demand).from());
            chain(demand, from, 1 << from, transitGbps);
            return;
        }
        List<int[]> pairs = new ArrayList<>();
        for (int from = 0; from < gbps.length; from++) {
            for (int to = duplex ? from : 0; to < gbps.length; to++) {
                if (missingGbps(from, to) > 1e-9) {
                    pairs.add(new int[] {from, to});
                }
            }
        }
        light(pairs, transitGbps);
    }

    private double missingGbps(int from, int to) {
        return Math.max(gbps[from][to] - pinnedGbps[from][to], duplex ? gbps[to][from] - pinnedGbps[to][from] : 0);
    }

    private void chain(int index, int at, int visited, double transitGbps) {
        Demand demand = scenario.demands().get(index);
        for (int next = 0; next < gbps.length; next++) {
            if ((visited & 1 << next) == 0) {
                gbps[at][next] += demand.gbps();
                if (next == topology.node(demand.to())) {
                    groom(index + 1, transitGbps);
                } else {
                    chain(index, next, visited | 1 << next, transitGbps + demand.gbps());
                }
                gbps[at][next] -= demand.gbps();
            }
        }
    }

    private void light(List<int[]> pairs, double transitGbps) {
        double watts = wattsSoFar(transitGbps);
        if (watts + pairs.size() * cheapestW >= bestW) {
            return;
        }
        if (pairs.isEmpty()) {
            bestW = watts;
            return;
        }
        int from = pairs.get(0)[0];
        int to = pairs.get(0)[1];
        int before = lit.size();
        for (Lit candidate :
                candidates.computeIfAbsent(List.of(from, to), key -> extend(new int[0], from, to, 1 << from))) {
            for (double left = missingGbps(from, to); left > 1e-9; left -= candidate.signal.capacityGbps()) {
                lit.add(candidate);
                if (duplex) {
                    lit.add(new Lit(candidate.signal, Topology.reversed(candidate.route)));
                }
            }
            light(pairs.subList(1, pairs.size()), transitGbps);
            lit.subList(before, lit.size()).clear();
        }
    }

    private List<Lit> extend(int[] route, int at, int to, int visited) {
        if (at == to) {
            return physics.transponder().options(0).stream()
                    .filter(physics.path(route)::reachesAlone)
                    .filter(signal ->
                            !duplex || physics.path(Topology.reversed(route)).reachesAlone(signal))
                    .map(signal -> new Lit(signal, route))
                    .toList();
        }
        List<Lit> found = new ArrayList<>();
        for (int fibre : topology.leaving(at)) {
            if ((visited & 1 << topology.head(fibre)) == 0) {
                int[] longer = Arrays.copyOf(route, route.length + 1);
                longer[route.length] = fibre;
                found.addAll(extend(longer, topology.head(fibre), to, visited | 1 << topology.head(fibre)));
            }
        }
        return found;
    }

    /** Infinite if a fibre or a node is overfull. */
    private double wattsSoFar(double transitGbps) {
        PowerMeter meter = physics.meter();
        meter.transit(transitGbps);
        double[] usedGhz = new double[topology.fibreCount()];
        int[][] ends = new int[2][gbps.length];
        boolean fits = true;
        for (Lit one : lit) {
            meter.light(one.signal, one.route);
            int from = topology.tail(one.route[0]);
            int to = topology.head(one.route[one.route.length - 1]);
            fits &= ++ends[0][from] <= topology.transceivers(from, scenario.parameters());
            fits &= ++ends[1][to] <= topology.transceivers(to, scenario.parameters());
            for (int fibre : one.route) {
                usedGhz[fibre] += one.signal.slotGhz();
                fits &= usedGhz[fibre] <= physics.band().widthGhz();
            }
        }
        return fits ? meter.power().totalW() : Double.POSITIVE_INFINITY;
    }
}
