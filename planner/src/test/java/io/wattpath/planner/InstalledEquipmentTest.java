package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pinned lightpaths, a node's own transceivers, standby, and amplifiers that stay on. */
class InstalledEquipmentTest {
    private static final PlanOptions FAST =
            PlanOptions.defaults().withEffort(Effort.FAST).withThreads(1);
    private static final Scenario SQUARE = new Scenario(
            "square",
            Stream.of("A", "B", "C", "D").map(Node::of).toList(),
            List.of(Link.of("A", "B", 100), Link.of("B", "C", 100), Link.of("C", "D", 150), Link.of("D", "A", 150)),
            List.of(Demand.of("A", "B", 100), Demand.of("A", "C", 50), Demand.of("B", "C", 100)),
            Parameters.DEFAULTS
                    .with("groomingPjPerBit", 10)
                    .with("marginDb", 1)
                    .with("catalogue", List.of(new CatalogueMode("400G", 400, 60, 75, 15, 25))));

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void everyStrategyHoldsPinnedLightpathsAndFillsThem(Strategy strategy) {
        Scenario scenario =
                SQUARE.withPinned(List.of(pin("used", "A", "B", "A-B", 192.6), pin("lp-7", "C", "D", "C-D", 192.6)));

        Plan plan = new Planner().plan(scenario, FAST.withStrategy(strategy));

        assertThat(plan.blocked()).isEmpty();
        assertThat(lightpath(plan, "used").gbps()).isGreaterThanOrEqualTo(100);
        assertThat(lightpath(plan, "used").launchDbm()).isEqualTo(-2.5);
        assertThat(lightpath(plan, "lp-7").gbps()).isZero();
        assertThat(plan.lightpaths())
                .filteredOn(each -> each.links().equals(List.of("A-B")))
                .hasSize(1);
    }

    @Test
    void aChainOfPinnedLightpathsSparesNewOnes() {
        Scenario scenario = SQUARE.withDemands(List.of(Demand.of("A", "C", 50)))
                .withPinned(List.of(pin("x", "A", "D", "D-A", 193), pin("y", "D", "C", "C-D", 193.4)));

        assertThat(new Planner().plan(scenario, FAST).flows())
                .singleElement()
                .satisfies(flow -> assertThat(flow.lightpaths()).containsExactly("x", "y"));
    }

    @Test
    void aCutTakesAPinnedLightpathDownUntilTheRepair() {
        Scenario scenario = SQUARE.withPinned(List.of(pin("x", "A", "B", "A-B", 193)));
        Plan before = new Planner().plan(scenario, FAST);

        Plan cut = new Planner()
                .plan(scenario.withLinkChanges(List.of(new LinkChange("A-B", true))), FAST.withPrevious(before));
        Plan repaired = new Planner().plan(scenario, FAST.withPrevious(cut));

        assertThat(cut.blocked()).isEmpty();
        assertThat(cut.lightpaths()).noneMatch(each -> each.id().equals("x"));
        assertThat(lightpath(repaired, "x").centerThz()).isEqualTo(193);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void halfOfAPlanPinnedSurvivesOtherTraffic(int seed) {
        Random random = new Random(seed);
        List<Demand> demands = new ArrayList<>();
        for (Node from : SQUARE.nodes()) {
            SQUARE.nodes().stream()
                    .filter(to -> !to.equals(from))
                    .forEach(to -> demands.add(Demand.of(from.id(), to.id(), 1 + random.nextInt(600))));
        }
        Scenario free = SQUARE.withDemands(demands)
                .withParameter("duplex", seed % 2 == 0)
                .withParameter("catalogue", seed % 3 == 0 ? SQUARE.parameters().catalogue() : null);
        Plan lit = new Planner().plan(free, FAST);
        Scenario pinned = free.withPinned(lit.lightpaths().stream()
                .filter(each -> Math.round(each.centerThz() * 1e3 / 25) % 2 != 0)
                .map(each -> new PinnedLightpath(
                        each.id(),
                        each.route(),
                        each.links(),
                        each.mode(),
                        each.modulation(),
                        each.codeRate(),
                        each.subcarriers(),
                        each.centerThz(),
                        each.launchDbm()))
                .toList());
        assertThat(pinned.pinned()).isNotEmpty();

        for (double factor : new double[] {0.3, 1.4}) {
            Scenario scaled = pinned.scaledTo(factor * pinned.totalGbps());
            for (PlanOptions options : List.of(FAST, FAST.withPrevious(lit), FAST.withStrategy(Strategy.PAPER))) {
                Plan plan = new Planner().plan(scaled, options);
                assertThat(plan.blocked()).isEmpty();
                pinned.pinned()
                        .forEach(each -> assertThat(lightpath(plan, each.id()).launchDbm())
                                .isEqualTo(each.launchDbm()));
            }
        }
    }

    @Test
    void theCheckMissesNoPinnedLightpath() {
        Plan plan = new Planner().plan(SQUARE.withPinned(List.of(pin("x", "A", "B", "A-B", 193))), FAST);

        assertThat(PlanCheck.check(
                                SQUARE.withPinned(
                                        List.of(pin("x", "A", "B", "A-B", 193.1), pin("y", "C", "D", "C-D", 193))),
                                plan)
                        .faults())
                .containsExactly(
                        "lightpath x: is pinned, but the plan changes its route, mode, width, centre or power",
                        "lightpath y: is pinned, but the plan does not have it");
    }

    @Test
    void pinnedLightpathsThatCollideAreBadInput() {
        Scenario scenario =
                SQUARE.withPinned(List.of(pin("x", "A", "B", "A-B", 193), pin("y", "A", "B", "A-B", 193.05)));

        assertThatThrownBy(() -> new Planner().plan(scenario, FAST))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("pinned: lightpath y: is 25 GHz too close to x");
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aNodesTransceiversStandOverTheCapAndDrawStandby(Strategy strategy) {
        Scenario scenario = SQUARE.withNodes(List.of(
                        Node.of("A").withTransceivers(2),
                        Node.of("B"),
                        Node.of("C").withTransceivers(5),
                        Node.of("D").withTransceivers(0)))
                .withDemands(List.of(Demand.of("A", "C", 1000)))
                .withParameter("transpondersPerNode", 1)
                .withParameter("standbyW", 3);

        Plan plan = new Planner().plan(scenario, FAST.withStrategy(strategy));

        assertThat(plan.blockedGbps()).isEqualTo(200);
        assertThat(plan.blocked().get(0).reason()).contains("A has none of its 2 transceivers left");
        assertThat(plan.power().transpondersW()).isEqualTo(2 * 25 + 3 * 3);
    }

    @Test
    void amplifiersThatMayNotSleepAllDraw() {
        Plan plan = new Planner().plan(SQUARE.withParameter("amplifierSleep", false), FAST);

        assertThat(plan.power().amplifiersW()).isEqualTo(8 * 2 * 12);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theBestWattsSoFarIncludeWhatIsAlwaysDrawn(boolean amplifierSleep) {
        Scenario scenario = SQUARE.withParameter("amplifierSleep", amplifierSleep)
                .withPinned(List.of(pin("used", "A", "B", "A-B", 192.6), pin("idle", "C", "D", "C-D", 192.6)));
        List<Double> reportedW = new ArrayList<>();

        Plan plan = new Planner().plan(scenario, FAST, new Monitor() {
            @Override
            public void bestSoFar(double watts) {
                reportedW.add(watts);
            }
        });

        assertThat(reportedW.get(reportedW.size() - 1)).isCloseTo(plan.power().totalW(), withinPercentage(2));
    }

    private static PinnedLightpath pin(String id, String from, String to, String link, double centerThz) {
        return new PinnedLightpath(id, List.of(from, to), List.of(link), "400G", null, null, null, centerThz, -2.5);
    }

    private static Lightpath lightpath(Plan plan, String id) {
        return plan.lightpaths().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
