package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.convex.DualSimplex.Row;
import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Inequalities that charge for the long routes of a sparse network, which need dearer modes. Take any set of fibres. A
 * pair's lightpath either stays within it, and is as noisy as the best route there, or has a first fibre outside it,
 * which must be lit. So the pair pays for the former, less what each lit fibre outside could save it.
 */
final class LongRoutes {
    /** The sets that are tried hold the fibres that are lit by more than each of these. */
    private static final double[] LIT = {1e-3, 0.45, 0.9};

    /** What a pair costs more if its lightpaths' routes are in a step of {@link RouteNoise} or a later one. */
    interface Surcharge {
        double watts(int pair, int step);
    }

    private final FibreVariables fibres;
    private final Topology topology;
    private final RouteNoise noise;
    private final List<NodePair> pairs;
    private final Surcharge surcharge;
    private final double unitW;

    /** By pair and step; NaN until asked for. */
    private final double[][] surchargesW;

    /** Between all nodes, over all fibres. */
    private final double[][] shortest;

    private long work;

    /** @param pairs in the order of their sources */
    LongRoutes(FibreVariables fibres, RouteNoise noise, List<NodePair> pairs, Surcharge surcharge, double unitW) {
        this.fibres = fibres;
        this.noise = noise;
        this.pairs = pairs;
        this.surcharge = surcharge;
        this.unitW = unitW;
        topology = fibres.topology;
        surchargesW = new double[pairs.size()][RouteNoise.STEPS];
        for (double[] row : surchargesW) {
            Arrays.fill(row, Double.NaN);
        }
        shortest = new double[topology.nodeCount()][];
        Arrays.setAll(shortest, node -> lengthsFrom(node, new double[fibres.extra], -1));
    }

    long work() {
        return work;
    }

    /** For each source whose pairs a point charges too little, the row that charges them most. */
    List<Row> search(double[] point) {
        List<Row> rows = new ArrayList<>();
        int[][] outside = new int[LIT.length][];
        Arrays.setAll(
                outside,
                set -> IntStream.range(0, topology.fibreCount())
                        .filter(fibre -> topology.usable(fibre) && point[fibres.of(fibre)] <= LIT[set])
                        .toArray());
        for (int first = 0, end = 0; first < pairs.size(); first = end) {
            int source = pairs.get(first).from();
            List<Within> sets = new ArrayList<>();
            for (int set = 0; set < LIT.length; set++) {
                if (set == 0 || outside[set].length > outside[set - 1].length) {
                    sets.add(new Within(lengthsFrom(source, point, LIT[set]), outside[set]));
                }
            }
            double[] savesW = new double[point.length];
            double chargeW = 0;
            for (; end < pairs.size() && pairs.get(end).from() == source; end++) {
                chargeW += charge(end, sets, point, savesW);
            }
            Row row = row(source, chargeW, savesW);
            if (row.violation(point) > 0.02) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A set of fibres: the lengths from one source within it, and the fibres outside it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Within(double[] lengths, int[] outside) {}

    /** Picks the set and the step that charge a pair most at a point. Returns the charge, and adds what fibres save. */
    private double charge(int pair, List<Within> sets, double[] point, double[] savesW) {
        int to = pairs.get(pair).to();
        Within best = null;
        int bestStep = 0;
        double bestW = 0;
        for (Within set : sets) {
            int last = noise.step(set.lengths[to]);
            if (surchargeW(pair, last) <= bestW) {
                continue;
            }
            double[] shortcuts = new double[last + 1];
            for (int fibre : set.outside) {
                if (point[fibres.of(fibre)] > LIT[0]) {
                    shortcuts[Math.min(last, noise.step(through(set, fibre, to)))] += point[fibres.of(fibre)];
                }
            }
            work += set.outside.length + (long) last;
            double watts = 0;
            double open = 1 - shortcuts[0];
            for (int step = 1; step <= last && open > 0; open -= shortcuts[step++]) {
                watts += open * (surchargeW(pair, step) - surchargeW(pair, step - 1));
                if (watts > bestW) {
                    best = set;
                    bestStep = step;
                    bestW = watts;
                }
            }
        }
        if (best == null) {
            return 0;
        }
        double chargeW = surchargeW(pair, bestStep);
        for (int fibre : best.outside) {
            double length = through(best, fibre, to);
            if (length < noise.leastLength(bestStep)) {
                savesW[fibres.of(fibre)] += chargeW - surchargeW(pair, noise.step(length));
            }
        }
        work += 3L * best.outside.length;
        return chargeW;
    }

    /** No route whose first fibre outside a set is this one is shorter. */
    private double through(Within set, int fibre, int to) {
        return set.lengths[topology.tail(fibre)] + noise.length(fibre) + shortest[topology.head(fibre)][to];
    }

    private double surchargeW(int pair, int step) {
        double[] known = surchargesW[pair];
        if (Double.isNaN(known[step])) {
            known[step] = step == 0 ? 0 : Math.max(surchargeW(pair, step - 1), surcharge.watts(pair, step));
        }
        return known[step];
    }

    private Row row(int source, double chargeW, double[] savesW) {
        double scaleW = Math.max(chargeW, unitW);
        Arrays.setAll(savesW, variable -> Math.min(savesW[variable], chargeW) / scaleW);
        savesW[fibres.surcharge(source)] = 1 / scaleW;
        work += 2L * savesW.length;
        int[] variables = IntStream.range(0, savesW.length)
                .filter(variable -> savesW[variable] > 0)
                .toArray();
        return new Row(
                variables,
                IntStream.of(variables)
                        .mapToDouble(variable -> savesW[variable])
                        .toArray(),
                chargeW / scaleW);
    }

    /** By Bellman and Ford's method with a queue, over the fibres that are lit by more than a share. */
    private double[] lengthsFrom(int source, double[] point, double share) {
        int count = topology.nodeCount();
        double[] lengths = new double[count];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        lengths[source] = 0;
        boolean[] queued = new boolean[count];
        int[] queue = new int[count];
        queue[0] = source;
        for (int head = 0, tail = 1; head < tail; head++) {
            int node = queue[head % count];
            queued[node] = false;
            for (int fibre : topology.leaving(node)) {
                int next = topology.head(fibre);
                if (point[fibres.of(fibre)] > share && lengths[node] + noise.length(fibre) < lengths[next]) {
                    lengths[next] = lengths[node] + noise.length(fibre);
                    if (!queued[next]) {
                        queued[next] = true;
                        queue[tail++ % count] = next;
                    }
                }
                work += 3;
            }
        }
        return lengths;
    }
}
