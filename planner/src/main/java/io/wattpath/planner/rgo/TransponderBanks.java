package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts each node's transmitters and receivers against {@code transpondersPerNode}. */
public final class TransponderBanks {
    private final int limit;
    private final int[] transmitters;
    private final int[] receivers;

    public TransponderBanks(RoutingProblem problem) {
        limit = problem.parameters().transpondersPerNode();
        transmitters = new int[problem.topology().nodeCount()];
        // A twin makes each end of a lightpath both send and receive, so one count serves for both.
        receivers = problem.parameters().duplex() ? transmitters : new int[transmitters.length];
    }

    /** Drops the lightpaths for which a node has no transponder left: the least urgent first, then the emptiest. */
    public static void enforce(Design design) {
        TransponderBanks banks = new TransponderBanks(design.problem());
        if (!banks.limited()) {
            return;
        }
        Topology topology = design.problem().topology();
        Map<PlannedLightpath, Integer> ranks = design.ranks();
        Set<PlannedLightpath> lost = new HashSet<>();
        for (PlannedLightpath lightpath : design.lightpaths().stream()
                .sorted(Comparator.comparing((PlannedLightpath each) -> ranks.getOrDefault(each, 0))
                        .thenComparingDouble(each -> -each.gbps(false) - each.gbps(true)))
                .toList()) {
            int from = topology.tail(lightpath.fibres()[0]);
            int to = topology.otherEnd(lightpath.fibres(), from);
            if (banks.canSend(from) && banks.canReceive(to)) {
                banks.add(from, to, 1);
            } else {
                lost.add(lightpath);
            }
        }
        design.drop(lost);
    }

    public boolean limited() {
        return limit != Integer.MAX_VALUE;
    }

    public boolean canSend(int node) {
        return transmitters[node] < limit;
    }

    public boolean canReceive(int node) {
        return receivers[node] < limit;
    }

    /** Adds lightpaths, or removes them if negative, and returns by how much that changes the excess over the limit. */
    public int add(int from, int to, int lightpaths) {
        int before = excess(from, to);
        transmitters[from] += lightpaths;
        receivers[to] += lightpaths;
        return excess(from, to) - before;
    }

    private int excess(int from, int to) {
        return Math.max(0, transmitters[from] - limit) + Math.max(0, receivers[to] - limit);
    }
}
