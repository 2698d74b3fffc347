package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanWarningsTest {
    @Test
    void onlyAPlanWithFailedSolvesEarnsAWarning() {
        Scenario scenario = new Scenario(
                "one",
                List.of(new Node("a", null, null), new Node("b", null, null)),
                List.of(Link.of("a", "b", 80)),
                List.of(Demand.of("a", "b", 100)),
                Parameters.DEFAULTS);
        Plan plan = new Planner().plan(scenario, PlanOptions.defaults());
        Plan troubled =
                plan.withAppraisal(new Plan.Origin("one", "energy", "normal", 1, 1, 3), plan.saving(), plan.bounds());

        assertThat(PlanWarnings.of(plan)).isEmpty();
        assertThat(PlanWarnings.of(troubled))
                .singleElement()
                .asString()
                .startsWith("3 convex solves ended in numerical failure");
    }
}
