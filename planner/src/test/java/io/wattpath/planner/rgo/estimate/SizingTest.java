package io.wattpath.planner.rgo.estimate;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.Networks;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class SizingTest {
    private static final Scenario LINE =
            scenario(links("a-b 80", "b-c 1000", "c-d 1000", "d-e 4000"), demands("a>e 1000"));
    private static final int[] SHORT = {0};

    @Test
    void ofdmSplitsALoadEvenlyAndPricesItByThePapersFormula() {
        Split split = split(LINE, SHORT, 600);

        // 300 Gb/s at 64-QAM and 8/9 take 352 sub-carriers: 36 + 3.2 × 9/8 + 352 × (0.004 × log2 352 + 0.01) = 55.03 W.
        assertThat(List.of(split.gbpsOf(0, 600), split.gbpsOf(1, 600))).containsExactly(300.0, 300.0);
        assertThat(split.watts()).isCloseTo(2 * 55.03, within(0.1));
    }

    @Test
    void aCatalogueFillsTransceiversAndTakesTheCheapestForTheRest() {
        Split split = split(LINE.withParameter("catalogue", Networks.CATALOGUE), SHORT, 900);

        assertThat(List.of(split.count(), split.mode().name(), split.lastMode().name()))
                .isEqualTo(List.of(3, "400G", "100G"));
        assertThat(split.watts()).isEqualTo(44 + 44 + 34);
        assertThat(split.slotGhz()).isEqualTo(75 + 75 + 50);
    }

    @Test
    void aLongRouteFallsBackToASlowerModeAndDuplexDoublesTheWatts() {
        Split split = split(
                LINE.withParameter("catalogue", Networks.CATALOGUE).withParameter("duplex", true), new int[] {6}, 400);

        assertThat(split.mode().name()).isEqualTo("200G");
        assertThat(split.watts()).isEqualTo(2 * 2 * 40);
    }

    @Test
    void theSparingSplitsAreTheNarrowestAndThenThoseWithFewerTransceivers() {
        Sizing sizing = sizing(LINE.withParameter(
                "catalogue",
                List.of(
                        new CatalogueMode("fast", 400, 90, 100, 12, 20),
                        new CatalogueMode("dense", 200, 32, 37.5, 15, 30),
                        new CatalogueMode("slow", 100, 32, 37.5, 8, 1))));

        assertThat(sizing.sparing(sizing.route(SHORT), 400, 0))
                .extracting(Split::count, Split::slotGhz)
                .containsExactly(tuple(2, 75.0), tuple(1, 100.0));
    }

    @Test
    void regenerationCutsARouteOnlyWhereReachEnds() {
        Sizing sizing = sizing(LINE.withParameter("catalogue", Networks.CATALOGUE.subList(0, 1)));

        assertThat(Regeneration.legs(sizing, new int[] {0, 2, 4}, 400))
                .extracting(Route::km)
                .containsExactly(1080.0, 1000.0);
        assertThat(Regeneration.legs(sizing, new int[] {4, 6}, 400)).isEmpty();
    }

    private static Split split(Scenario scenario, int[] fibres, double gbps) {
        Sizing sizing = sizing(scenario);
        return Objects.requireNonNull(sizing.split(sizing.route(fibres), gbps, 0));
    }

    private static Sizing sizing(Scenario scenario) {
        return Sizing.alone(new ModeTable(new RoutingProblem(scenario)));
    }
}
