package io.wattpath.planner.plan;

import org.jspecify.annotations.Nullable;

/**
 * Part of a demand that is not carried.
 *
 * @param reason for a person: the cause, and what would help
 * @param link the link at fault, if one is
 * @param node the node at fault, if one is
 */
public record Blocked(
        String demand,
        double gbps,
        String reason,
        @Nullable Cause cause,
        @Nullable String link,
        @Nullable String node) {
    /** Why traffic does not fit. */
    public enum Cause {
        NO_ROUTE,
        NO_DISJOINT_ROUTE,
        DELAY,
        NO_SPECTRUM,
        SNR,
        NO_TRANSPONDER
    }
}
