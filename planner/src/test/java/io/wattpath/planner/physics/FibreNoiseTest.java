package io.wattpath.planner.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The reference SNRs were computed with GNPy 2.12.1 (Telecom Infra Project, BSD-3-Clause), by its analytic GN model,
 * on 80 km spans with the default parameters.
 */
class FibreNoiseTest {
    static Carrier carrier(double centerThz, double widthGhz, double launchDbm) {
        return new Carrier((centerThz - 193.55) * 1e3, widthGhz, Decibels.toRatio(launchDbm));
    }

    static FibreNoise spans(int count) {
        return FibreNoise.of(Link.of("a", "b", 80.0 * count), Parameters.DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 12.5, -3, 32.3535, 41.3551",
        "1, 37.5, 0, 30.5823, 37.3164",
        "5, 75, 2, 22.5823, 29.8544",
        "20, 150, 5, 16.5514, 22.2548"
    })
    void aLoneChannelAgreesWithGnpy(int spans, double widthGhz, double launchDbm, double amplifierDb, double ownDb) {
        Noise noise = spans(spans).on(0, List.of(carrier(193.55, widthGhz, launchDbm)));

        assertThat(-Decibels.of(noise.amplifier())).isCloseTo(amplifierDb, within(0.1));
        assertThat(-Decibels.of(noise.own())).isCloseTo(ownDb, within(0.1));
        assertThat(noise.neighbours()).isZero();
    }

    @Test
    void aWeakChannelBetweenStrongOnesAgreesWithGnpy() {
        assertSnrs(
                spans(5),
                0.1,
                List.of(carrier(193.44875, 150, 6), carrier(193.55, 12.5, -6), carrier(193.65125, 150, 6)),
                21.4348,
                21.0971,
                21.4233);
    }

    @Test
    void mixedWidthsOverTwentySpansAgreeWithGnpy() {
        assertSnrs(
                spans(20),
                0.1,
                List.of(
                        carrier(193.3725, 37.5, -1),
                        carrier(193.44875, 75, 2),
                        carrier(193.5125, 12.5, -5),
                        carrier(193.61375, 150, 4),
                        carrier(193.7275, 37.5, 0)),
                15.7391,
                15.4776,
                16.4065,
                14.764,
                16.3505);
    }

    @Test
    void aLinkIsCutIntoEqualSpansUnlessItListsItsOwn() {
        Link link = Link.of("a", "b", 100);
        Function<Link, FibreNoise> noise = each -> FibreNoise.of(each, Parameters.DEFAULTS);

        assertThat(noise.apply(link))
                .usingRecursiveComparison()
                .isEqualTo(noise.apply(link.withSpans(List.of(50.0, 50.0), null)));
        assertThat(noise.apply(link.withSpans(List.of(100.0), 0.2)).aseMwPerGhz() / spans(1).aseMwPerGhz())
                .isCloseTo(Decibels.toRatio(100 * 0.2 - 80 * 0.22), within(1e-9));
    }

    @Test
    void thePaperModelIsItsExpressionAsPrinted() {
        double alpha = 0.22 * Math.log(10) / 1e4;
        double beta2 = 20393e-30;
        double zeta = Math.expm1(alpha * 80e3) * 6.62607015e-34 * 193.55e12 * 1.58;
        double sigma = 3 * 1.3e-3 * 1.3e-3 / (2 * alpha * Math.PI * beta2);
        double iota = Math.PI * Math.PI * beta2 / (2 * alpha);
        double ownW = 0.5e-3; // in one polarisation
        double otherW = 1e-3;
        int spans = 3; // 170 km count as three full spans
        double osnr = ownW
                / (zeta * spans * 40e9
                        + 0.4343 * sigma * ownW * otherW * otherW * spans / (60e9 * 90e9)
                        + sigma * iota * spans * Math.pow(ownW, 3));

        assertSnrs(
                FibreNoise.of(Link.of("a", "b", 170), Parameters.DEFAULTS.with("noiseModel", "paper")),
                1e-9,
                List.of(new Carrier(0, 40, 1), new Carrier(90, 60, 2)),
                Decibels.of(osnr));
    }

    private static void assertSnrs(FibreNoise fibre, double toleranceDb, List<Carrier> carriers, double... snrsDb) {
        for (int i = 0; i < snrsDb.length; i++) {
            assertThat(-Decibels.of(fibre.on(i, carriers).total())).isCloseTo(snrsDb[i], within(toleranceDb));
        }
    }
}
