package io.wattpath.planner;

import static io.wattpath.planner.Networks.flowOf;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.replan;
import static io.wattpath.planner.Networks.routes;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A cut never takes down protected traffic. */
class UnprotectedTrafficTest {
    private static final Scenario RING = scenario(
            links("a-b 100", "b-c 100", "c-d 150", "d-a 150"),
            List.of(
                    Demand.of("a", "c", 100).withProtection(Protection.LINK),
                    Demand.of("d", "c", 300),
                    Demand.of("b", "d", 40)));

    @Test
    void itStaysOnItsSurvivingLightpathsThroughReplansAndAnOptimise() {
        Plan whole = plan(RING, Strategy.ENERGY);
        for (String link : List.of("a-b", "c-d")) {
            Flow before = flowOf(whole, "a>c");
            List<String> survivor = takes(whole, before.lightpaths(), link) ? before.backup() : before.lightpaths();
            Scenario cut = down(RING, link);
            Plan after = replan(cut, whole);
            Plan later = replan(cut.withTraffic(List.of(new RateChange(null, "d", "c", 900))), after);
            Plan optimised = Networks.checked(
                    cut, PlanOptions.defaults().withPrevious(after).withAfresh(true));

            for (Plan plan : List.of(after, later, optimised)) {
                assertThat(plan.blocked()).isEmpty();
                assertThat(flowOf(plan, "a>c").unprotected()).contains(link);
                assertThat(settings(plan, flowOf(plan, "a>c").lightpaths())).isEqualTo(settings(whole, survivor));
                assertThat(Objects.requireNonNull(plan.statistics()).unprotectedGbps())
                        .isEqualTo(100);
            }
        }
    }

    @Test
    void aRepairProtectsItAgainBesideTheLightpathsThatCarryIt() {
        Plan cut = replan(down(RING, "a-b"), plan(RING, Strategy.ENERGY));
        Plan repaired = replan(RING, cut);

        assertThat(repaired.unprotectedGbps()).isZero();
        assertThat(flowOf(repaired, "a>c").backup()).isNotEmpty();
        assertThat(flowOf(repaired, "a>c").ridden())
                .containsAll(flowOf(cut, "a>c").lightpaths());
    }

    @Test
    void aThirdRouteBecomesItsBackupAtOnce() {
        Scenario theta = scenario(
                links("a-b 100", "a-c 100", "c-b 100", "a-d 300", "d-b 300"),
                List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK)));
        Plan whole = plan(theta, Strategy.SHORTEST);
        Plan cut = replan(down(theta, "a-b"), whole);

        assertThat(flowOf(cut, "a>b").lightpaths())
                .isEqualTo(flowOf(whole, "a>b").backup());
        assertThat(routes(cut, flowOf(cut, "a>b").backup())).containsExactly("a-d-b");
    }

    @Test
    void aBackupTakesOverEvenIfItIsPastTheStretchCap() {
        Scenario scenario = scenario(
                        links("a-b 100", "a-c 60", "c-b 60", "a-d 300", "d-b 300"),
                        List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK)))
                .withParameter("maxStretch", 1.1);
        Plan whole = plan(down(down(scenario, "a-c"), "c-b"), Strategy.ENERGY);
        Plan cut = replan(down(scenario, "a-b"), whole);

        assertThat(cut.blocked()).isEmpty();
        assertThat(flowOf(cut, "a>b").ridden()).containsAll(flowOf(whole, "a>b").backup());
    }

    @ParameterizedTest
    @EnumSource
    void aFreshPlanCarriesItTooButNotADemandThatNeverHasAPair(Strategy strategy) {
        assertThat(plan(down(RING, "a-b"), strategy).unprotectedGbps()).isEqualTo(100);

        Scenario spur = down(
                scenario(
                        links("a-b 100", "x-y 100"),
                        List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK))),
                "x-y");
        assertThat(plan(spur, strategy).blocked())
                .extracting(Blocked::cause)
                .containsExactly(Blocked.Cause.NO_DISJOINT_ROUTE);
    }

    private static Scenario down(Scenario scenario, String link) {
        return scenario.withLinkChanges(List.of(new LinkChange(link, true)));
    }

    private static boolean takes(Plan plan, List<String> chain, String link) {
        return plan.lightpaths().stream()
                .anyMatch(path -> chain.contains(path.id()) && path.links().contains(link));
    }

    private static List<String> settings(Plan plan, List<String> chain) {
        return plan.lightpaths().stream()
                .filter(path -> chain.contains(path.id()))
                .map(path -> path.id() + " " + path.links() + " " + path.modeName() + " " + path.centerThz())
                .toList();
    }
}
