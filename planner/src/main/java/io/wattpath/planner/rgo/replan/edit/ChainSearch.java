package io.wattpath.planner.rgo.replan.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Dijkstra's algorithm over lightpaths, which are the edges between the nodes' switches. */
final class ChainSearch {
    static final double BARRED = Double.POSITIVE_INFINITY;

    private final List<List<EditableLightpath>> leaving;

    private record Reached(int node, double cost) {}

    ChainSearch(int nodes, List<EditableLightpath> lightpaths) {
        leaving = Stream.<List<EditableLightpath>>generate(ArrayList::new)
                .limit(nodes)
                .toList();
        lightpaths.forEach(lightpath -> leaving.get(lightpath.from).add(lightpath));
    }

    /**
     * The cheapest chain or, if that is longer than {@code maxKm}, the shortest. Empty if there is none within that.
     *
     * @param more lightpaths to consider beside the lit ones
     */
    List<EditableLightpath> find(
            int from, int to, double maxKm, List<EditableLightpath> more, ToDoubleFunction<EditableLightpath> cost) {
        List<EditableLightpath> chain = cheapest(from, to, more, cost);
        if (Chain.km(chain) > maxKm) {
            chain = cheapest(from, to, more, leg -> cost.applyAsDouble(leg) == BARRED ? BARRED : leg.km + 1e-3);
        }
        return Chain.km(chain) > maxKm ? List.of() : chain;
    }

    private List<EditableLightpath> cheapest(
            int from, int to, List<EditableLightpath> more, ToDoubleFunction<EditableLightpath> cost) {
        double[] best = new double[leaving.size()];
        Arrays.fill(best, BARRED);
        EditableLightpath[] last = new EditableLightpath[best.length];
        PriorityQueue<Reached> open =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::cost).thenComparingInt(Reached::node));
        best[from] = 0;
        open.add(new Reached(from, 0));
        while (!open.isEmpty() && open.peek().cost() < best[to]) {
            Reached at = open.remove();
            if (at.cost() > best[at.node()]) {
                continue;
            }
            for (List<EditableLightpath> legs : List.of(leaving.get(at.node()), more)) {
                for (EditableLightpath leg : legs) {
                    double total = leg.from == at.node() && best[leg.to] > at.cost()
                            ? at.cost() + cost.applyAsDouble(leg)
                            : BARRED;
                    if (total < best[leg.to]) {
                        best[leg.to] = total;
                        last[leg.to] = leg;
                        open.add(new Reached(leg.to, total));
                    }
                }
            }
        }
        List<EditableLightpath> chain = new ArrayList<>();
        for (int node = to; best[to] != BARRED && node != from; node = last[node].from) {
            chain.add(0, last[node]);
        }
        return chain;
    }
}
