package io.wattpath.planner;

import io.wattpath.planner.network.Scenario;

/** How traffic is routed, groomed and ordered. */
public enum Strategy {
    /** Searches dark fibres, routes, grooming and spectrum together for the fewest watts. */
    ENERGY,
    /** Algorithm 1 of the paper. */
    PAPER,
    /** Shortest paths, no grooming, first-fit order. */
    SHORTEST;

    /** Whether it can plan under a scenario's rules. The paper's strategies know nothing of routers. */
    public boolean plans(Scenario scenario) {
        return !scenario.hasRouterRules()
                || this == ENERGY
                || (this == SHORTEST && scenario.parameters().igp());
    }
}
