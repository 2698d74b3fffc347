package io.wattpath.rgo.planning;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;

/** Makes the checked plan of one revision of a network. */
@FunctionalInterface
public interface NetworkPlanner {
    Plan plan(String network, long revision, Scenario scenario, PlanOptions options, Monitor monitor);
}
