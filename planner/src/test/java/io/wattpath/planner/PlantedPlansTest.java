package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Traffic that is known to fit is carried. {@code -Dplanted=N} tries more cases, and {@code -Dplanted.first=N} others. */
class PlantedPlansTest {
    @Test
    void everyPlantedScenarioIsCarriedWholeAndNoneIsProvenNotToFit() {
        assertCarried(Integer.getInteger("planted.first", 0), Integer.getInteger("planted", 40));
    }

    @Tag("slow")
    @Test
    void soAreTheRestOfThe400ThatTheManualCounts() {
        assertCarried(40, 360);
    }

    private static void assertCarried(int first, int cases) {
        List<String> missed = new ArrayList<>();
        for (int seed = first; seed < first + cases; seed++) {
            PlantedPlans.Planted planted = PlantedPlans.of(seed);
            assertThat(PlanCheck.check(planted.scenario(), planted.plan()).faults())
                    .as("planted plan %d", seed)
                    .isEmpty();
            Plan plan = Networks.plan(planted.scenario(), Strategy.ENERGY);
            assertThat(plan.blocked()).as("seed %d", seed).noneMatch(Blocked::proven);
            if (!plan.blocked().isEmpty()) {
                missed.add("seed %d blocks %.1f of %.0f Gb/s"
                        .formatted(seed, plan.blockedGbps(), planted.scenario().totalGbps()));
            }
        }
        System.out.printf("carried %d of %d planted scenarios whole; %s%n", cases - missed.size(), cases, missed);
        assertThat(missed).isEmpty();
    }
}
