package io.wattpath.cli;

import io.wattpath.planner.plan.Plan;
import java.util.List;

/** What a user should know of how a plan was made. */
final class PlanWarnings {
    private PlanWarnings() {}

    static List<String> of(Plan plan) {
        Integer failed = plan.origin() == null ? null : plan.origin().failedSolves();
        if (failed == null) {
            return List.of();
        }
        return List.of((failed == 1 ? "1 convex solve" : failed + " convex solves")
                + " ended in numerical failure. The plan has passed the exact check, but it may draw more, have less"
                + " margin or block more than it need. Another --seed may avoid this");
    }
}
