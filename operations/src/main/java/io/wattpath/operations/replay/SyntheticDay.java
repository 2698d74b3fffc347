package io.wattpath.operations.replay;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes up a day of traffic for a scenario: a trough before dawn, a peak near its own rates in the late afternoon. */
public final class SyntheticDay {
    private static final Instant MIDNIGHT = Instant.parse("2026-01-01T00:00:00Z");
    private static final double TROUGH_HOUR = 4;
    private static final double TROUGH_SHARE = 0.25;

    /** Each demand peaks up to this many hours early or late. */
    private static final double SHIFT_HOURS = 1.5;

    /** Each demand wanders by about this share, keeping part of its last deviation at each step. */
    private static final double WOBBLE = 0.03;

    private static final double MEMORY = 0.7;

    private SyntheticDay() {}

    /** A day in equal steps, each with the rate of every demand. The same seed gives the same day. */
    public static Trace of(Scenario scenario, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Demand> demands = scenario.demands();
        double[] shiftHours =
                random.doubles(demands.size(), -SHIFT_HOURS, SHIFT_HOURS).toArray();
        double[] deviations = new double[demands.size()];
        List<Trace.Sample> day = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            List<RateChange> changes = new ArrayList<>();
            for (int i = 0; i < deviations.length; i++) {
                Demand demand = demands.get(i);
                deviations[i] =
                        MEMORY * deviations[i] + WOBBLE * Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
                double phase = 2 * Math.PI * (24.0 * step / steps + shiftHours[i] - TROUGH_HOUR) / 24;
                double share = TROUGH_SHARE + (1 - TROUGH_SHARE) * (1 - StrictMath.cos(phase)) / 2;
                double gbps = Math.round(100 * demand.gbps() * share * (1 + deviations[i])) / 100.0;
                changes.add(new RateChange(
                        demand.id().equals(Demand.defaultId(demand.from(), demand.to())) ? null : demand.id(),
                        demand.from(),
                        demand.to(),
                        gbps));
            }
            day.add(new Trace.Sample(
                    MIDNIGHT.plus(Duration.ofDays(1).multipliedBy(step).dividedBy(steps)), changes));
        }
        return new Trace(day);
    }
}
