package io.wattpath.planner.design;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.routing.Problem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts each node's transmitters and receivers against {@code transpondersPerNode}. */
public final class TransponderBanks {
    private final int limit;
    private final int[] transmitters;
    private final int[] receivers;

    public TransponderBanks(Problem problem) {
        limit = problem.parameters().transpondersPerNode();
        transmitters = new int[problem.topology().nodeCount()];
        // A twin makes each end of a channel both send and receive, so one count serves for both.
        receivers = problem.parameters().duplex() ? transmitters : new int[transmitters.length];
    }

    /** Drops the channels for which a node has no transponder left: the least urgent first, then the emptiest. */
    public static void enforce(Design design) {
        TransponderBanks banks = new TransponderBanks(design.problem());
        if (!banks.limited()) {
            return;
        }
        Topology topology = design.problem().topology();
        Map<Channel, Integer> ranks = design.ranks();
        Set<Channel> lost = new HashSet<>();
        for (Channel channel : design.channels().stream()
                .sorted(Comparator.comparing((Channel each) -> ranks.getOrDefault(each, 0))
                        .thenComparingDouble(each -> -each.gbps(false) - each.gbps(true)))
                .toList()) {
            int from = topology.tail(channel.fibres()[0]);
            int to = topology.otherEnd(channel.fibres(), from);
            if (banks.canSend(from) && banks.canReceive(to)) {
                banks.add(from, to, 1);
            } else {
                lost.add(channel);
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

    /** Adds channels, or removes them if negative, and returns by how much that changes the excess over the limit. */
    public int add(int from, int to, int channels) {
        int before = excess(from, to);
        transmitters[from] += channels;
        receivers[to] += channels;
        return excess(from, to) - before;
    }

    private int excess(int from, int to) {
        return Math.max(0, transmitters[from] - limit) + Math.max(0, receivers[to] - limit);
    }
}
