package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Counts each node's transmitters and receivers against those installed. Pinned lightpaths are counted from the start. */
public final class TransponderBanks {
    private final double[] standbyW;
    private final int[] limits;
    private final boolean duplex;
    private final int[] transmitters;
    private final int[] receivers;

    /** Whether no node has a limit or draws standby watts. */
    private final boolean free;

    private double standbySavedW;

    public TransponderBanks(RoutingProblem problem) {
        standbyW = IntStream.range(0, problem.topology().nodeCount())
                .mapToDouble(problem.physics()::standbyW)
                .toArray();
        Topology topology = problem.topology();
        limits = IntStream.range(0, topology.nodeCount())
                .map(node -> topology.transceivers(node, problem.parameters()))
                .toArray();
        free = !limited(problem) && Arrays.stream(standbyW).allMatch(watts -> watts == 0);
        transmitters = new int[problem.topology().nodeCount()];
        // A twin makes each end of a lightpath both send and receive, so one count serves for both.
        duplex = problem.parameters().duplex();
        receivers = duplex ? transmitters : new int[transmitters.length];
        for (PlannedLightpath pinned : PinnedLightpaths.of(problem)) {
            int from = topology.tail(pinned.fibres()[0]);
            add(from, topology.otherEnd(pinned.fibres(), from), 1);
        }
    }

    /** Drops the lightpaths for which a node has no transponder left: new before lit, then the least urgent and emptiest. */
    public static void enforce(Design design) {
        if (!limited(design.problem())) {
            return;
        }
        TransponderBanks banks = new TransponderBanks(design.problem());
        Topology topology = design.problem().topology();
        Map<PlannedLightpath, Integer> ranks = design.ranks();
        Set<PlannedLightpath> lost = new HashSet<>();
        for (PlannedLightpath lightpath : design.lightpaths().stream()
                .filter(each -> !each.frozen())
                .sorted(Comparator.comparing((PlannedLightpath each) -> !each.pinned())
                        .thenComparing(each -> ranks.getOrDefault(each, 0))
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

    /** Whether any node has a limit. */
    public static boolean limited(RoutingProblem problem) {
        return problem.parameters().transpondersPerNode() != Integer.MAX_VALUE
                || problem.scenario().nodes().stream().anyMatch(node -> node.transceivers() != null);
    }

    /** The standby watts that the transceivers at work no longer draw. */
    public double standbySavedW() {
        return standbySavedW;
    }

    /** How many transmitters a node has, and as many receivers. */
    public int limit(int node) {
        return limits[node];
    }

    /** The share of a node's transmitters, or of its receivers, that is in use; 0 if it has no limit. */
    public double fill(int node, boolean sending) {
        return limit(node) == Integer.MAX_VALUE
                ? 0
                : (double) (sending ? transmitters : receivers)[node] / Math.max(1, limit(node));
    }

    /** Whether both ends have transponders left for so many more lightpaths. */
    public boolean haveRoom(int from, int to, int lightpaths) {
        boolean within = add(from, to, lightpaths) == 0;
        add(from, to, -lightpaths);
        return within;
    }

    /** The transmitters, or the receivers, that a node has to spare. */
    public int left(int node, boolean sending) {
        return limit(node) - (sending ? transmitters : receivers)[node];
    }

    /** Whether a node can end one more lightpath and start another. */
    public boolean canRegenerate(int node) {
        return canReceive(node) && left(node, true) > (duplex ? 1 : 0);
    }

    public boolean canSend(int node) {
        return transmitters[node] < limits[node];
    }

    public boolean canReceive(int node) {
        return receivers[node] < limits[node];
    }

    /** Adds lightpaths, or removes them if negative, and returns by how much that changes the excess over the limit. */
    public int add(int from, int to, int lightpaths) {
        if (free) {
            transmitters[from] += lightpaths;
            receivers[to] += lightpaths;
            return 0;
        }
        int before = excess(from, to);
        double savedBeforeW = standbySavedW(from) + standbySavedW(to);
        transmitters[from] += lightpaths;
        receivers[to] += lightpaths;
        standbySavedW += standbySavedW(from) + standbySavedW(to) - savedBeforeW;
        return excess(from, to) - before;
    }

    private double standbySavedW(int node) {
        return standbyW[node] * Math.max(transmitters[node], receivers[node]);
    }

    private int excess(int from, int to) {
        return Math.max(0, transmitters[from] - limits[from]) + Math.max(0, receivers[to] - limits[to]);
    }
}
