package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.Searches;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.Jobs;
import io.wattpath.planner.tpa.Method;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaRunner;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A network that is just large enough for screened moves and crowded jobs. */
class LargeNetworkTest {
    private static final int SIDE = 9;

    private static Scenario grid() {
        SplittableRandom random = new SplittableRandom(1);
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            if (node % SIDE > 0) {
                links.add(Link.of("n" + (node - 1), "n" + node, random.nextInt(60, 240)));
            }
            if (node >= SIDE) {
                links.add(Link.of("n" + (node - SIDE), "n" + node, random.nextInt(60, 240)));
            }
        }
        Map<String, Demand> demands = new TreeMap<>();
        while (demands.size() < 640) {
            int from = random.nextInt(SIDE * SIDE);
            int to = (from + random.nextInt(1, SIDE * SIDE)) % (SIDE * SIDE);
            Demand demand = Demand.of("n" + from, "n" + to, random.nextInt(10, 160));
            demands.put(demand.id(), demand);
        }
        return Networks.scenario(links, List.copyOf(demands.values())).withParameter("bandGhz", 4800);
    }

    @Test
    void itsSearchHasTwoChainsThatScreenTheirMoves() {
        assertThat(Budget.normal(new RoutingProblem(grid())).chains()).isEqualTo(2);
        assertThat(Searches.screensMoves(grid())).isTrue();
    }

    @Test
    void itsPlanSavesOnAnyNumberOfThreadsAndSurvivesACut() {
        Scenario scenario = grid();
        PlanOptions fast = PlanOptions.defaults().withEffort(Effort.FAST);
        Set<Method> fresh = EnumSet.noneOf(Method.class);

        Plan plan = planNoting(fresh, scenario, fast.withThreads(2));

        assertThat(fresh).contains(Method.CROWDED);
        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.saving().percent()).isGreaterThan(15);
        assertThat(Networks.checked(scenario, fast.withThreads(1))).isEqualTo(plan);

        String link =
                plan.lightpaths().get(plan.lightpaths().size() / 2).links().get(0);
        Scenario cut = Networks.withLink(scenario, link, each -> each.withDown(true));
        Set<Method> afterTheCut = EnumSet.noneOf(Method.class);

        Plan repaired = planNoting(afterTheCut, cut, PlanOptions.defaults().withPrevious(plan));

        assertThat(afterTheCut).contains(Method.CROWDED_REPLAN);
        assertThat(repaired.blocked()).isEmpty();
    }

    /** A checked plan. The methods for its own jobs are noted, and not those for the baselines that it is set beside. */
    private static Plan planNoting(Set<Method> methods, Scenario scenario, PlanOptions options) {
        TpaRunner noting = (jobs, monitor) -> {
            jobs.stream()
                    .filter(TpaJob::maximiseMargin)
                    .flatMap(job -> Components.split(job).stream())
                    .forEach(part -> methods.add(Jobs.methodOf(part)));
            return new LocalTpa(options.threads()).solve(jobs, monitor);
        };
        Plan plan = new Planner(noting).plan(scenario, options);
        assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
        return plan;
    }
}
