package io.wattpath.planner;

import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlanWriter;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.EnergySearch;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.replan.LitPlan;
import io.wattpath.planner.rgo.replan.Replanning;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** The search in its checking mode, which recomputes watts, loads and spectrum after every move and every undo. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CheckedSearchTest {
    private static final Budget CHECKED = new Budget(1, 12_000, 1, 6_000, 6_000, true);

    @Tag("slow")
    @Property(tries = 60, seed = "4")
    void runningFiguresOfManyMoreNetworks(@ForAll long seed) {
        runningFiguresStayTrueInAFreshSearchAndInReplans(seed);
    }

    @Property(tries = 15, seed = "14")
    void runningFiguresStayTrueInAFreshSearchAndInReplans(@ForAll long seed) {
        RandomNetworks random = new RandomNetworks(seed);
        Scenario scenario = seed % 2 == 0 ? random.awkward() : random.withRequiredRoutes(random.awkward());
        Rounds rounds = new Rounds(new LocalTpa(1), Monitor.NONE);
        RoutingProblem problem = new RoutingProblem(scenario);
        Design design = rounds.best(new EnergySearch(problem, new ModeTable(problem), CHECKED, seed, 1, Monitor.NONE));
        for (int step = 0; step < 2; step++) {
            Plan plan = new PlanWriter(design).write(null);
            assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
            scenario = random.later(scenario);
            problem = new RoutingProblem(scenario);
            design = rounds.best(
                    new Replanning(new LitPlan(problem, plan), new ModeTable(problem), CHECKED, seed, Monitor.NONE));
        }
        assertThat(PlanCheck.check(scenario, new PlanWriter(design).write(null)).faults())
                .isEmpty();
    }
}
