package io.wattpath.planner.plan;

import org.jspecify.annotations.Nullable;

/**
 * Part of a demand that is not carried.
 *
 * @param reason for a person: the cause, and what would help
 * @param link the link at fault, if one is
 * @param node the node at fault, if one is
 * @param proven whether no plan can carry all of the traffic; otherwise this plan is only the best found
 */
public record Blocked(
        String demand,
        double gbps,
        String reason,
        @Nullable Cause cause,
        @Nullable String link,
        @Nullable String node,
        boolean proven) {
    public Blocked(
            String demand,
            double gbps,
            String reason,
            @Nullable Cause cause,
            @Nullable String link,
            @Nullable String node) {
        this(demand, gbps, reason, cause, link, node, false);
    }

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
