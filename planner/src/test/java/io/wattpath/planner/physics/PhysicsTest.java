package io.wattpath.planner.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Topology;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhysicsTest {
    private static final int[] ROUTE = {0};
    private static final Transponder OFDM = new Transponder(Parameters.DEFAULTS);

    private static Physics over(Link link, Parameters parameters) {
        return new Physics(new Topology(List.of("a", "b"), List.of(link), false), parameters);
    }

    private static Physics over(double km) {
        return over(Link.of("a", "b", km), Parameters.DEFAULTS);
    }

    @Test
    void aTransponderDrawsBiasCodingFftAndDsp() {
        Signal signal = OFDM.signal(OFDM.mode("2@2/3").orElseThrow(), 1024);

        assertThat(signal.watts()).isCloseTo(16 + 20 + 3.2 * 1.5 + 1024 * (0.004 * 10 + 0.010), within(1e-9));
        assertThat(signal.widthGhz()).isCloseTo(81.92, within(1e-9));
        assertThat(signal.slotGhz()).isCloseTo(101.92, within(1e-9));
        assertThat(signal.capacityGbps()).isCloseTo(2 * 2 * 2 / 3.0 * 81.92, within(1e-9));
    }

    @Test
    void subcarriersRoundUpToAWholeNumberOfAtLeastTwo() {
        Mode mode = OFDM.mode("6@8/9").orElseThrow();

        assertThat(Stream.of(0.0, 128.0, 128.01, 400.0)
                        .map(gbps -> OFDM.narrowest(mode, gbps).subcarriers()))
                .containsExactly(2, 150, 151, 469);
        assertThat(OFDM.signal(mode, 1000).capacityGbps()).isEqualTo(400);
        assertThat(OFDM.options(401)).isEmpty();
    }

    @Test
    void thresholdsComeFromTheTableAndNotFromTheFittedCurve() {
        assertThat(OFDM.modes()).hasSize(18);
        assertThat(Stream.of("1@2/3", "4@3/4", "6@8/9")
                        .map(name -> OFDM.mode(name).orElseThrow().requiredSnr()))
                .containsExactly(1.5, 12.0, 75.8);
    }

    @Test
    void aCatalogueReplacesTheOfdmModesAndItsSlotsRoundUpOnTheGrid() {
        Transponder transponder = new Transponder(Parameters.DEFAULTS
                .with("flexGrid", true)
                .with(
                        "catalogue",
                        List.of(
                                new CatalogueMode("big", 400, 60, 70, 20, 25),
                                new CatalogueMode("small", 100, 30, 50, 10, 18))));

        assertThat(transponder.options(100)).extracting(Signal::watts).containsExactly(18.0, 25.0);
        assertThat(transponder.options(101)).extracting(Signal::slotGhz).containsExactly(75.0);
    }

    @Test
    void aFibreHasOneAmplifierMoreThanWholeSpansOrOneForEachListedSpan() {
        assertThat(Stream.of(79.0, 80.0, 343.0).map(km -> over(km).amplifiersW(0)))
                .containsExactly(12.0, 24.0, 60.0);
        assertThat(over(Link.of("a", "b", 343).withSpans(List.of(143.0, 200.0), null), Parameters.DEFAULTS)
                        .amplifiersW(0))
                .isEqualTo(24);
    }

    @Test
    void aloneASignalHasTheLeastNoiseOfAnyLaunchPower() {
        Physics physics = over(800);
        double scanned = IntStream.rangeClosed(-200, 200)
                .mapToDouble(step -> physics.noise(0)
                        .on(0, List.of(new Carrier(0, 40, Decibels.toRatio(step / 20.0))))
                        .total())
                .min()
                .orElseThrow();
        Physics capped = over(Link.of("a", "b", 800), Parameters.DEFAULTS.with("maxLaunchDbm", -10));

        assertThat(physics.path(ROUTE).noiseAlone(40)).isBetween(0.9999 * scanned, scanned);
        assertThat(capped.path(ROUTE).noiseAlone(40))
                .isCloseTo(
                        physics.noise(0).on(0, List.of(new Carrier(0, 40, 0.1))).total(), within(1e-12));
    }

    @Test
    void longerRoutesNeedDearerModesUntilNoneReaches() {
        assertThat(Stream.of(100.0, 3000.0, 9000.0)
                        .map(km ->
                                over(km).cheapestAlone(ROUTE, 400).orElseThrow().watts())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(over(Link.of("a", "b", 40_000), Parameters.DEFAULTS.with("marginDb", 6))
                        .cheapestAlone(ROUTE, 400))
                .isEmpty();
    }

    @Test
    void gridCentresCountFrom193point1Thz() {
        Band band = Band.of(Parameters.DEFAULTS.with("flexGrid", true));

        assertThat(band.gridN(band.offsetGhz(193.1 - 0.0125))).isEqualTo(-2);
        assertThat(band.centerAtOrAbove(1)).isCloseTo(6.25, within(1e-6));
        assertThat(band.centerAtOrBelow(6.25)).isCloseTo(6.25, within(1e-6));
    }
}
