package io.wattpath.gateway.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeriodTest {
    @Test
    void countsEachPlanUntilTheNextAndNoSavingAgainstABaselineThatBlocks() {
        List<Summary> plans = List.of(plan(0, 1000, 50), plan(2, 3000, Double.NaN));

        Period period = Period.of(plans, hour(1), hour(4), Parameters.DEFAULTS);

        assertThat(period.used().kwh()).isEqualTo(1 + 2 * 3);
        assertThat(period.saved().kwh()).isEqualTo(1);
        assertThat(period.hoursWithoutBaseline()).isEqualTo(2);
    }

    private static Summary plan(int hour, double watts, double percent) {
        Power power = Power.of(watts, 0, 0);
        Saving saving = new Saving(Power.of(2 * watts, 0, 0), power, percent, 0, false);
        return new Summary(hour, hour(hour), null, 1, List.of(), 0, 0, null, power, saving, null, null, 0, null, null);
    }

    private static Instant hour(int hour) {
        return Instant.EPOCH.plus(Duration.ofHours(hour));
    }
}
