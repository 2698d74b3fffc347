package io.wattpath.planner.rgo;

import java.util.Optional;

/** RGO's side of the iteration with the convex stage: it proposes a design, sees it lit, and may propose again. */
public interface Proposer {
    Design first();

    /** Given the last proposal as the convex stage left it, a proposal that may do better. */
    Optional<Design> next(Design lit);
}
