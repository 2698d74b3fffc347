package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PlannerPropertiesTest {
    @Tag("slow")
    @Property(tries = 120, seed = "1")
    void plansOfManyMoreNetworks(@ForAll long seed) {
        everyPlanIsValidAndEnergyIsNeverTheWorst(seed);
    }

    @Property(tries = 30, seed = "11")
    void everyPlanIsValidAndEnergyIsNeverTheWorst(@ForAll long seed) {
        Scenario scenario = new RandomNetworks(seed).awkward();
        Scenario unranked = Networks.withEveryDemand(scenario, demand -> demand.withPriority(0));
        Plan energy = Networks.plan(unranked, Strategy.ENERGY);

        assertThat(energy.bounds().totalW()).isLessThanOrEqualTo(energy.power().totalW() + 0.01);
        for (Strategy strategy : List.of(Strategy.SHORTEST, Strategy.PAPER)) {
            Plan baseline = Networks.plan(unranked, strategy);
            assertThat(energy.blockedGbps()).isLessThanOrEqualTo(baseline.blockedGbps() + 1e-3);
            if (baseline.blockedGbps() <= energy.blockedGbps() + 1e-6) {
                assertThat(energy.power().totalW())
                        .isLessThanOrEqualTo(baseline.power().totalW() + 0.01);
            }
        }
    }

    @Tag("slow")
    @Property(tries = 100, seed = "2")
    void replansOfManyMoreNetworks(@ForAll long seed) {
        everyReplanIsValidAndBlockedTrafficHasAPlace(seed);
    }

    @Property(tries = 20, seed = "12")
    void everyReplanIsValidAndBlockedTrafficHasAPlace(@ForAll long seed) {
        RandomNetworks random = new RandomNetworks(seed);
        Scenario scenario = random.awkward();
        Plan plan = Networks.plan(scenario, List.of(Strategy.values()).get(Math.floorMod(seed, 3)));
        for (int step = 0; step < 3; step++) {
            scenario = random.later(scenario);
            plan = Networks.checked(
                    scenario, PlanOptions.defaults().withEffort(Effort.FAST).withPrevious(plan));
            assertThat(plan.change()).isNotNull();
            assertThat(plan.blocked())
                    .allMatch(blocked -> blocked.cause() != null && (blocked.link() != null || blocked.node() != null));
        }
    }

    @Property(tries = 4, seed = "3")
    void threadsDoNotChangeThePlan(@ForAll long seed) {
        Scenario scenario = new RandomNetworks(seed).mesh(7, 60);
        PlanOptions options = PlanOptions.defaults().withEffort(Effort.FAST).withSeed(seed);

        assertThat(Networks.checked(scenario, options.withThreads(5)))
                .isEqualTo(Networks.checked(scenario, options.withThreads(1)));
    }
}
