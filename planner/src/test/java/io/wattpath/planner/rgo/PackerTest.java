package io.wattpath.planner.rgo;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.Networks;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every demand here has one lightpath of 75 GHz on its shortest route. Centres are in GHz from the band's centre. */
class PackerTest {
    private static final Scenario LINE = scenario(
                    links("a-b 100", "b-c 100", "c-d 100"), demands("a>b 400", "a>c 300", "b>d 200", "c>d 400"))
            .withParameter("catalogue", Networks.CATALOGUE.subList(0, 1))
            .withParameter("bandGhz", 150);

    @Test
    void firstFitPlacesTheLongestFirstAndReusesSlots() {
        Design design = direct(LINE);

        assertThat(new Packer(design).firstFit()).isEmpty();
        assertThat(centers(design)).containsExactly(37.5, -37.5, 37.5, -37.5);
    }

    @Test
    void thePapersOrderStacksEachAboveTheEarlierOnesAndSoNeedsMoreBand() {
        Design design = direct(LINE.withParameter("bandGhz", 300));

        // By rate × length: a>c 60,000, and then a>b, b>d and c>d at 40,000 each.
        assertThat(new Packer(design).byRateTimesLength()).isEmpty();
        assertThat(centers(design)).containsExactly(-37.5, -112.5, -37.5, 37.5);
        assertThat(new Packer(direct(LINE)).byRateTimesLength()).hasSize(1);
    }

    @Test
    void aReservedRangeIsSteppedOverToTheNextCentreOfTheGrid() {
        Design design = direct(withLink(
                        LINE.withDemands(demands("a>c 400")),
                        "b-c",
                        link -> link.withReserved(List.of(new FrequencyRange(193.4, 193.48))))
                .withParameter("flexGrid", true));

        assertThat(new Packer(design).firstFit()).isEmpty();
        assertThat(centers(design)).containsExactly(-31.25);
    }

    @Test
    void theLeastUrgentIsLeftOut() {
        Design design = direct(LINE.withParameter("bandGhz", 75)
                .withDemands(List.of(
                        Demand.of("a", "c", 400), Demand.of("b", "c", 10).withPriority(1))));

        assertThat(new Packer(design).firstFit())
                .containsExactly(design.lightpaths().get(0));
    }

    @Test
    void aPinnedLightpathKeepsItsPlace() {
        Design design = direct(LINE.withDemands(demands("a>c 400", "a>b 400")));
        PlannedLightpath pinned = design.lightpaths().get(1);
        pinned.place(pinned.mode(), 193.55 - 0.0375);
        pinned.pin();

        assertThat(new Packer(design).firstFit()).isEmpty();
        assertThat(centers(design)).containsExactly(37.5, -37.5);
    }

    private static Design direct(Scenario scenario) {
        RoutingProblem problem = new RoutingProblem(scenario);
        return new Design(
                problem,
                problem.requests().stream()
                        .map(request -> new PlannedFlow<>(
                                request,
                                request.gbps(),
                                List.of(new PlannedLightpath(
                                        problem.ownRoutes(request).get(0),
                                        problem.physics().transponder().modes().get(0),
                                        0,
                                        0)),
                                List.<PlannedLightpath>of()))
                        .toList());
    }

    private static List<Double> centers(Design design) {
        return design.lightpaths().stream()
                .map(lightpath -> Math.rint((lightpath.centerThz() - 193.55) * 1e6) / 1e3)
                .toList();
    }
}
