package io.wattpath.planner.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Statistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlansTest {
    private static final Scenario LINE = Sketch.scenario("a-b 160, b-c 100, a-c 200", "a>b 100, b>c 100, a>c 50");

    private static Plan groomed(Scenario scenario) {
        return new Sketch(scenario)
                .light("ab", "ab", 150, 0)
                .light("bc", "bc", 150, 0)
                .flow("a>b", 100, "ab")
                .flow("b>c", 100, "bc")
                .flow("a>c", 50, "ab", "bc")
                .plan();
    }

    @Test
    void addsUpWattsByPart() {
        // 176 sub-carriers: 36 + 3.2 · 9/8 + 176 · (4 · log2 176 + 10) mW = 46.611 W. Amplifiers: 3 + 2.
        assertThat(groomed(LINE).power()).isEqualTo(new Power(93.223, 40, 60, 193.223));
    }

    @Test
    void reportsUtilisationGroomingAndStretch() {
        Statistics statistics = groomed(LINE).statistics();

        assertThat(statistics)
                .isEqualTo(new Statistics(250, 0, 50, 2, 6, 0.375, 0.3333, statistics.worstMarginDb(), 1.06, 1.3));
    }

    @Test
    void anAlwaysOnLinkDrawsPowerBothWaysUntilItIsDown() {
        Scenario awake = Sketch.withLinks(LINE, link -> link.withAlwaysOn(true), "a-c");
        Plan cut = groomed(Sketch.withLinks(awake, link -> link.withDown(true), "a-c"));

        assertThat(groomed(awake).power().amplifiersW()).isEqualTo(60 + 2 * 36);
        assertThat(cut.power().amplifiersW()).isEqualTo(60);
        assertThat(cut.fibres().get(4).state()).isEqualTo(FibreUse.State.DOWN);
    }

    @Test
    void aBackupPaysForItsGrooming() {
        Plan plan = new Sketch(LINE)
                .light("ac", "ac", 50, 0)
                .light("ab", "ab", 50, 0)
                .light("bc", "bc", 50, 0)
                .flow(new Flow("a>c", 50, List.of("ac"), List.of("ab", "bc")))
                .plan();

        assertThat(plan.power().groomingW()).isEqualTo(40);
    }

    @Test
    void noiseSharedBetweenFibresEqualsThatOfEachFibreAlone() {
        Scenario mixed = Sketch.withLinks(
                Sketch.scenario("a-b 160, b-c 100, c-d 90", ""), link -> link.withSpans(List.of(), 0.3), "b-c");
        Plan plan = new Sketch(mixed)
                .light("1", "abcd", 400, 0)
                .light("2", "abcd", 100, 50)
                .light("3", "abcd", 200, -60)
                .plan();
        List<Carrier> carriers = plan.lightpaths().stream()
                .map(path -> new Carrier(
                        (path.centerThz() - 193.55) * 1e3,
                        path.details().widthGhz(),
                        Decibels.toRatio(path.launchDbm())))
                .toList();

        for (int i = 0; i < carriers.size(); i++) {
            double noise = 0;
            for (Link link : mixed.links()) {
                noise += FibreNoise.of(link, mixed.parameters()).on(i, carriers).total();
            }
            assertThat(plan.lightpaths().get(i).snrDb()).isCloseTo(-Decibels.of(noise), within(1e-3));
        }
    }

    @Test
    void givesTheSlotOnTheGrid() {
        Lightpath.Details details = groomed(LINE.withParameter("flexGrid", true))
                .lightpaths()
                .get(0)
                .details();

        assertThat(List.of(details.gridN(), details.gridM())).containsExactly(72, 3);
    }

    @Test
    void completesABarePlanAndKeepsItsRevision() {
        Plan whole = groomed(LINE).withRevision(7L);
        Plan bare = new Plan(
                7L,
                null,
                null,
                Power.of(0, 0, 0),
                null,
                null,
                null,
                whole.lightpaths(),
                whole.flows(),
                List.of(),
                List.of(),
                null);

        assertThat(Plans.complete(LINE, bare)).isEqualTo(whole);
    }

    @Test
    void refusesToCompleteAPlanOfAnotherNetwork() {
        assertThatThrownBy(() -> Plans.complete(Sketch.scenario("a-b 160", "a>b 100"), groomed(LINE)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("lightpath bc: unknown link \"b-c\"")
                .hasMessageContaining("demand a>c: is in the plan, but not in the scenario");
    }
}
