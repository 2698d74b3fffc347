package io.wattpath.planner.rgo;

import java.util.Optional;

/** RGO's side of the iteration with the convex stage: it proposes a design, sees it lit, and may propose again. */
public interface Proposer {
    Design first();

    /** Given the last proposal as the convex stage left it, a proposal that may do better. */
    Optional<Design> next(Design lit);

    /** Whether one of its proposals, as lit, is better than another. */
    default boolean prefers(Design one, Design other) {
        return one.betterThan(other);
    }
}
