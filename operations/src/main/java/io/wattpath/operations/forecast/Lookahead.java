package io.wattpath.operations.forecast;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a network ahead of its traffic: it takes measured rates, and gives the rates to plan for. These are a forecast
 * with headroom. It has no clock and does no input or output, so a replay, a live feed and the demo all run it alike.
 * Not safe to share between threads.
 */
public final class Lookahead {
    /** The share of the traffic that may find no room, unless the user says otherwise. */
    public static final double DEFAULT_RISK = 1e-4;

    /** After headroom has crowded traffic out, it grows back by this share of the whole at each step. */
    private static final double RECOVERY = 0.05;

    private final Forecast forecast;
    private final Duration wake;
    private final Duration interval;
    private final double risk;
    private final Map<String, Demand> latest = new LinkedHashMap<>();
    private @Nullable Instant measuredAt;
    private double allowed = 1;

    private Lookahead(Parameters parameters, Duration interval, double risk) {
        wake = wakeTime(parameters);
        this.interval = interval;
        this.risk = risk;
        // Half an interval's slack, since polls are never evenly spaced.
        forecast = new Forecast(wake.plus(interval.dividedBy(2)));
    }

    /** For a trace, in which the rates of a step hold from its time until the next. */
    public static Lookahead stepwise(Parameters parameters, double risk) {
        return new Lookahead(parameters, Duration.ZERO, risk);
    }

    /** For traffic that keeps moving between polls: a plan must last until the next poll's has woken. */
    public static Lookahead polling(Parameters parameters, Duration interval, double risk) {
        return new Lookahead(parameters, interval, risk);
    }

    /** From deciding on a lightpath until it carries traffic, at the worst. */
    public static Duration wakeTime(Parameters parameters) {
        return duration(parameters.transceiverWakeSeconds()
                + (parameters.amplifierSleep() ? parameters.amplifierWakeSeconds() : 0));
    }

    /** Takes the demands that were measured at one time. Those left out get no rate until they are measured again. */
    public void observe(Instant time, List<Demand> measured) {
        latest.clear();
        Map<String, Double> gbps = new LinkedHashMap<>();
        for (Demand demand : measured) {
            latest.put(demand.id(), demand);
            gbps.put(demand.id(), demand.gbps());
        }
        forecast.observe(time, gbps);
        measuredAt = time;
    }

    /** Takes the network's stated demands, to plan for until something has been measured. */
    public void assume(List<Demand> stated) {
        if (measuredAt == null) {
            stated.forEach(demand -> latest.put(demand.id(), demand));
        }
    }

    /**
     * The rates to plan for at {@code time}: the start of a step, or the time of a poll.
     *
     * @param lit the plan in force, if it is known
     */
    public List<RateChange> rates(Instant time, @Nullable Plan lit) {
        Map<String, Expected> expected = new LinkedHashMap<>();
        if (measuredAt == null) {
            latest.forEach((id, demand) -> expected.put(id, Forecast.unmeasured(demand.gbps())));
        } else {
            expected.putAll(
                    forecast.at(interval.isZero() ? time : time.plus(interval).plus(wake)));
        }
        Headroom headroom = new Headroom(latest, expected, lit, risk);
        List<RateChange> rates = new ArrayList<>();
        for (Demand demand : latest.values()) {
            Expected next = expected.get(demand.id());
            double gbps = next == null ? demand.gbps() : next.gbps() + allowed * headroom.gbps(demand);
            // The plan of a poll is lit while the traffic that was measured still flows.
            gbps = Math.min(Limits.DEMAND_GBPS, interval.isZero() ? gbps : Math.max(gbps, demand.gbps()));
            rates.add(RateChange.keeping(demand, Math.max(0, Math.ceil(gbps * 1e3 - 1e-6) / 1e3)));
        }
        return rates;
    }

    /**
     * Has {@code planner} plan for {@link #rates}. Headroom for one demand must not block another's traffic, so where the
     * network is full it is asked again with less.
     */
    public Plan plan(Instant time, @Nullable Plan lit, Function<List<RateChange>, Plan> planner) {
        allowed = lit != null && isFull(lit) ? allowed : Math.min(1, allowed + RECOVERY);
        Plan plan = planner.apply(rates(time, lit));
        while (allowed > 0 && isFull(plan)) {
            allowed = allowed > 0.3 ? allowed / 2 : 0;
            plan = planner.apply(rates(time, lit));
        }
        return plan;
    }

    /** The share of the wanted headroom for which the network has room, from 0 to 1. */
    public double headroomAllowed() {
        return allowed;
    }

    private static boolean isFull(Plan plan) {
        return plan.blocked().stream()
                .anyMatch(part ->
                        part.cause() == Blocked.Cause.NO_SPECTRUM || part.cause() == Blocked.Cause.NO_TRANSPONDER);
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1e3));
    }
}
