package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Topology;

/**
 * A demand by numbers, with the lengths that its delay and stretch caps allow.
 *
 * @param rank 0 for the highest priority in the scenario, 1 for the next, and so on
 */
public record RoutingRequest(int index, Demand demand, int from, int to, double maxKm, double maxBackupKm, int rank) {
    public double gbps() {
        return demand.gbps();
    }

    public Protection protection() {
        return demand.protection();
    }

    /** What one chain of this demand rules out for the other. */
    public Exclusion exclusion(Topology topology, int[] partnerFibres) {
        return new Exclusion(topology).add(partnerFibres, protection(), from, to);
    }
}
