package io.wattpath.planner.routers;

import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Topology;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The cuts of a network by numbers. Number {@link #NONE} is no cut at all, and the others follow {@link Outage#all}. */
public final class Outages {
    public static final int NONE = 0;

    private final Topology topology;
    private final List<Outage> cuts;
    private final Map<String, BitSet> byLink = new HashMap<>();

    /** For each cut that parts the fibres, the nodes that each node still reaches. */
    private final Map<Integer, List<BitSet>> reach = new HashMap<>();

    public Outages(Topology topology, List<Outage> cuts) {
        this.topology = topology;
        this.cuts = cuts;
        for (int cut = 1; cut < count(); cut++) {
            for (String link : outage(cut).links()) {
                byLink.computeIfAbsent(link, id -> new BitSet()).set(cut);
            }
        }
        int[][] leaving = IntStream.range(0, topology.nodeCount())
                .mapToObj(node -> inService()
                        .filter(fibre -> topology.tail(fibre) == node)
                        .toArray())
                .toArray(int[][]::new);
        BitSet[] cutsOfFibre = IntStream.range(0, topology.fibreCount())
                .mapToObj(fibre -> hitting(new int[] {fibre}))
                .toArray(BitSet[]::new);
        IntStream.range(1, count()).forEach(cut -> {
            IntFunction<BitSet> reached = node -> reached(node, leaving, fibre -> !cutsOfFibre[fibre].get(cut));
            if (inService()
                    .filter(fibre -> cutsOfFibre[fibre].get(cut))
                    .anyMatch(fibre -> !reached.apply(topology.tail(fibre)).get(topology.head(fibre)))) {
                reach.put(
                        cut,
                        IntStream.range(0, topology.nodeCount())
                                .mapToObj(reached)
                                .toList());
            }
        });
    }

    public Topology topology() {
        return topology;
    }

    /** One more than there are cuts. */
    public int count() {
        return cuts.size() + 1;
    }

    public Outage outage(int cut) {
        return cuts.get(cut - 1);
    }

    /** The cuts that take a route down. */
    public BitSet hitting(int[] route) {
        BitSet hitting = new BitSet();
        for (int fibre : route) {
            BitSet ofLink = byLink.get(topology.link(fibre).id());
            if (ofLink != null) {
                hitting.or(ofLink);
            }
        }
        return hitting;
    }

    /** Whether a cut takes the last fibre route between two nodes, so that no plan could carry their traffic. */
    public boolean severs(int cut, int from, int to) {
        List<BitSet> reached = reach.get(cut);
        return reached != null && !reached.get(from).get(to);
    }

    private IntStream inService() {
        return IntStream.range(0, topology.fibreCount())
                .filter(fibre -> topology.exists(fibre) && !topology.link(fibre).down());
    }

    private BitSet reached(int source, int[][] leaving, IntPredicate left) {
        BitSet nodes = new BitSet();
        nodes.set(source);
        for (Deque<Integer> open = new ArrayDeque<>(List.of(source)); !open.isEmpty(); ) {
            for (int fibre : leaving[open.pop()]) {
                if (left.test(fibre) && !nodes.get(topology.head(fibre))) {
                    nodes.set(topology.head(fibre));
                    open.push(topology.head(fibre));
                }
            }
        }
        return nodes;
    }
}
