package io.wattpath.gateway.demo;

import io.wattpath.formats.Examples;
import io.wattpath.formats.Profiles;
import io.wattpath.operations.forecast.Lookahead;
import io.wattpath.operations.replay.SyntheticDay;
import io.wattpath.operations.replay.Trace;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network and a synthetic day on it, which repeats. Steps are counted on from the first midnight. */
final class DemoDay {
    static final int STEPS = 96;
    static final Duration STEP = Duration.ofDays(1).dividedBy(STEPS);

    /** 16:00 on the second day, when the rates are those of the network as loaded and a whole day has been seen. */
    static final int FIRST_STEP = STEPS + 64;

    private final Scenario scenario;
    private final List<Trace.Sample> day;
    private final @Nullable Lookahead ahead;
    private int observed;

    private DemoDay(Scenario scenario, @Nullable Lookahead ahead) {
        this.scenario = scenario;
        this.ahead = ahead;
        day = SyntheticDay.of(scenario, STEPS, 1).steps();
    }

    /** Real equipment and routers that survive any cut, planned for a forecast of each step from those before it. */
    static DemoDay backbone() {
        Scenario scenario =
                Profiles.apply("backbone", Examples.scenario("rhine")).value();
        return new DemoDay(scenario, Lookahead.stepwise(scenario.parameters(), Lookahead.DEFAULT_RISK));
    }

    /** The paper's model, planned for each step's own rates. At a lighter peak no fibre would wake. */
    static DemoDay paper() {
        return new DemoDay(Examples.scenario("cost239-60"), null);
    }

    boolean isAhead() {
        return ahead != null;
    }

    Scenario scenario() {
        return scenario;
    }

    /** The rates to plan for. No step may come before one that was asked for earlier. */
    List<RateChange> rates(int step, @Nullable Plan lit) {
        if (ahead == null) {
            return measured(step);
        }
        for (; observed < step; observed++) {
            ahead.observe(
                    time(observed), scenario.withTraffic(measured(observed)).demands());
        }
        return ahead.rates(time(step), lit);
    }

    List<RateChange> measured(int step) {
        return day.get(step % STEPS).changes();
    }

    private Instant time(int step) {
        return day.get(0).time().plus(STEP.multipliedBy(step));
    }
}
