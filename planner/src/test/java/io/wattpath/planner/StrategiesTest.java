package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.flowOf;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.routes;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaRunner;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class StrategiesTest {
    /** The line of the paper's grooming example, whose four scenarios have an MSPL of 4500, 3000, 3500 and 2000 km. */
    private static final List<Link> PAPER_LINE = links("1-2 1500", "2-3 2000", "3-4 1000");

    @Test
    void paperGroomsOnToTheScenarioWithRoomAndTheLeastMspl() {
        Plan plan = plan(
                scenario(PAPER_LINE, demands("1>4 200", "1>2 400", "1>3 200", "2>3 200", "2>4 200", "3>4 200")),
                Strategy.PAPER);

        assertThat(routes(plan, flowOf(plan, "1>4").lightpaths())).containsExactly("1-2-3", "3-4");
    }

    @Test
    void paperGroomsHopByHopOnceEveryHopHasRoom() {
        Plan plan = plan(
                scenario(PAPER_LINE, demands("1>4 200", "1>2 200", "1>3 200", "2>3 200", "2>4 200", "3>4 200")),
                Strategy.PAPER);

        assertThat(routes(plan, flowOf(plan, "1>4").lightpaths())).containsExactly("1-2", "2-3", "3-4");
    }

    @Test
    void paperFillsWholeTranspondersFirstAndOrdersByRateTimesLength() {
        Plan plan = plan(scenario(links("a-b 100", "b-c 900"), demands("a>b 850", "a>c 380")), Strategy.PAPER);

        assertThat(plan.lightpaths().stream()
                        .sorted(Comparator.comparingDouble(Lightpath::centerThz))
                        .map(Lightpath::gbps))
                .containsExactly(380.0, 400.0, 400.0, 50.0);
    }

    @Test
    void shortestNeverGroomsAndSavesNothing() {
        Plan plan = plan(
                scenario(links("a-b 100", "b-c 100", "a-c 250"), demands("a>b 5", "b>c 5", "a>c 5")),
                Strategy.SHORTEST);

        assertThat(routes(plan, flowOf(plan, "a>c").lightpaths())).containsExactly("a-b-c");
        assertThat(plan.saving().saved().totalW()).isZero();
    }

    @Test
    void energyGroomsOnlyWhatIsCheaperToSwitchThanToLight() {
        List<Link> line = links("a-b 100", "b-c 100");
        Plan small = plan(scenario(line, demands("a>b 100", "b>c 100", "a>c 10")), Strategy.ENERGY);
        Plan large = plan(scenario(line, demands("a>b 100", "b>c 100", "a>c 100")), Strategy.ENERGY);

        assertThat(routes(small, flowOf(small, "a>c").lightpaths())).containsExactly("a-b", "b-c");
        assertThat(routes(large, flowOf(large, "a>c").lightpaths())).containsExactly("a-b-c");
    }

    @Test
    void energyDarkensFibresUntilTheStretchCapStopsIt() {
        Scenario triangle = scenario(
                links("a-b 300", "b-c 300", "a-c 300"),
                demands("a>b 100", "b>a 100", "b>c 100", "c>b 100", "a>c 100", "c>a 100"));
        Plan ring = plan(triangle, Strategy.ENERGY);
        Plan capped = plan(triangle.withParameter("maxStretch", 1.5), Strategy.ENERGY);

        assertThat(ring.statistics().litFibres()).isEqualTo(3);
        assertThat(ring.statistics().worstStretch()).isEqualTo(2);
        assertThat(ring.saving().saved().amplifiersW()).isEqualTo(3 * 4 * 12);
        assertThat(ring.saving().shortest().totalW())
                .isCloseTo(plan(triangle, Strategy.SHORTEST).power().totalW(), within(0.01));
        assertThat(capped.statistics().litFibres()).isEqualTo(6);
    }

    @Test
    void energySplitsADemandEvenlyOverItsTransponders() {
        Plan plan = plan(scenario(links("a-b 100"), demands("a>b 500")), Strategy.ENERGY);

        assertThat(plan.lightpaths()).extracting(Lightpath::gbps).containsExactly(250.0, 250.0);
    }

    @Test
    void energyLeavesTheShortestPathToCarryWhatDoesNotFitOnIt() {
        Scenario scenario = scenario(links("a-b 100", "a-c 200", "c-b 200"), demands("a>b 2400"))
                .withParameter("bandGhz", 200);

        assertThat(plan(scenario, Strategy.SHORTEST).blockedGbps()).isPositive();
        assertThat(plan(scenario, Strategy.ENERGY).blocked()).isEmpty();
    }

    @Test
    void aCancelledPlanStops() {
        Monitor cancelled = new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };

        assertThatThrownBy(
                        () -> new Planner().plan(new RandomNetworks(1).mesh(8, 50), PlanOptions.defaults(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void solvesThatEndInNumericalFailureAreCountedInThePlan() {
        Scenario scenario = scenario(links("a-b 500"), demands("a>b 300"));
        PlanOptions shortest = PlanOptions.defaults().withStrategy(Strategy.SHORTEST);
        TpaRunner failingTwice = (jobs, monitor) -> new LocalTpa(1)
                .solve(jobs, monitor).stream()
                        .map(result -> new TpaResult(result.settings(), result.failures(), new TpaResult.Work(3, 9, 2)))
                        .toList();

        assertThat(new Planner(failingTwice).plan(scenario, shortest).origin().failedSolves())
                .isEqualTo(2);
        assertThat(new Planner().plan(scenario, shortest).origin().failedSolves())
                .isNull();
    }

    @Test
    void aPlanThatFailsTheExactCheckIsWithheld() {
        TpaRunner tooFaint = (jobs, monitor) -> new LocalTpa(1)
                .solve(jobs, monitor).stream()
                        .map(result -> new TpaResult(
                                result.settings().stream()
                                        .map(setting -> new TpaResult.Setting(
                                                setting.id(),
                                                setting.mode(),
                                                setting.subcarriers(),
                                                setting.centerThz(),
                                                -45))
                                        .toList(),
                                result.failures(),
                                result.work()))
                        .toList();

        assertThatThrownBy(() -> new Planner(tooFaint)
                        .plan(scenario(links("a-b 500"), demands("a>b 300")), PlanOptions.defaults()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("SNR");
    }
}
