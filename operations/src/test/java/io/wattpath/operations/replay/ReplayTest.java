package io.wattpath.operations.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.RandomNetworks;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import org.junit.jupiter.api.Test;

class ReplayTest {
    @Test
    void aDayFollowsItsTrafficWithLittleChurn() {
        Scenario scenario = new RandomNetworks(11).mesh(6, 300);
        PlanOptions options = PlanOptions.defaults().withEffort(Effort.FAST);

        Replay.Result day = Replay.run(
                scenario, SyntheticDay.of(scenario, 96, 5), Replay.local(options), options, Effort.FAST, Monitor.NONE);

        assertThat(day.hours()).isCloseTo(24, within(1e-9));
        assertThat(day.steps()).hasSize(96).allMatch(step -> step.faults().isEmpty() && step.blockedGbps() == 0);
        assertThat(day.kwh())
                .isLessThan(0.9 * day.peakKwh())
                .isLessThan(1.05 * day.afreshKwh().orElseThrow());
        assertThat(day.meanChurn()).isPositive().isLessThan(0.05);
    }
}
