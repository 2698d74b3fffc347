package io.wattpath.planner;

/** How traffic is routed, groomed and ordered. */
public enum Strategy {
    /** Searches dark fibres, routes, grooming and spectrum together for the fewest watts. */
    ENERGY,
    /** Algorithm 1 of the paper. */
    PAPER,
    /** Shortest paths, no grooming, first-fit order. */
    SHORTEST
}
