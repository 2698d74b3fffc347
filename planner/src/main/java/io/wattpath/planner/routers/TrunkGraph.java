package io.wattpath.planner.routers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The routers and the trunks between them. A trunk is all the lightpaths on one route, one way: a cut takes all of them
 * or none. Trunks are numbered as they are first named, and keep their number with no capacity. For one thread.
 */
public final class TrunkGraph {
    private final Outages outages;
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> routes = new ArrayList<>();
    private final int[][] leaving;
    private int[] tails = new int[16];
    private int[] heads = new int[16];
    private double[] kms = new double[16];
    private double[] capacities = new double[16];
    private BitSet[] cuts = new BitSet[16];

    /** Every change of a capacity in turn, so that each reader catches up when it is next asked. */
    private int[] changed = new int[64];

    private int changes;

    public TrunkGraph(Outages outages) {
        this.outages = outages;
        leaving = new int[outages.topology().nodeCount()][0];
    }

    public static List<Integer> key(int[] fibres) {
        return IntStream.of(fibres).boxed().toList();
    }

    public static int[] fibres(List<Integer> route) {
        return route.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The number of the trunk on a route of fibres. */
    public int trunk(List<Integer> route) {
        Integer known = numbers.get(route);
        if (known != null) {
            return known;
        }
        int trunk = routes.size();
        if (trunk == tails.length) {
            tails = Arrays.copyOf(tails, 2 * trunk);
            heads = Arrays.copyOf(heads, 2 * trunk);
            kms = Arrays.copyOf(kms, 2 * trunk);
            capacities = Arrays.copyOf(capacities, 2 * trunk);
            cuts = Arrays.copyOf(cuts, 2 * trunk);
        }
        int[] fibres = fibres(route);
        tails[trunk] = outages.topology().tail(fibres[0]);
        heads[trunk] = outages.topology().head(fibres[fibres.length - 1]);
        kms[trunk] = outages.topology().km(fibres);
        cuts[trunk] = outages.hitting(fibres);
        routes.add(route);
        numbers.put(route, trunk);
        return trunk;
    }

    /** Sets the line rate of a trunk's lightpaths together. */
    public void setCapacity(int trunk, double gbps) {
        if (gbps == capacities[trunk]) {
            return;
        }
        int[] beside = leaving[tails[trunk]];
        if (capacities[trunk] == 0) {
            leaving[tails[trunk]] = Arrays.copyOf(beside, beside.length + 1);
            leaving[tails[trunk]][beside.length] = trunk;
        } else if (gbps == 0) {
            leaving[tails[trunk]] =
                    IntStream.of(beside).filter(other -> other != trunk).toArray();
        }
        capacities[trunk] = gbps;
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
        }
        changed[changes++] = trunk;
    }

    /** Adds a lightpath's line rate to its trunk, and returns the trunk. */
    public int add(List<Integer> route, double gbps) {
        int trunk = trunk(route);
        double sum = capacities[trunk] + gbps;
        setCapacity(trunk, sum < 1e-9 ? 0 : sum);
        return trunk;
    }

    public Outages outages() {
        return outages;
    }

    public int nodeCount() {
        return leaving.length;
    }

    public int count() {
        return routes.size();
    }

    public List<Integer> route(int trunk) {
        return routes.get(trunk);
    }

    public int tail(int trunk) {
        return tails[trunk];
    }

    public int head(int trunk) {
        return heads[trunk];
    }

    public double km(int trunk) {
        return kms[trunk];
    }

    public boolean hits(int cut, int trunk) {
        return cuts[trunk].get(cut);
    }

    /** What is left of a trunk after a cut. */
    public double capacityGbps(int trunk, int cut) {
        return hits(cut, trunk) ? 0 : capacities[trunk];
    }

    /** The trunks that have capacity. */
    public IntStream lit() {
        return Stream.of(leaving).flatMapToInt(IntStream::of);
    }

    /** Those that leave one node. Callers must not change the array. */
    int[] leaving(int node) {
        return leaving[node];
    }

    int changes() {
        return changes;
    }

    int changed(int index) {
        return changed[index];
    }
}
