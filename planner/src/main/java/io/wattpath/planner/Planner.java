package io.wattpath.planner;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.TpaRunner;

/** Plans a scenario. Safe to share between threads. */
public final class Planner {
    /** A planner that runs both stages in this process. */
    public Planner() {}

    /** A planner that hands the convex stage to {@code tpa}. */
    public Planner(TpaRunner tpa) {}

    public Plan plan(Scenario scenario, PlanOptions options) {
        return plan(scenario, options, Monitor.NONE);
    }

    /** Returns a plan that has passed the exact check. Traffic that does not fit is listed as blocked. */
    @SuppressWarnings("DoNotCallSuggester")
    public Plan plan(Scenario scenario, PlanOptions options, Monitor monitor) {
        throw new UnsupportedOperationException(scenario.name());
    }
}
