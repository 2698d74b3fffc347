package io.wattpath.planner;

import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.FirstSecond;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoutersPropertiesTest {
    private static final PlanOptions FAST = PlanOptions.defaults().withEffort(Effort.FAST);

    @Test
    void everyPlanAndReplanOfAnAwkwardNetworkIsValid() {
        for (int seed = 0; seed < Integer.getInteger("cases", 40); seed++) {
            RandomNetworks random = new RandomNetworks(seed);
            Scenario scenario = RandomRouters.on(
                    seed % 3 == 0 ? random.withRequiredRoutes(random.awkward()) : random.awkward(), seed);
            Plan plan = Networks.checked(scenario, FAST);
            for (int step = 0; step < 2; step++) {
                scenario = random.later(scenario).withParameters(scenario.parameters());
                plan = Networks.checked(scenario, FAST.withPrevious(plan).withAfresh(step == 1 && seed % 4 == 0));

                assertThat(plan.blocked()).as("seed %d", seed).allMatch(part -> part.cause() != null);
            }
        }
    }

    @Test
    void aBackboneLosesNothingInAnyCutAndDrawsLessThanHopByHop() {
        for (int seed : new int[] {0, 3, 4, 5}) {
            Scenario scenario = RandomRouters.on(RandomRouters.backbone(seed, 7), seed);
            Plan plan = Networks.checked(scenario, FAST);
            FirstSecond routers = FirstSecond.of(scenario, plan);

            assertThat(plan.blockedGbps() + plan.unprotectedGbps()).isZero();
            assertThat(IntStream.range(1, routers.outages().count()))
                    .allMatch(cut -> routers.lostGbps(cut) == 0)
                    .anyMatch(cut -> routers.severedGbps(cut) == 420);
            assertThat(routers.worst().orElseThrow().fullest().utilisation())
                    .isLessThan(scenario.parameters().maxUtilisationAfterCut() + 1e-5);
            assertThat(plan.saving().baseline()).isEqualTo("hop-by-hop");
            assertThat(plan.saving().percent()).isPositive();
        }
    }

    @Test
    void aChangeLightsAllBeforeItShutsAnythingAndRestoresRoomAfterACut() {
        for (int seed : new int[] {0, 3, 4, 5}) {
            Scenario scenario = RandomRouters.on(RandomRouters.backbone(seed, 7), seed)
                    .withParameter("transceiverWakeSeconds", 180);
            Plan lit = Networks.checked(scenario, FAST);
            SplittableRandom random = new SplittableRandom(seed);
            Plan next = Networks.checked(
                    Networks.withEveryDemand(
                            scenario, demand -> demand.withGbps(demand.gbps() * random.nextDouble(0.2, 2))),
                    FAST.withPrevious(lit).withAfresh(seed > 3));
            Plan repaired = Networks.checked(
                    scenario.withLinkChanges(List.of(new LinkChange("l4", true))), FAST.withPrevious(lit));
            assertStopsNothingEarly(lit, repaired);
            List<Change.Step> steps = next.change().steps();
            List<Change.Action> actions =
                    steps.stream().map(Change.Step::action).toList();

            assertThat(actions)
                    .as("seed %d", seed)
                    .contains(Change.Action.SET_UP, Change.Action.TEAR_DOWN)
                    .doesNotContain(Change.Action.RETUNE);
            assertThat(actions.lastIndexOf(Change.Action.SET_UP)).isLessThan(actions.indexOf(Change.Action.TEAR_DOWN));
            assertThat(steps)
                    .noneMatch(Change.Step::interrupts)
                    .filteredOn(step -> step.action() == Change.Action.TEAR_DOWN)
                    .allMatch(step -> step.startSeconds() >= 180);
            assertThat(actions.contains(Change.Action.MOVE_FLOW))
                    .isNotEqualTo(scenario.parameters().igp());
            assertThat(next.unprotectedGbps() + repaired.unprotectedGbps() + repaired.blockedGbps())
                    .isZero();
        }
    }

    /** After a cut of l4, no lightpath that still works is shut until every set-up and the switch-over are done. */
    private static void assertStopsNothingEarly(Plan lit, Plan repaired) {
        Set<String> working = lit.lightpaths().stream()
                .filter(each -> !each.links().contains("l4"))
                .map(Lightpath::id)
                .collect(Collectors.toSet());
        List<Change.Step> steps = repaired.change().steps();
        Predicate<Change.Step> stops = step -> working.contains(step.subject())
                && (step.action() == Change.Action.TEAR_DOWN || step.action() == Change.Action.RETUNE);

        assertThat(steps).anyMatch(step -> step.action() == Change.Action.SWITCH_OVER);
        assertThat(steps.stream().dropWhile(stops.negate()))
                .extracting(Change.Step::action)
                .isSubsetOf(Change.Action.TEAR_DOWN, Change.Action.TRIM_POWER);
    }

    @Test
    void aLimitOnChangesHoldsAndKeepsTheRoom() {
        for (String routing : List.of("igp", "engineered")) {
            Scenario scenario = RandomRouters.backbone(1, 6).withParameter("protection", "reroute");
            Plan lit = Networks.plan(scenario.withParameter("ipRouting", "igp"), Strategy.SHORTEST);
            Scenario lighter = scenario.withParameter("ipRouting", routing).scaledTo(0.6 * scenario.totalGbps());
            Plan plan = Networks.checked(lighter, FAST.withPrevious(lit).withMaxChanges(6));

            assertThat(plan.change().touched()).isBetween(2, 6);
            assertThat(plan.unprotectedGbps()).isZero();
            assertThat(plan.power().transpondersW()).isLessThan(lit.power().transpondersW());
        }
    }

    @Test
    void threadsDoNotChangeThePlan() {
        for (int seed : new int[] {0, 3}) {
            Scenario scenario = RandomRouters.on(RandomRouters.backbone(seed, 6), seed);

            assertThat(Networks.checked(scenario, FAST.withThreads(3)))
                    .isEqualTo(Networks.checked(scenario, FAST.withThreads(1)));
        }
    }

    @Test
    void aCapOnUtilisationHoldsInEveryStrategy() {
        for (int seed = 0; seed < Integer.getInteger("cases", 12); seed++) {
            Scenario scenario = new RandomNetworks(seed).awkward().withParameter("maxUtilisation", 0.6);

            assertThat(Networks.plan(scenario, List.of(Strategy.values()).get(seed % 3))
                            .lightpaths())
                    .allMatch(each -> each.gbps() <= 0.6 * each.details().capacityGbps() + 1e-3);
        }
    }
}
