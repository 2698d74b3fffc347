package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Dual ascent on the lightpaths that detours need. A pair with no lightpath of its own rides two only if some node has
 * a lightpath from its source and one to its destination; otherwise it rides three or more. Whatever a pair is made to
 * pay for that is taken off the price of one of those two lightpaths at every node, so no watt is counted twice.
 */
final class TransitAscent {
    private static final int ROUNDS = 10;
    private static final double OUT_OF_REACH_W = 1e9;

    /** A pair, and what it would pay for a third lightpath that it has not yet been charged. */
    private static final class LongTransit {
        final int from;
        final int to;
        final boolean mayStretch;
        double leftW;

        LongTransit(NodePair pair, double thirdHopW) {
            from = pair.from();
            to = pair.to();
            mayStretch = pair.mayStretch();
            leftW = thirdHopW;
        }
    }

    /** By source and destination, and the other way round: what is left of the price of a first lightpath. */
    private final double[][] outW;

    private final double[][] inW;
    private final double[][] km;
    private final double maxStretch;
    private final List<LongTransit> detours = new ArrayList<>();

    /** @param km the shortest routes' lengths, by source and destination; not read if {@code maxStretch} is infinite */
    TransitAscent(int nodeCount, double[][] km, double maxStretch) {
        this.km = km;
        this.maxStretch = maxStretch;
        outW = new double[nodeCount][nodeCount];
        inW = new double[nodeCount][nodeCount];
    }

    /** Prices all lightpaths from a node, or to it. */
    void priceAll(int node, boolean leaving, IntToDoubleFunction wattsByOtherEnd) {
        for (int other = 0; other < outW.length; other++) {
            price(leaving ? node : other, leaving ? other : node, finite(wattsByOtherEnd.applyAsDouble(other)));
        }
    }

    /** @param litW what the pair costs more with a lightpath than without, which replaces the general price */
    void add(NodePair pair, double litW, double thirdHopW) {
        price(pair.from(), pair.to(), finite(litW));
        if (litW > 0 && thirdHopW > 0) {
            detours.add(new LongTransit(pair, thirdHopW));
        }
    }

    private static double finite(double watts) {
        return Math.min(Math.max(0, watts), OUT_OF_REACH_W);
    }

    private void price(int from, int to, double watts) {
        outW[from][to] = watts;
        inW[to][from] = watts;
    }

    /** Pairs take turns, each with a fair share of what is left, since one that went first would shut out many. */
    double watts() {
        double watts = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int[] sources = new int[outW.length];
            int[] destinations = new int[outW.length];
            for (LongTransit detour : detours) {
                sources[detour.from]++;
                destinations[detour.to]++;
            }
            for (LongTransit detour : detours) {
                double share = Math.min(1, (round + 1.0) / 2 / (sources[detour.from] + destinations[detour.to]));
                watts += charge(detour, round == ROUNDS - 1 ? 1 : share);
            }
            detours.removeIf(detour -> detour.leftW <= 0);
        }
        return watts;
    }

    private boolean mayPass(LongTransit detour, int via) {
        return via != detour.from
                && via != detour.to
                && (detour.mayStretch
                        || Double.isInfinite(maxStretch)
                        || km[detour.from][via] + km[via][detour.to]
                                <= maxStretch * km[detour.from][detour.to] * (1 + 1e-6));
    }

    private double charge(LongTransit detour, double share) {
        double[] first = outW[detour.from];
        double[] second = inW[detour.to];
        double viaW = Double.POSITIVE_INFINITY;
        for (int via = 0; via < first.length; via++) {
            if (first[via] + second[via] < viaW && mayPass(detour, via)) {
                viaW = first[via] + second[via];
            }
        }
        double chargeW = Math.min(Math.min(detour.leftW, first[detour.to]), share * viaW);
        detour.leftW = chargeW > 0 ? detour.leftW - chargeW : 0;
        for (int via = 0; via < first.length && chargeW > 0; via++) {
            if (mayPass(detour, via)) {
                // The dearer of the two pays first.
                double firstW = Math.max(0, Math.min(chargeW, (first[via] - second[via] + chargeW) / 2));
                price(detour.from, via, Math.max(0, first[via] - firstW));
                price(via, detour.to, Math.max(0, second[via] - (chargeW - firstW)));
            }
        }
        price(detour.from, detour.to, first[detour.to] - chargeW);
        return chargeW;
    }
}
