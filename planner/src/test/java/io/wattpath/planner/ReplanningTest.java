package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.replan;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withEveryDemand;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    private static final Scenario MESH = new RandomNetworks(7).mesh(7, 120);
    private static final Plan LIT = Networks.checked(MESH, PlanOptions.defaults());

    @Test
    void unchangedTrafficChangesNothing() {
        Plan plan = replan(MESH.withParameter("changeThresholdW", 1000), LIT);

        assertThat(plan.change().steps()).isEmpty();
        assertThat(plan.lightpaths()).isEqualTo(LIT.lightpaths());
    }

    @Test
    void lessTrafficOnlyResizes() {
        Plan plan = replan(
                withEveryDemand(MESH, demand -> demand.withGbps(0.95 * demand.gbps()))
                        .withParameter("changeThresholdW", 1000),
                LIT);

        assertThat(settings(LIT)).containsAll(settings(plan));
        assertThat(plan.change().resized()).isPositive();
        assertThat(plan.power().totalW()).isLessThan(LIT.power().totalW());
    }

    @Test
    void aLightpathGrowsInPlace() {
        Scenario line = scenario(links("a-b 200", "b-c 200"), demands("a>b 100", "a>c 100", "b>c 100"));
        Plan lit = plan(line, Strategy.ENERGY);
        Plan plan = replan(withEveryDemand(line, demand -> demand.withGbps(120)), lit);

        assertThat(settings(plan)).isEqualTo(settings(lit));
    }

    @Test
    void aCutMovesOnlyTheLightpathsOnIt() {
        String link = LIT.lightpaths().get(0).links().get(0);
        Plan plan = replan(MESH.withLinkChanges(List.of(new LinkChange(link, true))), LIT);

        assertThat(plan.blocked()).isEmpty();
        Set<String> kept = plan.lightpaths().stream().map(Lightpath::id).collect(Collectors.toSet());
        assertThat(settings(plan))
                .containsAll(LIT.lightpaths().stream()
                        .filter(lightpath -> !lightpath.links().contains(link) && kept.contains(lightpath.id()))
                        .map(ReplanningTest::setting)
                        .toList());
    }

    @Test
    void aCutWakesADarkFibre() {
        Scenario triangle = scenario(links("a-b 100", "a-c 200", "c-b 200"), demands("a>b 100"));
        Plan plan =
                replan(triangle.withLinkChanges(List.of(new LinkChange("a-b", true))), plan(triangle, Strategy.ENERGY));

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.change().fibresWoken()).isEqualTo(2);
    }

    @Test
    void aSetUpMustSaveTheThresholdAndAFibreTheHysteresis() {
        // Moving a>c on to the other two fibres costs one set-up and saves four amplifiers, 48 W.
        Scenario triangle = scenario(links("a-b 200", "b-c 200", "a-c 300"), demands("a>b 200", "b>c 200", "a>c 200"))
                .withParameter("fibreHysteresisW", 0);
        Plan lit = plan(triangle, Strategy.SHORTEST);

        assertThat(replan(triangle.withParameter("changeThresholdW", 40), lit)
                        .change()
                        .fibresDarkened())
                .isEqualTo(1);
        assertThat(replan(triangle.withParameter("changeThresholdW", 60), lit)
                        .change()
                        .steps())
                .isEmpty();
        assertThat(replan(triangle.withParameter("changeThresholdW", 40).withParameter("fibreHysteresisW", 20), lit)
                        .change()
                        .steps())
                .isEmpty();
    }

    @Test
    void anIdIsNeverUsedAgain() {
        Scenario line = scenario(links("a-b 100", "b-c 100"), demands("a>b 100", "b>c 100"));
        Plan without = replan(line.withTraffic(List.of(RateChange.of("b", "c", 0))), plan(line, Strategy.ENERGY));

        assertThat(replan(line, without).lightpaths()).extracting(Lightpath::id).containsExactly("lp-1", "lp-3");
    }

    @Test
    void afreshIgnoresWhatIsLit() {
        Plan plan = Networks.checked(
                MESH,
                PlanOptions.defaults()
                        .withPrevious(plan(MESH, Strategy.SHORTEST))
                        .withAfresh(true));

        assertThat(plan.power()).isEqualTo(LIT.power());
        assertThat(plan.change().setUp()).isPositive();
    }

    @Test
    void urgentTrafficDisplacesTheRestFromAFullLink() {
        Scenario full =
                scenario(links("a-b 100", "b-c 100"), demands("a>c 1200")).withParameter("bandGhz", 160);
        Plan plan = replan(
                full.withDemands(List.of(
                        Demand.of("a", "c", 1200), Demand.of("b", "c", 400).withPriority(1))),
                plan(full, Strategy.ENERGY));

        assertThat(plan.blocked()).extracting(Blocked::demand).containsExactly("a>c");
    }

    private static List<List<Object>> settings(Plan plan) {
        return plan.lightpaths().stream().map(ReplanningTest::setting).toList();
    }

    private static List<Object> setting(Lightpath lightpath) {
        return List.of(lightpath.id(), lightpath.links(), lightpath.centerThz(), lightpath.modeName());
    }
}
