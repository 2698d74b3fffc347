package io.wattpath.dashboard;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;

/** What a report's script reads in place of asking a gateway. */
record ReportData(Scenario scenario, Plan plan) {
    static ReportData of(Scenario scenario, Plan plan) {
        return new ReportData(scenario, plan);
    }
}
