package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.survive.Survival;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurvivalTest {
    private static final List<Link> TRIANGLE_WITH_SPUR = links("a-b 100", "a-c 200", "c-b 200", "b-d 100");

    @Test
    void aCutIsRestoredWhereThereIsAWayRoundAndLostWhereNot() {
        List<Survival.Cut> cuts = cuts(scenario(TRIANGLE_WITH_SPUR, demands("a>d 100")));

        assertThat(cuts).extracting(Survival.Cut::hitGbps).containsExactly(100.0, 0.0, 0.0, 100.0);
        assertThat(cuts).extracting(Survival.Cut::restoredGbps).containsExactly(100.0, 0.0, 0.0, 0.0);
        assertThat(cuts).extracting(Survival.Cut::lostGbps).containsExactly(0.0, 0.0, 0.0, 100.0);
        assertThat(cuts.get(0).fibresWoken()).containsExactly("a>c", "c>b");
    }

    @Test
    void protectedTrafficIsNotLostEvenIfItCannotBeProtectedAgain() {
        List<Survival.Cut> cuts = cuts(
                scenario(TRIANGLE_WITH_SPUR, List.of(Demand.of("a", "b", 100).withProtection(Protection.LINK))));

        assertThat(cuts).allMatch(cut -> cut.lostGbps() == 0 && cut.protectedGbps() == cut.hitGbps());
        assertThat(cuts).extracting(Survival.Cut::unprotectedGbps).containsExactly(100.0, 100.0, 100.0, 0.0);
    }

    private static List<Survival.Cut> cuts(Scenario scenario) {
        return Survival.of(scenario, plan(scenario, Strategy.ENERGY), PlanOptions.defaults(), Monitor.NONE);
    }
}
