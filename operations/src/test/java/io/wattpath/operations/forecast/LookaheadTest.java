package io.wattpath.operations.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookaheadTest {
    private static final int DAY = 96;
    private static final int DEMANDS = 20;

    /** The totals of one step. */
    private record Step(double gbps, double providedGbps, double shortGbps) {}

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.03, 0.08})
    void headroomFollowsTheErrorSoThatTheShortfallStaysTheSame(double noise) {
        List<Step> steps = follow(3 * DAY, noise, LookaheadTest::daily).subList(DAY, 3 * DAY);

        double gbps = steps.stream().mapToDouble(Step::gbps).sum();
        assertThat(steps.stream().mapToDouble(Step::providedGbps).sum() / gbps - 1)
                .isBetween(noise, 3.5 * noise);
        assertThat(steps.stream().mapToDouble(Step::shortGbps).sum() / gbps).isBetween(2e-5, 1e-3);
    }

    @Test
    void aJumpThatCameYesterdayIsReadyToday() {
        List<Step> steps = follow(2 * DAY, 0.02, step -> step % DAY >= 40 && step % DAY < 44 ? 2 : 1);

        assertThat(steps.get(40).shortGbps()).isGreaterThan(0.4 * steps.get(40).gbps());
        assertThat(steps.get(41).shortGbps()).isLessThan(0.005 * steps.get(41).gbps());
        assertThat(steps.get(DAY + 40).shortGbps())
                .isLessThan(0.005 * steps.get(40).gbps());
        assertThat(steps.get(DAY + 38).providedGbps())
                .isLessThan(1.1 * steps.get(DAY + 38).gbps());
    }

    @Test
    void theFallIntoAWeekendIsNotExpectedAgain() {
        List<Step> steps = follow(3 * DAY, 0.02, step -> step < DAY ? 1 : 0.6);

        assertThat(steps.subList(DAY, 3 * DAY)).allMatch(step -> step.shortGbps() < 0.005 * step.gbps());
        assertThat(steps.get(DAY + 4).providedGbps())
                .isLessThan(1.2 * steps.get(DAY + 4).gbps());
    }

    @Test
    void trafficThatDropsOutForAStepFindsItsCapacityStillThere() {
        Step back = follow(50, 0.02, step -> step == 40 ? 0 : 1).get(41);

        assertThat(back.shortGbps()).isLessThan(0.005 * back.gbps());
    }

    @Test
    void anIdleDemandKeepsAPathForADayAndItsPlaceForEver() {
        Lookahead lookahead = Lookahead.stepwise(Parameters.DEFAULTS, Lookahead.DEFAULT_RISK);
        List<RateChange> rates = new ArrayList<>();
        for (int step = 0; step < 2 * DAY; step++) {
            lookahead.observe(time(step), List.of(Demand.of("A", "B", step < 4 ? 50 : 0)));
            rates.addAll(lookahead.rates(time(step + 1), null));
        }

        assertThat(rates.get(DAY / 2).gbps()).isStrictlyBetween(0.0, 1.0);
        assertThat(rates.get(2 * DAY - 1)).isEqualTo(new RateChange("A>B", "A", "B", 0, true));
    }

    @ParameterizedTest
    @CsvSource({"BCDE, 0.5", "BBBB, 1"})
    void fourDemandsOnOneLightpathNeedHalfTheHeadroomUnlessTheyAreOfOnePair(String ends, double share) {
        Map<String, Demand> demands = new HashMap<>(Map.of("alone", Demand.of("alone", "A", "Z", 100)));
        IntStream.range(0, 4).forEach(i -> demands.put("d" + i, Demand.of("d" + i, "A", "" + ends.charAt(i), 100)));
        Map<String, Expected> expected = new HashMap<>();
        demands.keySet().forEach(id -> expected.put(id, new Expected(100, 0.02, 0)));
        List<Flow> flows = demands.keySet().stream()
                .map(id -> new Flow(id, 100, List.of(id.equals("alone") ? "own" : "shared"), List.of()))
                .toList();
        Plan lit = new Plan(
                null, null, null, Power.of(0, 0, 0), null, null, null, List.of(), flows, List.of(), List.of(), null);

        Headroom headroom = new Headroom(demands, expected, lit, 1e-4);

        assertThat(headroom.gbps(demands.get("d0")) / headroom.gbps(demands.get("alone")))
                .isCloseTo(share, within(0.01));
    }

    @Test
    void standardErrorsAreThoseOfTheNormalLossTable() {
        assertThat(Headroom.standardErrorsFor(0.0833)).isCloseTo(1, within(0.01));
        assertThat(Headroom.standardErrorsFor(0.00849)).isCloseTo(2, within(0.01));
        assertThat(Headroom.standardErrorsFor(1)).isZero();
    }

    private static double daily(int step) {
        return 1 + 0.4 * Math.sin(2 * Math.PI * step / DAY);
    }

    private static Instant time(int step) {
        return Instant.EPOCH.plusSeconds(900L * step);
    }

    /** Demands of 500 Gb/s times {@code shape}, each with its own noise. */
    private static List<Step> follow(int steps, double noise, IntToDoubleFunction shape) {
        SplittableRandom random = new SplittableRandom(3);
        Lookahead lookahead = Lookahead.stepwise(Parameters.DEFAULTS, Lookahead.DEFAULT_RISK);
        List<Step> totals = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            double mean = 500 * shape.applyAsDouble(step);
            List<Demand> came = IntStream.range(0, DEMANDS)
                    .mapToObj(i -> Demand.of("A", "B" + i, mean * Math.exp(noise * random.nextGaussian())))
                    .toList();
            lookahead.assume(came);
            List<RateChange> provided = lookahead.rates(time(step), null);
            totals.add(new Step(
                    came.stream().mapToDouble(Demand::gbps).sum(),
                    provided.stream().mapToDouble(RateChange::gbps).sum(),
                    IntStream.range(0, DEMANDS)
                            .mapToDouble(i -> Math.max(
                                    0, came.get(i).gbps() - provided.get(i).gbps()))
                            .sum()));
            lookahead.observe(time(step), came);
        }
        return totals;
    }
}
