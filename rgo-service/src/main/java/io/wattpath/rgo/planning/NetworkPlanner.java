package io.wattpath.rgo.planning;

import io.wattpath.events.NetworkState;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Makes the checked plan of one revision of a network. */
@FunctionalInterface
public interface NetworkPlanner {
    /** With a {@code start}, it re-plans from that, and takes only ids and the change from the options' lit plan. */
    Plan plan(NetworkState state, PlanOptions options, @Nullable Plan start, Monitor monitor);
}
