package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Dual ascent over cuts, after Wong's method for Steiner arborescences. Wherever some fibres of a set must be lit,
 * the cheapest way to do so is added to the bound, and taken off the prices so that no watt is counted twice.
 */
final class DualAscent {
    /**
     * A node that must reach others, or be reached from them.
     *
     * @param cutSize how many fibres its cut had when last seen; small cuts go first, as they use up fewest prices
     */
    private record Search(int node, boolean leaving, BitSet partners, int cutSize) {}

    /** At least {@code count} of these fibres are lit. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record LitAtLeast(int count, int[] fibres) {}

    private final Topology topology;
    private final double[] pricesW;
    private final int[][] entering;
    private final List<LitAtLeast> needs = new ArrayList<>();
    private double watts;

    DualAscent(Topology topology, IntToDoubleFunction wattsOfFibre) {
        this.topology = topology;
        pricesW = IntStream.range(0, topology.fibreCount())
                .mapToDouble(wattsOfFibre)
                .toArray();
        List<IntStream.Builder> byHead =
                Stream.generate(IntStream::builder).limit(topology.nodeCount()).toList();
        IntStream.range(0, pricesW.length)
                .filter(topology::usable)
                .forEach(fibre -> byHead.get(topology.head(fibre)).add(fibre));
        entering = byHead.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }

    double watts() {
        return watts;
    }

    List<LitAtLeast> needs() {
        return needs;
    }

    int[] at(int node, boolean leaving) {
        return leaving ? topology.leaving(node) : entering[node];
    }

    /** Records that at least {@code count} of these fibres are lit. */
    void need(int count, int[] fibres) {
        needs.add(new LitAtLeast(count, fibres));
        double[] sorted = IntStream.of(fibres)
                .mapToDouble(fibre -> pricesW[fibre])
                .sorted()
                .toArray();
        double dearestW = 0;
        for (int i = 0; i < Math.min(count, sorted.length); i++) {
            dearestW = sorted[i];
            watts += dearestW;
        }
        for (int fibre : fibres) {
            pricesW[fibre] = Math.max(0, pricesW[fibre] - dearestW);
        }
    }

    /** Records that lit fibres lead from the start of each pair to its end. */
    void connect(Collection<NodePair> pairs) {
        Map<Integer, BitSet> targets = new TreeMap<>();
        Map<Integer, BitSet> sources = new TreeMap<>();
        for (NodePair pair : pairs) {
            targets.computeIfAbsent(pair.from(), node -> new BitSet()).set(pair.to());
            sources.computeIfAbsent(pair.to(), node -> new BitSet()).set(pair.from());
        }
        List<Search> searches = new ArrayList<>();
        targets.forEach((node, partners) -> searches.add(new Search(node, true, partners, 0)));
        sources.forEach((node, partners) -> searches.add(new Search(node, false, partners, 0)));
        ascend(searches, fibre -> true);
    }

    /** Records that lit fibres of those allowed lead from the start of a pair to its end. */
    void connect(NodePair pair, IntPredicate allowed) {
        ascend(List.of(new Search(pair.from(), true, only(pair.to()), 0)), allowed);
    }

    /** Records that lit fibres lead from a root to each node. */
    void hang(int root, Collection<Integer> nodes) {
        ascend(
                nodes.stream()
                        .map(node -> new Search(node, false, only(root), 0))
                        .toList(),
                fibre -> true);
    }

    private void ascend(List<Search> searches, IntPredicate allowed) {
        PriorityQueue<Search> open = new PriorityQueue<>(Comparator.comparingInt(Search::cutSize));
        open.addAll(searches);
        while (!open.isEmpty()) {
            Search search = open.remove();
            int[] cut = cut(search, allowed);
            if (cut.length > 0) {
                if (open.isEmpty() || cut.length <= open.element().cutSize()) {
                    need(1, cut);
                }
                open.add(new Search(search.node(), search.leaving(), search.partners(), cut.length));
            }
        }
    }

    /** The fibres out of the region that the search reaches for free; none once that holds all its partners. */
    private int[] cut(Search search, IntPredicate allowed) {
        BitSet region = only(search.node());
        int missing = search.partners().cardinality() - (search.partners().get(search.node()) ? 1 : 0);
        int[] queue = new int[topology.nodeCount()];
        int queued = 0;
        queue[queued++] = search.node();
        IntStream.Builder priced = IntStream.builder();
        for (int next = 0; next < queued && missing > 0; next++) {
            for (int fibre : at(queue[next], search.leaving())) {
                int node = farEnd(fibre, search);
                if (region.get(node) || !allowed.test(fibre)) {
                    continue;
                }
                if (pricesW[fibre] > 0) {
                    priced.add(fibre);
                } else {
                    region.set(node);
                    queue[queued++] = node;
                    missing -= search.partners().get(node) ? 1 : 0;
                }
            }
        }
        return missing == 0
                ? new int[0]
                : priced.build()
                        .filter(fibre -> !region.get(farEnd(fibre, search)))
                        .toArray();
    }

    private int farEnd(int fibre, Search search) {
        return search.leaving() ? topology.head(fibre) : topology.tail(fibre);
    }

    private static BitSet only(int node) {
        BitSet set = new BitSet();
        set.set(node);
        return set;
    }
}
