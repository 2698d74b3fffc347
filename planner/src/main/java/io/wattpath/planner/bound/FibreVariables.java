package io.wattpath.planner.bound;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;

/**
 * The variables of the program over lit fibres: one from 0 to 1 for each fibre, or under duplex for each link, then
 * the watts that transponders and grooming draw above their own bound, and last each source's part of those.
 */
final class FibreVariables {
    final Topology topology;

    /** The number of the variable after the fibres'. */
    final int extra;

    /** How many fibres one variable lights. */
    final int ways;

    /** Of one fibre, with room for the overlaps that the check forgives. */
    final double bandGhz;

    FibreVariables(Physics physics) {
        topology = physics.topology();
        ways = physics.parameters().duplex() ? 2 : 1;
        extra = topology.fibreCount() / ways;
        bandGhz = physics.band().widthGhz() * (1 + 1e-3);
    }

    int count() {
        return surcharge(topology.nodeCount());
    }

    /** The watts that the pairs from a node pay for long routes. */
    int surcharge(int source) {
        return extra + 1 + source;
    }

    int of(int fibre) {
        return fibre / ways;
    }
}
