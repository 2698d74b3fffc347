package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.explain.DemandExplanation;
import io.wattpath.planner.explain.Explainer;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sharesOfNoiseAndWattsAddUp(boolean duplex) {
        Scenario scenario = new RandomNetworks(3)
                .mesh(6, 80)
                .withParameter("duplex", duplex)
                .withParameter("roadmSnrDb", 35);
        Plan plan = plan(scenario, Strategy.ENERGY);
        Explainer explainer = new Explainer(scenario, plan);

        for (Lightpath lightpath : plan.lightpaths()) {
            LightpathExplanation explained = explainer.lightpath(lightpath.id());
            assertThat(explained.snrDb()).isCloseTo(lightpath.details().receiverSnrDb(), within(0.01));
            assertThat(explained.equipmentShare()
                            + explained.links().stream()
                                    .mapToDouble(
                                            link -> link.amplifierShare() + link.ownShare() + link.neighbourShare())
                                    .sum())
                    .isCloseTo(1, within(0.002));
        }
        assertThat(scenario.demands().stream()
                        .mapToDouble(
                                demand -> explainer.demand(demand.id()).power().totalW())
                        .sum())
                .isCloseTo(plan.power().totalW(), within(0.1));
    }

    @Test
    void aCheaperModeOutOfReachSaysWhatItLacks() {
        Scenario scenario = scenario(links("a-b 4000"), demands("a>b 400"));

        assertThat(Explainer.lightpath(scenario, plan(scenario, Strategy.SHORTEST), "lp-1")
                        .cheaperModes())
                .isNotEmpty()
                .allMatch(mode -> mode.savedW() > 0
                        && mode.bestSnrDb() < mode.requiredSnrDb()
                        && mode.reason().contains("even with no neighbours"));
    }

    @Test
    void aGroomedDemandNamesItsSwitch() {
        Scenario scenario = scenario(links("a-b 100", "b-c 100"), demands("a>b 100", "b>c 100", "a>c 10"));
        Plan plan = plan(scenario, Strategy.ENERGY);
        DemandExplanation explained = Explainer.demand(scenario, plan, "a>c");

        assertThat(explained.paths().get(0).groomedAt()).containsExactly("b");
        assertThat(explained.power().groomingW()).isEqualTo(8);
        assertThatThrownBy(() -> Explainer.demand(scenario, plan, "a>d"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("did you mean");
    }
}
