package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one bundle must carry, for each set of its trunks that some cut leaves, and the cheapest trunks that do. */
final class BundleNeeds {
    private static final double LEAST_GBPS = 1e-3;

    final List<Trunk> trunks = new ArrayList<>();

    /** With every link up. */
    double baseGbps;

    /** Whether routers ever send it anything. */
    boolean loaded;

    private long[] sets = new long[2];
    private double[] needsGbps = new double[2];
    private int count;

    /** The trunks that a cut leaves, as bits. Those past the 64th are not counted on. */
    long leftBy(int cut) {
        long left = 0;
        for (int i = 0; i < Math.min(Long.SIZE, trunks.size()); i++) {
            left |= trunks.get(i).cuts.get(cut) ? 0 : 1L << i;
        }
        return left;
    }

    void need(long left, double gbps) {
        int at = 0;
        while (at < count && sets[at] != left) {
            at++;
        }
        if (at == sets.length) {
            sets = Arrays.copyOf(sets, 2 * at);
            needsGbps = Arrays.copyOf(needsGbps, 2 * at);
        }
        count = Math.max(count, at + 1);
        sets[at] = left;
        needsGbps[at] = Math.max(needsGbps[at], gbps);
    }

    /** What the trunks lack as they are, summed over the sets. */
    double shortGbps() {
        double[] gbps = trunks.stream().mapToDouble(Trunk::gbps).toArray();
        double lacking = 0;
        for (int at = 0; at < count; at++) {
            lacking += deficitGbps(at, gbps, -1);
        }
        return lacking;
    }

    /** A capacity for each trunk. If the bundle has any load none is 0, since the loads are those with every trunk lit. */
    double[] sizes() {
        double[] least = new double[trunks.size()];
        if (!loaded) {
            return least;
        }
        Arrays.fill(least, LEAST_GBPS);
        for (int at = 0; at < count; at++) {
            if (Long.bitCount(sets[at]) == 1) {
                int only = Long.numberOfTrailingZeros(sets[at]);
                least[only] = Math.max(least[only], needsGbps[at]);
            }
        }
        if (least.length == 1) {
            return least;
        }
        // The last lightpath of a trunk may be a slow one, which a little more would make a fast one.
        double[] topped = new double[least.length];
        Arrays.setAll(
                topped,
                i -> trunks.get(i).stepGbps() == 0
                        ? least[i]
                        : trunks.get(i).stepGbps()
                                * Math.ceil(least[i] / trunks.get(i).stepGbps() - 1e-9));
        double[] one = covering(least);
        double[] other = covering(topped);
        return costW(other) < costW(one) ? other : one;
    }

    /** Makes up each deficit on the trunk where that is cheapest, and then takes off each trunk what it need not have. */
    private double[] covering(double[] start) {
        double[] gbps = new double[start.length];
        Arrays.setAll(gbps, i -> capacityGbps(i, start[i]));
        for (int at = 0; at < count; at++) {
            double deficit = deficitGbps(at, gbps, -1);
            int cheapest = -1;
            double leastW = Double.POSITIVE_INFINITY;
            for (int i = 0; deficit > 0 && i < gbps.length; i++) {
                double moreW = has(at, i) ? costW(i, gbps[i] + deficit) - costW(i, gbps[i]) : Double.POSITIVE_INFINITY;
                if (has(at, i) && (cheapest < 0 || moreW < leastW)) {
                    cheapest = i;
                    leastW = moreW;
                }
            }
            if (cheapest >= 0) {
                gbps[cheapest] = capacityGbps(cheapest, gbps[cheapest] + deficit);
            }
        }
        for (int i = gbps.length - 1; i >= 0; i--) {
            double needed = LEAST_GBPS;
            for (int at = 0; at < count; at++) {
                needed = has(at, i) ? Math.max(needed, deficitGbps(at, gbps, i)) : needed;
            }
            gbps[i] = capacityGbps(i, needed);
        }
        return gbps;
    }

    private double deficitGbps(int at, double[] gbps, int except) {
        double deficit = needsGbps[at];
        for (int i = 0; i < gbps.length; i++) {
            deficit -= has(at, i) && i != except ? gbps[i] : 0;
        }
        return deficit > 2 * Transponder.SLACK_GBPS ? deficit : 0;
    }

    private boolean has(int at, int trunk) {
        return trunk < Long.SIZE && (sets[at] >> trunk & 1) == 1;
    }

    private double capacityGbps(int trunk, double gbps) {
        Lineup lineup = trunks.get(trunk).cheapest(gbps);
        return lineup == null ? gbps : lineup.gbps();
    }

    /** A trunk with no room is priced so high that any other comes first. */
    private double costW(int trunk, double gbps) {
        Lineup lineup = trunks.get(trunk).cheapest(gbps);
        return lineup == null ? 1e6 + gbps : lineup.costW();
    }

    private double costW(double[] gbps) {
        double watts = 0;
        for (int i = 0; i < gbps.length; i++) {
            watts += costW(i, gbps[i]);
        }
        return watts;
    }
}
