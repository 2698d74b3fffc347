package io.wattpath.dashboard;

import io.wattpath.planner.check.Plans;
import io.wattpath.planner.explain.DemandExplanation;
import io.wattpath.planner.explain.Explainer;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;

/** What a report's script reads in place of asking a gateway. */
record ReportData(Scenario scenario, Plan plan, Explanations explanations) {
    /** Named as the page names the kinds of thing that can be picked. */
    record Explanations(List<LightpathExplanation> lightpath, List<DemandExplanation> demand) {}

    /** Works out the figures that a plan from another tool lacks, and explains every lightpath and demand. */
    static ReportData of(Scenario scenario, Plan given) {
        Plan plan = Plans.complete(scenario, given);
        Explainer explainer = new Explainer(scenario, plan);
        return new ReportData(
                scenario,
                plan,
                new Explanations(
                        plan.lightpaths().stream()
                                .map(lightpath -> explainer.lightpath(lightpath.id()))
                                .toList(),
                        scenario.demands().stream()
                                .map(demand -> explainer.demand(demand.id()))
                                .toList()));
    }
}
