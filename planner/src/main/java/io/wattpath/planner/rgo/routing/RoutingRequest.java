package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Topology;
import java.util.List;

/**
 * A demand by numbers.
 *
 * @param working what every working route keeps to; loose sites are not among it
 * @param backup what a backup keeps to: the delay cap, and what the demand avoids
 * @param rank 0 for the highest priority in the scenario, 1 for the next, and so on
 */
public record RoutingRequest(int index, Demand demand, RouteLimits working, RouteLimits backup, int rank) {
    public int from() {
        return working.from();
    }

    public int to() {
        return working.to();
    }

    public double gbps() {
        return demand.gbps();
    }

    public Protection protection() {
        return demand.protection();
    }

    /** Whether it must have room after any cut, on the lightpaths that stay lit. */
    public boolean reroutes() {
        return protection() == Protection.REROUTE;
    }

    /** What the working route and the backup may not share. */
    public Separation separation() {
        return new Separation(protection(), List.of(from(), to()));
    }

    /** What one chain of this demand rules out for the other. */
    public Exclusion exclusion(Topology topology, int[] partnerFibres) {
        return new Exclusion(topology).add(partnerFibres, separation());
    }

    /** The last resort of a protected demand: one route, which like its backup need not stay apart from others. */
    public Service unprotected() {
        return new Service(backup, null);
    }

    /** Whether a service is that last resort. */
    @SuppressWarnings("ReferenceEquality") // the working limits may equal the backup's, and still bind
    public boolean isExempt(Service service) {
        return service.working() == backup;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RoutingRequest that && index == that.index && demand.equals(that.demand);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
