package io.wattpath.planner.rgo.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a route that is beyond reach into legs, between which traffic is regenerated. */
public final class Regeneration {
    private Regeneration() {}

    /**
     * The cheapest legs for a load, counting their transponders and the switches between them: a shortest path over
     * the route's nodes, in time quadratic in their number. Empty if some fibre cannot be crossed at all.
     */
    public static List<Route> legs(Sizing sizing, int[] fibres, double gbps) {
        Route whole = sizing.route(fibres);
        double switchW = sizing.physics.groomingWPerGbps() * gbps;
        if (cost(sizing, whole, gbps) <= 2 * sizing.idleW() + switchW) {
            return List.of(whole);
        }
        double[] cost = new double[fibres.length + 1];
        int[] start = new int[cost.length];
        for (int end = 1; end < cost.length; end++) {
            cost[end] = Double.POSITIVE_INFINITY;
            for (int from = end - 1; from >= 0; from--) {
                double legW = cost(sizing, sizing.route(Arrays.copyOfRange(fibres, from, end)), gbps);
                if (Double.isInfinite(legW)) {
                    break;
                }
                if (cost[from] + legW + switchW <= cost[end]) {
                    cost[end] = cost[from] + legW + switchW;
                    start[end] = from;
                }
            }
        }
        List<Route> legs = new ArrayList<>();
        for (int end = fibres.length; end > 0 && Double.isFinite(cost[end]); end = start[end]) {
            legs.add(0, sizing.route(Arrays.copyOfRange(fibres, start[end], end)));
        }
        return legs;
    }

    private static double cost(Sizing sizing, Route route, double gbps) {
        Split split = sizing.split(route, gbps, 0);
        return split == null ? Double.POSITIVE_INFINITY : split.watts() + split.riskW();
    }
}
