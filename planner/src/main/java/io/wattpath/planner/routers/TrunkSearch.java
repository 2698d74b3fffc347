package io.wattpath.planner.routers;

import io.wattpath.planner.network.NodeHeap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Cheapest chains of the trunks that a cut leaves, by Dijkstra's algorithm. For one thread. */
public final class TrunkSearch {
    private final TrunkGraph graph;
    private final NodeHeap heap = new NodeHeap();
    private final double[] costs;
    private final int[] last;
    private int source;
    private int cut;
    private IntToDoubleFunction cost = trunk -> 0;
    private long work;

    private record Label(
            int node,
            double cost,
            double km,
            int trunk,
            @Nullable Label before) {}

    public TrunkSearch(TrunkGraph graph) {
        this.graph = graph;
        costs = new double[graph.nodeCount()];
        last = new int[costs.length];
    }

    /** Finds the cheapest chain to every node. Costs are positive, and infinite for a trunk that is barred. */
    public void grow(int from, int afterCut, IntToDoubleFunction costOfTrunk) {
        source = from;
        cut = afterCut;
        cost = costOfTrunk;
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[from] = 0;
        heap.clear();
        heap.add(from, 0);
        while (!heap.isEmpty()) {
            double reached = heap.leastKey();
            int node = heap.removeLeast();
            if (reached == costs[node]) {
                work += 8 + graph.leaving(node).length;
                for (int trunk : graph.leaving(node)) {
                    int next = graph.head(trunk);
                    if (costs[next] > reached && !graph.hits(cut, trunk)) {
                        double total = reached + cost.applyAsDouble(trunk);
                        if (total < costs[next]) {
                            costs[next] = total;
                            last[next] = trunk;
                            heap.add(next, total);
                        }
                    }
                }
            }
        }
    }

    /** Of the cheapest chain of any length; infinite if there is none. */
    public double cost(int to) {
        return costs[to];
    }

    /** The cheapest chain within a length that costs less than {@code below}; empty if there is none. */
    public int[] chain(int to, double maxKm, double below) {
        if (!(costs[to] < below)) {
            return new int[0];
        }
        int legs = 0;
        double km = 0;
        for (int node = to; node != source; node = graph.tail(last[node])) {
            legs++;
            km += graph.km(last[node]);
        }
        if (km > maxKm) {
            return shortEnough(to, maxKm, below);
        }
        int[] chain = new int[legs];
        for (int node = to; node != source; node = graph.tail(last[node])) {
            chain[--legs] = last[node];
        }
        return chain;
    }

    public long work() {
        return work;
    }

    /** Label setting: labels leave the queue cheapest first, so one is of use only if it is the shortest at its node so far. */
    private int[] shortEnough(int to, double maxKm, double below) {
        double[] shortestKm = new double[costs.length];
        Arrays.fill(shortestKm, Double.POSITIVE_INFINITY);
        List<Label> labels = new ArrayList<>(List.of(new Label(source, 0, 0, -1, null)));
        heap.clear();
        heap.add(0, 0);
        while (!heap.isEmpty()) {
            Label at = labels.get(heap.removeLeast());
            if (at.node() == to) {
                return trunksOf(at);
            }
            if (at.km() < shortestKm[at.node()]) {
                shortestKm[at.node()] = at.km();
                work += 8 + 2L * graph.leaving(at.node()).length;
                for (int trunk : graph.leaving(at.node())) {
                    double km = at.km() + graph.km(trunk);
                    if (km <= maxKm && km < shortestKm[graph.head(trunk)] && !graph.hits(cut, trunk)) {
                        double total = at.cost() + cost.applyAsDouble(trunk);
                        if (total < below) {
                            heap.add(labels.size(), total);
                            labels.add(new Label(graph.head(trunk), total, km, trunk, at));
                        }
                    }
                }
            }
        }
        return new int[0];
    }

    private static int[] trunksOf(Label end) {
        Deque<Integer> trunks = new ArrayDeque<>();
        for (Label at = end; at != null && at.trunk() >= 0; at = at.before()) {
            trunks.push(at.trunk());
        }
        return trunks.stream().mapToInt(Integer::intValue).toArray();
    }
}
