package io.wattpath.gateway.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoDayTest {
    /** From the peak through midnight to the trough, in steps of two hours. */
    @Test
    void theBackboneSavesWithAmplifiersOnAndGivesNoCauseForAnAlert() {
        DemoDay day = DemoDay.backbone();
        Plan lit = new Planner().plan(day.scenario(), PlanOptions.defaults());
        for (int step = DemoDay.FIRST_STEP + 1; step < DemoDay.FIRST_STEP + DemoDay.STEPS / 2; step += 8) {
            List<RateChange> rates = day.rates(step, lit);
            Scenario scenario = day.scenario().withTraffic(rates);
            lit = new Planner().plan(scenario, PlanOptions.defaults().withPrevious(lit));

            assertThat(scenario.totalGbps())
                    .isGreaterThan(day.measured(step).stream()
                            .mapToDouble(RateChange::gbps)
                            .sum());
            assertThat(lit.blockedGbps() + lit.unprotectedGbps()).isZero();
            assertThat(lit.statistics().worstMarginDb()).isGreaterThanOrEqualTo(2);
            assertThat(lit.saving().amplifiersOn()).hasSize(1).allMatch(each -> each.savedW() > 0);
        }
    }
}
