package io.wattpath.planner.routers;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Topology;

/**
 * Traffic that the routers are offered between two nodes.
 *
 * @param maxKm the longest that a tunnel for it may be
 * @param weight what losing a Gb/s of it counts for
 * @param start the trunks that it rides now; none if it has no place yet
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Commodity(int from, int to, double gbps, double maxKm, double weight, int[] start) {
    public Commodity(int from, int to, double gbps, double maxKm) {
        this(from, to, gbps, maxKm, 1, new int[0]);
    }

    public Commodity startingOn(int[] trunks) {
        return new Commodity(from, to, gbps, maxKm, weight, trunks);
    }

    public Commodity weighing(double value) {
        return new Commodity(from, to, gbps, maxKm, value, start);
    }

    Commodity withGbps(double value) {
        return new Commodity(from, to, value, maxKm, weight, start);
    }

    /** A demand as it may be carried after a cut, when only its cap on delay binds it. */
    public static Commodity afterCut(Topology topology, Demand demand, double gbps) {
        Double maxDelayMs = demand.maxDelayMs();
        return new Commodity(
                topology.node(demand.from()),
                topology.node(demand.to()),
                gbps,
                maxDelayMs == null ? Double.POSITIVE_INFINITY : maxDelayMs / Demand.DELAY_MS_PER_KM + 1e-8);
    }
}
