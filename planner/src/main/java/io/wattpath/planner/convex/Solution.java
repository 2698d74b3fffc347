package io.wattpath.planner.convex;

/**
 * Where a solve ended, and why.
 *
 * @param multipliers the price of each constraint, in the objective's unit
 * @param steps Newton steps taken
 */
@SuppressWarnings("ArrayRecordComponent") // handed over whole, and never compared
public record Solution(Status status, double[] point, double[] multipliers, double objective, int steps) {
    /** Why a solve ended. */
    public enum Status {
        SOLVED,
        /** Stopped early, within a hundred times the tolerances. */
        NEARLY_SOLVED,
        /** The multipliers prove that no feasible point lies anywhere near. */
        INFEASIBLE,
        OUT_OF_STEPS,
        NUMERICAL_FAILURE,
        CANCELLED
    }
}
