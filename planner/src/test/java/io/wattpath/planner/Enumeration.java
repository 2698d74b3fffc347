package io.wattpath.planner;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fewest watts of a tiny network, by trying everything: each demand on each chain of nodes, and each node pair's
 * lightpath on each simple route. It holds where all traffic together fits one transponder and links are so short that
 * every lightpath runs in its cheapest mode; splitting a demand is not tried.
 */
final class Enumeration {
    private final Scenario scenario;
    private final Physics physics;
    private final Topology topology;
    private final double[][] gbps;
    private final Map<Double, Double> cheapestW = new HashMap<>();
    private double bestW = Double.POSITIVE_INFINITY;

    private Enumeration(Scenario scenario) {
        this.scenario = scenario;
        physics = Physics.of(scenario);
        topology = physics.topology();
        gbps = new double[topology.nodeCount()][topology.nodeCount()];
    }

    static double fewestWatts(Scenario scenario) {
        Enumeration enumeration = new Enumeration(scenario);
        enumeration.groom(0, 0);
        return enumeration.bestW;
    }

    private void groom(int demand, double groomingW) {
        if (demand == scenario.demands().size()) {
            List<int[]> pairs = new ArrayList<>();
            double watts = groomingW;
            for (int from = 0; from < gbps.length; from++) {
                for (int to = 0; to < gbps.length; to++) {
                    if (gbps[from][to] > 1e-9) {
                        pairs.add(new int[] {from, to});
                        watts += cheapestW.computeIfAbsent(
                                gbps[from][to],
                                load -> physics.transponder()
                                        .options(load)
                                        .get(0)
                                        .watts());
                    }
                }
            }
            route(pairs, 0, 0, watts);
        } else {
            int from = topology.node(scenario.demands().get(demand).from());
            chain(demand, from, 1 << from, groomingW);
        }
    }

    private void chain(int index, int at, int visited, double groomingW) {
        Demand demand = scenario.demands().get(index);
        for (int next = 0; next < gbps.length; next++) {
            if ((visited & 1 << next) == 0) {
                gbps[at][next] += demand.gbps();
                if (next == topology.node(demand.to())) {
                    groom(index + 1, groomingW);
                } else {
                    chain(index, next, visited | 1 << next, groomingW + physics.groomingWPerGbps() * demand.gbps());
                }
                gbps[at][next] -= demand.gbps();
            }
        }
    }

    private void route(List<int[]> pairs, int pair, int litFibres, double watts) {
        if (pair == pairs.size()) {
            bestW = Math.min(bestW, watts);
        } else {
            extend(pairs, pair, pairs.get(pair)[0], 1 << pairs.get(pair)[0], litFibres, watts);
        }
    }

    private void extend(List<int[]> pairs, int pair, int at, int visited, int litFibres, double watts) {
        if (watts >= bestW) {
            return;
        }
        if (at == pairs.get(pair)[1]) {
            route(pairs, pair + 1, litFibres, watts);
            return;
        }
        for (int fibre : topology.leaving(at)) {
            int next = topology.head(fibre);
            if ((visited & 1 << next) == 0) {
                extend(
                        pairs,
                        pair,
                        next,
                        visited | 1 << next,
                        litFibres | 1 << fibre,
                        watts + ((litFibres & 1 << fibre) == 0 ? physics.amplifiersW(fibre) : 0));
            }
        }
    }
}
