package io.wattpath.rgo.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EnergyCountersTest {
    private final MockClock clock = new MockClock();
    private final MeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, clock);

    @Test
    void eachPlanCountsForTheTimeThatItIsLit() {
        EnergyCounters counters = new EnergyCounters(registry, "n", plan(1000, 200.0));
        clock.add(Duration.ofHours(2));
        counters.follow(plan(500, null));
        clock.add(Duration.ofHours(2));

        assertThat(count("energy.joules", "lit")).isCloseTo(3 * 1.5 * 3.6e6, within(1e-3));
        assertThat(count("energy.joules", "shortest")).isCloseTo(3.4 * 1.5 * 3.6e6, within(1e-3));
        assertThat(count("energy.cost", "lit")).isCloseTo(3 * 1.5 * 0.2, within(1e-9));
        assertThat(count("co2.grams", "lit")).isCloseTo(3 * 1.5 * 300, within(1e-6));

        counters.remove();
        assertThat(registry.getMeters()).isEmpty();
    }

    private double count(String name, String routing) {
        return registry.get("wattpath." + name)
                .tag("routing", routing)
                .functionCounter()
                .count();
    }

    private static Plan plan(double watts, @Nullable Double savedW) {
        Power power = Power.of(watts, 0, 0);
        Saving saving = new Saving(
                power,
                power,
                0,
                0,
                true,
                List.of(new Saving.Comparison("shortest", 0, 0, true, savedW, null, null)),
                null);
        Parameters prices =
                Parameters.DEFAULTS.with("pue", 1.5).with("pricePerKwh", 0.2).with("carbonGPerKwh", 300);
        return new Plan(
                null, null, prices, power, saving, null, null, List.of(), List.of(), List.of(), List.of(), null);
    }
}
