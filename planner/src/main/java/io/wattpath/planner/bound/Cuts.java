package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.convex.DualSimplex.Row;
import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cut-set inequalities. Whatever leaves a region does so on a whole number of lit fibres. There is a least such
 * number, and with few more than that the pairs that cross must save spectrum, which costs watts.
 */
final class Cuts {
    private static final double TOLERANCE = 1e-3;

    /** Regions are grown to no more nodes than this. */
    private static final int LARGEST_REGION = 60;

    /**
     * What crosses a cut.
     *
     * @param extraW by spectrum price, what the crossing pairs cost more than with free spectrum
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Inequality(int[] variables, int leastFibres, double[] extraW) {}

    private final FibreVariables fibres;
    private final Topology topology;
    private final SpectrumCosts costs;
    private final double fibreGbps;
    private final double provenW;
    private final double unitW;

    /** By node, first for leaving and then for entering: its fibres, and the numbers of its pairs. */
    private final int[][][] fibresAt;

    private final int[][][] pairsAt;
    private final List<Inequality> pool = new ArrayList<>();
    private final Set<BitSet> known = new HashSet<>();
    private long work;

    /**
     * @param provenW the bound on transponders and grooming, above which the extra watts count
     * @param unitW about what a fibre draws, to scale the rows by
     */
    Cuts(FibreVariables fibres, SpectrumCosts costs, double fibreGbps, double provenW, double unitW) {
        this.fibres = fibres;
        this.costs = costs;
        this.fibreGbps = fibreGbps;
        this.provenW = provenW;
        this.unitW = unitW;
        topology = fibres.topology;
        List<NodePair> pairs = costs.pairs();
        fibresAt = new int[][][] {
            byNode(topology.fibreCount(), fibre -> topology.usable(fibre) ? topology.tail(fibre) : -1),
            byNode(topology.fibreCount(), fibre -> topology.usable(fibre) ? topology.head(fibre) : -1)
        };
        pairsAt = new int[][][] {
            byNode(pairs.size(), pair -> pairs.get(pair).from()),
            byNode(pairs.size(), pair -> pairs.get(pair).to())
        };
    }

    private int[][] byNode(int count, IntUnaryOperator nodeOf) {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(topology.nodeCount()).toList();
        for (int k = 0; k < count; k++) {
            if (nodeOf.applyAsInt(k) >= 0) {
                lists.get(nodeOf.applyAsInt(k)).add(k);
            }
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    long work() {
        return work;
    }

    /** Adds the rows of the cuts found so far that a point breaks. */
    void addBroken(double[] point, List<Row> rows) {
        for (Inequality cut : pool) {
            double lit = 0;
            for (int variable : cut.variables) {
                lit += point[variable];
            }
            work += cut.variables.length + 8L;
            if (violation(cut.leastFibres, cut.extraW, lit, point) > TOLERANCE) {
                rows.add(row(cut, lit));
            }
        }
    }

    /** Looks for new cuts that a point breaks, by growing a region from each node along the fibres that are most lit. */
    void search(double[] point) {
        for (int node = 0; node < topology.nodeCount(); node++) {
            for (int way = 0; way < 2; way++) {
                new Region(point, way).grow(node);
            }
        }
    }

    /** The least that transponders and grooming draw above their bound if so many fibres cross. It is convex. */
    private double extraW(double[] crossingW, int lit) {
        double most = 0;
        for (int price = 1; price < crossingW.length; price++) {
            most = Math.max(
                    most,
                    fibres.ways * (crossingW[price] - costs.prices()[price] * lit * fibres.bandGhz)
                            - (provenW - costs.baseW()));
        }
        return most;
    }

    private double violation(int leastFibres, double[] crossingW, double lit, double[] point) {
        if (lit < leastFibres - TOLERANCE) {
            return leastFibres - lit;
        }
        int whole = Math.max(leastFibres, (int) lit);
        double fewerW = extraW(crossingW, whole);
        double stepW = fewerW == 0 ? 0 : fewerW - extraW(crossingW, whole + 1);
        return (fewerW - stepW * (lit - whole) - point[fibres.extra]) / Math.max(stepW, unitW);
    }

    /** The line through the costs of the two nearest whole numbers of fibres lies under the cost of every other. */
    private Row row(Inequality cut, double lit) {
        if (lit < cut.leastFibres - TOLERANCE) {
            return Row.sum(cut.variables, cut.leastFibres);
        }
        int whole = Math.max(cut.leastFibres, (int) lit);
        double fewerW = extraW(cut.extraW, whole);
        double stepW = fewerW - extraW(cut.extraW, whole + 1);
        double scaleW = Math.max(stepW, unitW);
        int[] variables = Arrays.copyOf(cut.variables, cut.variables.length + 1);
        double[] factors = new double[variables.length];
        Arrays.fill(factors, stepW / scaleW);
        variables[cut.variables.length] = fibres.extra;
        factors[cut.variables.length] = 1 / scaleW;
        return new Row(variables, factors, (fewerW + stepW * whole) / scaleW);
    }

    /** A set of nodes with the totals of what leaves it (way 0) or enters it (way 1). */
    private final class Region {
        private final double[] point;
        private final int way;
        private final boolean[] inside = new boolean[topology.nodeCount()];

        /** By node outside: how much is lit from the region to it. */
        private final double[] attached = new double[inside.length];

        private final double[] crossingW = new double[costs.prices().length];
        private double lit;
        private double gbps;
        private int loadedPairs;
        private int protectedPairs;

        Region(double[] point, int way) {
            this.point = point;
            this.way = way;
        }

        void grow(int seed) {
            boolean[] best = null;
            Inequality bestTotals = null;
            double most = TOLERANCE;
            int size = 0;
            for (int node = seed; node >= 0 && ++size < Math.min(inside.length, LARGEST_REGION); node = next()) {
                add(node);
                int leastFibres = Math.max(
                        protectedPairs > 0 ? 2 : Math.min(1, loadedPairs), (int) Math.ceil(gbps / fibreGbps - 1e-6));
                double violation = violation(leastFibres, crossingW, lit, point);
                if (violation > most) {
                    most = violation;
                    best = inside.clone();
                    bestTotals = new Inequality(new int[0], leastFibres, crossingW.clone());
                }
            }
            if (best != null && bestTotals != null) {
                keep(best, bestTotals);
            }
        }

        private void keep(boolean[] region, Inequality totals) {
            BitSet sources = new BitSet();
            for (int node = 0; node < region.length; node++) {
                sources.set(node, region[node] == (way == 0));
            }
            if (known.add(sources)) {
                int[] variables = IntStream.range(0, topology.fibreCount())
                        .filter(fibre -> topology.usable(fibre)
                                && sources.get(topology.tail(fibre))
                                && !sources.get(topology.head(fibre)))
                        .map(fibres::of)
                        .toArray();
                pool.add(new Inequality(variables, totals.leastFibres, totals.extraW));
            }
        }

        /** Of the nodes that a lit fibre leads to, the one that leaves the least lit across the cut; -1 if there is none. */
        private int next() {
            int next = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int node = 0; node < inside.length; node++) {
                if (!inside[node] && attached[node] > TOLERANCE) {
                    double change = -attached[node];
                    for (int fibre : fibresAt[way][node]) {
                        change += inside[far(fibre)] ? 0 : point[fibres.of(fibre)];
                    }
                    work += fibresAt[way][node].length;
                    if (change < least) {
                        next = node;
                        least = change;
                    }
                }
            }
            work += inside.length;
            return next;
        }

        private int far(int fibre) {
            return way == 0 ? topology.head(fibre) : topology.tail(fibre);
        }

        private void add(int node) {
            inside[node] = true;
            lit -= attached[node];
            for (int fibre : fibresAt[way][node]) {
                if (!inside[far(fibre)]) {
                    lit += point[fibres.of(fibre)];
                    attached[far(fibre)] += point[fibres.of(fibre)];
                }
            }
            for (int side = 0; side < 2; side++) {
                for (int number : pairsAt[side][node]) {
                    NodePair pair = costs.pairs().get(number);
                    if (inside[side == 0 ? pair.to() : pair.from()] != (side == way)) {
                        count(number, side == way ? 1 : -1);
                    }
                }
                work += 4L * pairsAt[side][node].length;
            }
        }

        private void count(int number, int sign) {
            NodePair pair = costs.pairs().get(number);
            gbps += sign * pair.loadGbps();
            loadedPairs += pair.gbps() > 0 ? sign : 0;
            protectedPairs += pair.backupGbps() > 0 ? sign : 0;
            double[] extraW = costs.extraW()[number];
            for (int price = 1; price < crossingW.length; price++) {
                crossingW[price] += sign * extraW[price];
            }
        }
    }
}
