package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Savings are stated only at equal traffic, and changes are counted in full. */
class SavingTest {
    private static final PlanOptions FAST =
            PlanOptions.defaults().withEffort(Effort.FAST).withThreads(1);
    private static final Scenario TRIANGLE = new Scenario(
            "triangle",
            Stream.of("A", "B", "C").map(Node::of).toList(),
            List.of(Link.of("A", "B", 50), Link.of("B", "C", 50), Link.of("A", "C", 150)),
            List.of(Demand.of("A", "B", 100), Demand.of("B", "C", 100), Demand.of("A", "C", 100)),
            Parameters.DEFAULTS
                    .with("groomingPjPerBit", 10)
                    .with("catalogue", List.of(new CatalogueMode("400G", 400, 60, 75, 15, 25))));

    @Test
    void bothBaselinesAreGivenWithAmplifiersOnAndSleepApart() {
        Saving saving = new Planner().plan(TRIANGLE, FAST).saving();

        Saving.Comparison shortest = saving.amplifiersOn().get(0);
        assertThat(shortest.baselineW()).isEqualTo(3 * 25 + 8 * 12);
        assertThat(shortest.savedW()).isEqualTo(25 - 2);
        assertThat(shortest.percent()).isCloseTo(100 * 23 / 171.0, within(1e-3));
        assertThat(shortest.changeablePercent()).isCloseTo(100 * 23 / 75.0, within(1e-3));
        assertThat(saving.amplifiersOn().get(1).baseline()).isEqualTo("hop-by-hop");
        assertThat(saving.amplifiersOn().get(1).savedW()).isZero();
        assertThat(saving.sleepW()).isEqualTo(6 * 12);
    }

    @Test
    void aReplanClaimsNothingAgainstABaselineThatIgnoresTheCap() {
        Scenario capped =
                TRIANGLE.withDemands(List.of(Demand.of("A", "B", 4000))).withParameter("transpondersPerNode", 2);
        Plan first = new Planner().plan(capped, FAST);

        Plan next = new Planner().plan(capped.scaledTo(4400), FAST.withPrevious(first));

        assertThat(next.blockedGbps()).isEqualTo(3600);
        assertThat(next.saving().percent()).isZero();
    }

    @Test
    void aBaselineThatBlocksWhatThePlanCarriesGetsNoPercentage() {
        Scenario narrow =
                TRIANGLE.withDemands(List.of(Demand.of("A", "B", 800))).withParameter("bandGhz", 80);

        Plan plan = new Planner().plan(narrow, FAST);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.saving().comparable()).isFalse();
        assertThat(plan.saving().amplifiersOn()).allSatisfy(each -> {
            assertThat(each.percent()).isNull();
            assertThat(each.unservedGbps()).isEqualTo(400);
        });
    }

    @Test
    void aLightpathIsNarrowedOnlyWhereThatPays() {
        Scenario ofdm = TRIANGLE.withDemands(List.of(Demand.of("A", "B", 300))).withParameters(Parameters.DEFAULTS);
        Plan first = new Planner().plan(ofdm, FAST);

        assertThat(new Planner()
                        .plan(ofdm.scaledTo(295), FAST.withPrevious(first))
                        .change()
                        .touched())
                .isZero();
        Change halved =
                new Planner().plan(ofdm.scaledTo(150), FAST.withPrevious(first)).change();
        assertThat(halved.resized()).isEqualTo(1);
        assertThat(halved.touched()).isEqualTo(1);
    }
}
