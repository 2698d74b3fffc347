package io.wattpath.operations.survive;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.replan;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.operations.survive.Survival.Cut;
import io.wattpath.planner.Effort;
import io.wattpath.planner.Networks;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.RandomNetworks;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.AwakeFibre;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurvivalTest {
    private static final List<Link> TRIANGLE_WITH_SPUR = links("a-b 100", "a-c 200", "c-b 200", "b-d 100");
    private static final Scenario ONE_DEMAND = scenario(TRIANGLE_WITH_SPUR, demands("a>d 100"));

    @Test
    void trafficWaitsWhereTheWayRoundSleepsAndIsLostWhereThereIsNone() {
        List<Cut> cuts = cuts(ONE_DEMAND);

        assertThat(cuts).extracting(Cut::hitGbps).containsExactly(100.0, 0.0, 0.0, 100.0);
        assertThat(cuts).extracting(Cut::restoredGbps).containsOnly(0.0);
        assertThat(cuts).extracting(Cut::waitingGbps).containsExactly(100.0, 0.0, 0.0, 0.0);
        assertThat(cuts).extracting(Cut::lostGbps).containsExactly(0.0, 0.0, 0.0, 100.0);
        assertThat(cuts.get(0).fibresWoken()).containsExactly("a>c", "c>b");
    }

    @Test
    void aLongWayRoundThatIsAwakeIsTakenBeforeAShortOneThatSleeps() {
        List<Link> links = new ArrayList<>(links("a-b 100", "a-c 60", "c-b 60"));
        links("a-e 3000", "e-b 3000").forEach(link -> links.add(link.withAlwaysOn(true)));
        Scenario scenario = scenario(links, demands("a>b 400")).withParameter("amplifierW", 1);
        Cut cut = cuts(scenario, plan(scenario, Strategy.SHORTEST)).get(0);

        assertThat(cut.restoredGbps()).isEqualTo(400);
        assertThat(cut.fibresWoken()).isEmpty();
    }

    @Test
    void protectedTrafficIsNotLostEvenIfItCannotBeProtectedAgain() {
        List<Cut> cuts = cuts(
                scenario(TRIANGLE_WITH_SPUR, List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK))));

        assertThat(cuts).allMatch(cut -> cut.lostGbps() == 0 && cut.protectedGbps() == cut.hitGbps());
        assertThat(cuts).extracting(Cut::unprotectedGbps).containsExactly(100.0, 100.0, 100.0, 0.0);
    }

    @Test
    void aRiskGroupTakesAFlowAndItsBackupTogether() {
        Scenario scenario =
                scenario(TRIANGLE_WITH_SPUR, List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK)));
        for (String link : List.of("a-b", "a-c")) {
            scenario = withLink(scenario, link, each -> each.withRiskGroups(List.of("bridge")));
        }

        assertThat(cuts(scenario)).last().satisfies(cut -> {
            assertThat(cut.riskGroup()).isEqualTo("bridge");
            assertThat(cut.links()).containsExactly("a-b", "a-c");
            assertThat(List.of(cut.hitGbps(), cut.protectedGbps(), cut.lostGbps()))
                    .containsExactly(100.0, 0.0, 100.0);
        });
    }

    @Test
    void blockedTrafficCompetesWithWhatWasHitAsInTheRealReplan() {
        Scenario ring = scenario(
                        links("a-b 300", "b-c 800", "c-d 800", "d-a 800"), demands("b>d 400", "b>c 400", "d>c 400"))
                .withParameter("bandGhz", 70)
                .withParameter("transpondersPerNode", 2);
        Scenario urgent = ring.withDemands(List.of(
                Demand.of("b", "d", 400),
                Demand.of("b", "c", 400),
                Demand.of("d", "c", 400),
                Demand.of("a", "c", 100).withPriority(1)));
        Plan lit = plan(ring, Strategy.SHORTEST)
                .withBlocked(List.of(new Blocked("a>c", 100, "no transponder", null, null, null)));
        Outage outage = Outage.all(urgent).get(0);
        Cut real = Survival.between(urgent, lit, replan(outage.applyTo(urgent), lit), outage);

        assertThat(real.displacedGbps()).isPositive();
        assertThat(cuts(urgent, lit).get(0)).isEqualTo(real);
    }

    @Test
    void aPreviewGivesTheSameFourParts() {
        Plan lit = plan(ONE_DEMAND, Strategy.ENERGY);
        Outage outage = Outage.all(ONE_DEMAND).get(0);

        assertThat(Survival.between(ONE_DEMAND, lit, replan(outage.applyTo(ONE_DEMAND), lit), outage))
                .isEqualTo(cuts(ONE_DEMAND, lit).get(0));
    }

    @ParameterizedTest
    @EnumSource
    void surviveCutsKeepsTheWayRoundAwakeAndPaysForIt(Strategy strategy) {
        Scenario scenario = ONE_DEMAND.withParameter("surviveCuts", true);
        Plan plan = plan(scenario, strategy);

        assertThat(plan.awake()).containsExactly(new AwakeFibre("a-c", "a", "c"), new AwakeFibre("c-b", "c", "b"));
        assertThat(plan.power().amplifiersW()).isEqualTo((2 + 3 + 3 + 2) * 12);
        assertThat(cuts(scenario, plan)).extracting(Cut::restoredGbps).containsExactly(100.0, 0.0, 0.0, 0.0);
        assertThat(Objects.requireNonNull(replan(scenario, plan).change()).steps())
                .isEmpty();
    }

    @Test
    void theCheckRefusesAPlanThatLetsANeededFibreSleep() {
        assertThat(PlanCheck.check(ONE_DEMAND.withParameter("surviveCuts", true), plan(ONE_DEMAND, Strategy.ENERGY))
                        .faults())
                .singleElement()
                .asString()
                .contains("link a-b", "sleeping");
    }

    @Test
    void underSurviveCutsNoTrafficOfAMeshWaitsAndSomeFibresStillSleep() {
        for (int seed = 0; seed < Integer.getInteger("cases", 3); seed++) {
            Scenario scenario = new RandomNetworks(seed)
                    .mesh(7, 150)
                    .withParameter("surviveCuts", true)
                    .withParameter("bandGhz", 900);
            Plan plan = Networks.checked(scenario, PlanOptions.defaults());

            assertThat(cuts(scenario, plan)).as("seed %d", seed).allMatch(cut -> cut.waitingGbps() == 0);
            assertThat(plan.fibres()).anyMatch(fibre -> fibre.watts() == 0);
        }
    }

    @Test
    void underSurviveCutsNoTrafficWaitsWhateverTheRules() {
        PlanOptions fast = PlanOptions.defaults().withEffort(Effort.FAST);
        for (int seed = 1; seed <= Integer.getInteger("cases", 8); seed++) {
            RandomNetworks random = new RandomNetworks(seed);
            Scenario scenario = random.withRequiredRoutes(random.awkward()).withParameter("surviveCuts", true);

            assertThat(Survival.of(scenario, Networks.checked(scenario, fast), fast, Monitor.NONE))
                    .as("seed %d", seed)
                    .allMatch(cut -> cut.waitingGbps() == 0);
        }
    }

    private static List<Cut> cuts(Scenario scenario) {
        return cuts(scenario, plan(scenario, Strategy.ENERGY));
    }

    private static List<Cut> cuts(Scenario scenario, Plan plan) {
        List<Cut> cuts = Survival.of(scenario, plan, PlanOptions.defaults(), Monitor.NONE);
        assertThat(cuts)
                .allSatisfy(
                        cut -> assertThat(cut.protectedGbps() + cut.restoredGbps() + cut.waitingGbps() + cut.lostGbps())
                                .isCloseTo(cut.hitGbps(), within(1e-3)));
        return cuts;
    }
}
