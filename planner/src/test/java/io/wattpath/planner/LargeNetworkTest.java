package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    void itsPlanSavesOnAnyNumberOfThreadsAndSurvivesACut() {
        Scenario scenario = grid();
        PlanOptions fast = PlanOptions.defaults().withEffort(Effort.FAST);

        Plan plan = Networks.checked(scenario, fast.withThreads(2));

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.saving().percent()).isGreaterThan(15);
        assertThat(Networks.checked(scenario, fast.withThreads(1))).isEqualTo(plan);
        String link =
                plan.lightpaths().get(plan.lightpaths().size() / 2).links().get(0);
        assertThat(Networks.replan(Networks.withLink(scenario, link, each -> each.withDown(true)), plan)
                        .blocked())
                .isEmpty();
    }
}
