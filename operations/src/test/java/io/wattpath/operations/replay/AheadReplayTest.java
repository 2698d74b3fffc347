package io.wattpath.operations.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.operations.forecast.Lookahead;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AheadReplayTest {
    private static final PlanOptions FAST = PlanOptions.defaults().withEffort(Effort.FAST);

    /** A to B to C, with modules of 400 Gb/s and 20 W. */
    private static final Scenario LINE = new Scenario(
            "line",
            List.of(new Node("A", null, null), new Node("B", null, null), new Node("C", null, null)),
            List.of(Link.of("A", "B", 80), Link.of("B", "C", 80)),
            List.of(Demand.of("A", "B", 300), Demand.of("B", "C", 900), Demand.of("C", "A", 500)),
            Parameters.DEFAULTS.with("catalogue", List.of(new CatalogueMode("400G", 400, 60, 75, 15, 20))));

    /** Steps are two hours long, so a module that takes three to wake must start before the last step is measured. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "5, 0, 6", "10, 180, 11", "5, 10800, 7"})
    void noPlanDependsOnItsOwnStepOrALaterOne(int changedFrom, int wakeSeconds, int firstToKnow) {
        Scenario scenario = LINE.withParameter("transceiverWakeSeconds", wakeSeconds);
        List<Trace.Sample> day = SyntheticDay.of(scenario, 12, 1).steps();
        List<Trace.Sample> other = new ArrayList<>(day.subList(0, changedFrom));
        day.subList(changedFrom, day.size())
                .forEach(step -> other.add(new Trace.Sample(
                        step.time(), List.of(RateChange.of("A", "B", 2000), RateChange.of("B", "A", 100)))));
        List<Plan> plans = new ArrayList<>();
        List<Plan> otherPlans = new ArrayList<>();

        run(scenario, day, plans::add);
        run(scenario, other, otherPlans::add);

        assertThat(otherPlans.subList(0, firstToKnow)).isEqualTo(plans.subList(0, firstToKnow));
        assertThat(otherPlans.get(firstToKnow).flows())
                .isNotEqualTo(plans.get(firstToKnow).flows());
    }

    @Test
    void aSurgeFindsNoRoomBeyondWhatIsLitAndItsModulesAreCounted() {
        Scenario scenario =
                LINE.withDemands(List.of(Demand.of("A", "B", 200))).withParameter("transceiverWakeSeconds", 180);

        AheadReplay.Outcome outcome =
                run(scenario, hours(200, 200, 200, 380, 380, 500, 500, 200, 200, 200, 200), plan -> {});

        assertThat(outcome.steps().get(3).noRoomGbps()).isZero();
        assertThat(outcome.steps()).allMatch(step -> step.faults().isEmpty());
        assertThat(outcome.hindsightCycles().modules()).isEqualTo(2);
        assertThat(outcome.hindsightCycles().mean()).isEqualTo(0.5);
        assertThat(outcome.hindsightCycles().timesOn()).containsExactly(Duration.ofHours(2));

        AheadReplay.Outcome surge = run(scenario, hours(200, 200, 700, 700), plan -> {});
        assertThat(surge.noRoomShare()).isCloseTo(300 / 1800.0, within(1e-9));
        assertThat(surge.wakingKwh()).isCloseTo(surge.cycles().modules() * 0.001 - 0.001, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "21600, false", "21600, true"})
    void aModuleStaysOnForItsLeastTime(int leastSeconds, boolean duplex) {
        Scenario scenario = LINE.withDemands(List.of(Demand.of("A", "B", 200)))
                .withParameter("duplex", duplex)
                .withParameter("leastOnSeconds", leastSeconds);

        AheadReplay.Outcome outcome =
                run(scenario, hours(200, 200, 200, 700, 200, 200, 200, 200, 200, 200, 200, 200), plan -> {});

        assertThat(outcome.steps()).allMatch(step -> step.faults().isEmpty());
        assertThat(outcome.cycles().timesOn())
                .allMatch(on -> on.toSeconds() >= leastSeconds)
                .anyMatch(on -> leastSeconds == 0 ? on.toHours() < 6 : on.toHours() == 6);
    }

    @Test
    void demandsOnOneLightpathShareItsRoomAndOneWithNoFlowHasNone() {
        Plan plan = new Planner()
                .plan(LINE.withDemands(List.of(Demand.of("x", "A", "B", 150), Demand.of("y", "A", "B", 150))), FAST);

        assertThat(Overflow.gbps(plan, List.of(Demand.of("x", "A", "B", 300), Demand.of("y", "A", "B", 100))))
                .isZero();
        assertThat(Overflow.gbps(
                        plan,
                        List.of(Demand.of("x", "A", "B", 300), Demand.of("y", "A", "B", 130), Demand.of("B", "C", 5))))
                .isCloseTo(35, within(1e-9));
    }

    @Test
    void headroomNeverBlocksTrafficThatWouldFit() {
        Scenario full = LINE.withDemands(
                        List.of(Demand.of("A", "B", 390).withPriority(1), Demand.of("low", "A", "B", 5)))
                .withParameter("transpondersPerNode", 1);

        AheadReplay.Outcome outcome = run(full, hours(390, 390, 390), plan -> {});

        assertThat(outcome.steps()).allMatch(step -> step.blockedGbps() == 0 && step.noRoomGbps() == 0);
    }

    private static List<Trace.Sample> hours(double... gbps) {
        return IntStream.range(0, gbps.length)
                .mapToObj(hour -> new Trace.Sample(
                        Instant.EPOCH.plusSeconds(3600L * hour), List.of(RateChange.of("A", "B", gbps[hour]))))
                .toList();
    }

    private static AheadReplay.Outcome run(Scenario scenario, List<Trace.Sample> steps, Consumer<Plan> plans) {
        return AheadReplay.run(
                scenario, new Trace(steps), Replay.local(FAST), FAST, Lookahead.DEFAULT_RISK, plans, Monitor.NONE);
    }
}
