package io.wattpath.planner.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.LineElement.Amplifier;
import io.wattpath.planner.network.LineElement.Fibre;
import io.wattpath.planner.network.LineElement.Loss;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Penalties.Point;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases that can be worked out on paper. */
class RealLineTest {
    private static final CatalogueMode MODE = new CatalogueMode("m", 400, 50, 75, 10, 20)
            .withTxOsnrDb(30.0)
            .withPenalties(new Penalties(List.of(new Point(1000, 0.2), new Point(3000, 1.2)), List.of(), List.of()));
    private static final Parameters PARAMETERS = Parameters.DEFAULTS.with("catalogue", List.of(MODE));
    private static final List<Carrier> TWO = List.of(new Carrier(0, 50, 1, 75), new Carrier(75, 50, 2, 75));
    private static final int[] THERE = {0};

    @Test
    void aLineOfPlainSpansIsThePlainLink() {
        Noise line = physics(PARAMETERS, Fibre.of(80), Amplifier.of(17.6), Fibre.of(80), Amplifier.of(17.6))
                .load(0, TWO)
                .noise(0);
        Noise plain = FibreNoise.of(Link.of("a", "b", 160), PARAMETERS).on(0, TWO);

        assertThat(line.amplifier()).isCloseTo(plain.amplifier(), withinPercentage(1e-9));
        assertThat(line.own()).isCloseTo(plain.own(), withinPercentage(1e-9));
        assertThat(line.neighbours()).isCloseTo(plain.neighbours(), withinPercentage(1e-9));
    }

    @Test
    void anAmplifiersNoiseFollowsItsInputAndAFibresTheSquareOfIts() {
        Physics hot = physics(PARAMETERS, new Loss(20), new Amplifier(23, 10.0, 23.0, 30.0, null, null), Fibre.of(80));
        Physics bare = physics(PARAMETERS, Fibre.of(80));
        double photonMwPerGhz = 6.62607015e-34 * 193.55e12 * 1e12;

        assertThat(hot.load(0, TWO).noise(0).amplifier())
                .isCloseTo(10 * 100 * photonMwPerGhz * 50, withinPercentage(1e-9));
        assertThat(bare.load(0, TWO).noise(0).amplifier()).isZero();
        assertThat(Decibels.of(hot.load(0, TWO).noise(0).own()
                        / bare.load(0, TWO).noise(0).own()))
                .isCloseTo(6, within(1e-9));
        assertThat(hot.maxTotalMw(0)).isCloseTo(100, within(1e-9));
        assertThat(hot.amplifiersW(0)).isEqualTo(30);
        assertThat(bare.amplifiersW(0)).isZero();
    }

    @Test
    void aFullLoadIsNeighboursInEveryGap() {
        Parameters narrow = PARAMETERS.with("bandGhz", 225);
        LineElement[] span = {Fibre.of(80), new Amplifier(17.6, null, 10.0, null, null, null)};
        LoadedFibre filled = physics(narrow.with("fullLoad", "75/75/0"), span).load(0, TWO);
        LoadedFibre lit = physics(narrow, span).load(0, List.of(TWO.get(0), TWO.get(1), new Carrier(-75, 75, 1)));

        assertThat(filled.noise(0).total()).isCloseTo(lit.noise(0).total(), withinPercentage(1e-9));
        assertThat(filled.totalMw()).isCloseTo(4, within(1e-9));
        assertThat(filled.overdriveDb()).isCloseTo(Decibels.of(0.4), within(1e-9));
    }

    @Test
    void terminalsAndPenaltiesComeOffTheBudget() {
        Physics physics =
                physics(PARAMETERS, new Fibre(100, null, 25.0, null, 0.3), new Fibre(5, null, -100.0, null, 0.0));
        Signal signal = physics.transponder().options(400).get(0);
        OpticalPath path = physics.path(THERE);

        assertThat(path.amount(Impairment.DISPERSION)).isEqualTo(2000);
        assertThat(path.amount(Impairment.PMD)).isCloseTo(5, within(1e-9)); // 3 of the fibre and 4 of the ROADM
        assertThat(path.penaltyDb(signal.mode())).isCloseTo(0.7, within(1e-9));
        assertThat(path.noiseBudget(signal)).isCloseTo(Decibels.toRatio(-10.7) - 4 * (1e-3 + 1e-4 / 2), within(1e-12));
        assertThat(physics.noise(0).terms()).hasSize(2);
    }

    @Test
    void aCurveIsFlatBelowItsFirstPointAndEndsAtItsLast() {
        Mode mode = new Mode.Fixed(MODE);
        OpticalPath tooLong =
                physics(PARAMETERS, new Fibre(151, null, 20.0, null, null)).path(THERE);

        assertThat(Impairment.DISPERSION.penaltyDb(mode, 10)).isEqualTo(0.2);
        assertThat(Impairment.DISPERSION.penaltyDb(mode, 3000)).isCloseTo(1.2, within(1e-12));
        assertThat(tooLong.bearableNoise(mode)).isZero();
        assertThat(tooLong.brokenLimit(mode)).contains("dispersion is 3020 ps/nm, past the 3000 that mode m bears");
    }

    @Test
    void fibreWithNoDispersionHasFiniteNoise() {
        Noise none = physics(PARAMETERS, new Fibre(80, null, 0.0, null, null))
                .load(0, TWO)
                .noise(0);
        Noise little = physics(PARAMETERS, new Fibre(80, null, 0.01, null, null))
                .load(0, TWO)
                .noise(0);

        assertThat(none.total()).isCloseTo(little.total(), withinPercentage(0.1));
    }

    @Test
    void theMeterCountsEachFibreOnceAndIdleTransceivers() {
        Physics physics = physics(PARAMETERS.with("standbyW", 2), Fibre.of(80), Amplifier.of(17.6));
        PowerMeter meter = physics.meter();
        meter.light(physics.transponder().options(400).get(0), THERE);
        meter.light(physics.transponder().options(400).get(0), THERE);
        meter.transit(10);

        assertThat(meter.power().totalW()).isEqualTo(2 * 20 + (5 - 2) * 2 + 8 + 12);
    }

    private static Physics physics(Parameters parameters, LineElement... elements) {
        Line line = Line.of(List.of(elements));
        return Physics.of(new Scenario(
                "line",
                List.of(Node.of("a").withRoadm(40.0, 4.0, null).withTransceivers(5), Node.of("b")),
                List.of(Link.of("a", "b", line.km(true)).withLine(line)),
                List.of(),
                parameters));
    }
}
