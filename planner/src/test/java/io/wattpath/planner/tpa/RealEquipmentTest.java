package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The convex stage on lines, with modes that have limits. */
class RealEquipmentTest {
    private static final CatalogueMode SHORT = new CatalogueMode("short", 400, 60, 75, 14, 40);
    private static final CatalogueMode LONG = new CatalogueMode("long", 400, 80, 100, 10, 55);

    private static Parameters with(CatalogueMode... modes) {
        return Parameters.DEFAULTS.with(Parameter.CATALOGUE, List.of(modes));
    }

    private static List<LineElement> spans(int count, double noiseFigureDb, Double capDbm) {
        List<LineElement> line = new ArrayList<>();
        for (int span = 0; span < count; span++) {
            line.add(new LineElement.Fibre(80, 0.2, 16.7, null, null));
            line.add(new LineElement.Amplifier(16, noiseFigureDb, capDbm, null, null, null));
        }
        return line;
    }

    private static Link link(int from, int spans, Double capDbm) {
        return Link.of("n" + from, "n" + (from + 1), 80 * spans).withLine(Line.of(spans(spans, 5.5, capDbm)));
    }

    private static TpaJob alike(Parameters parameters, Link link, int count) {
        Jobs jobs = new Jobs(parameters, List.of(link));
        IntStream.range(0, count).forEach(k -> jobs.along(0, 1, 400));
        return jobs.job();
    }

    private static TpaResult solve(TpaJob job) {
        TpaResult result = TpaSolver.solve(job, Monitor.NONE);
        new Judge(job, result).assertValid();
        assertThat(result.work().failed()).isZero();
        return result;
    }

    private static double worstDb(TpaJob job, TpaResult result) {
        return Arrays.stream(new Judge(job, result).marginsDb()).min().orElseThrow();
    }

    @Test
    void lightpathsShareOutAnOutputCapThatBinds() {
        TpaResult result = solve(alike(with(SHORT), link(0, 2, 0.0), 10));

        assertThat(result.settings())
                .hasSize(10)
                .allSatisfy(setting -> assertThat(setting.launchDbm()).isCloseTo(-10, within(0.1)));
    }

    @Test
    void aFixedLaunchThatSaturatesAnAmplifierLeavesTheLastLightpathsDark() {
        Parameters oneMilliwatt = with(SHORT).with(Parameter.FIXED_LAUNCH, true).with(Parameter.MAX_LAUNCH_DBM, 0);

        TpaResult result = solve(alike(oneMilliwatt, link(0, 2, Decibels.of(3.5)), 5));

        assertThat(result.failures()).extracting(Failure::id).containsExactly("lp-3", "lp-4");
    }

    @Test
    void aFullLoadThatSaturatesAnAmplifierByItselfLeavesAllDark() {
        Parameters full = with(SHORT).with(Parameter.FULL_LOAD, new FullLoad(60, 75, 0));

        assertThat(solve(alike(full, link(0, 2, 10.0), 3)).failures()).hasSize(3);
    }

    @Test
    void aModePastItsDispersionLimitIsPassedOverWhateverItsSnr() {
        Penalties upTo2400 =
                new Penalties(List.of(new Penalties.Point(0, 0), new Penalties.Point(2400, 0.5)), List.of(), List.of());
        Parameters parameters = with(SHORT.withPenalties(upTo2400), LONG);

        assertThat(solve(alike(parameters, link(0, 1, null), 1)).settings())
                .extracting(Setting::mode)
                .containsExactly("short");
        assertThat(solve(alike(parameters, link(0, 2, null), 1)).settings())
                .extracting(Setting::mode)
                .containsExactly("long");
    }

    @Test
    void centresMoveIntoTheTuningRangeAndNoMoreAreLitThanItHolds() {
        TpaResult result = solve(alike(with(SHORT.withTuningRange(193.0, 193.15)), link(0, 1, null), 4));

        assertThat(result.settings()).hasSize(3);
    }

    @Test
    void theNoisierDirectionDecidesTheModeOfDuplexTwinsAndLaunchesHigher() {
        Link link = Link.of("n0", "n1", 800).withLine(new Line(spans(10, 5, null), spans(10, 19, null)));

        List<Setting> twins = solve(alike(with(SHORT, LONG).with(Parameter.DUPLEX, true), link, 1))
                .settings();

        assertThat(twins).extracting(Setting::mode).containsExactly("long", "long");
        assertThat(twins.get(1).launchDbm()).isGreaterThan(twins.get(0).launchDbm() + 3);
    }

    @Test
    void ofModesThatDrawTheSameTheWorstLightpathTakesTheOneWithMostMargin() {
        Jobs jobs = new Jobs(with(SHORT, LONG.withWatts(40)), List.of(link(0, 1, null), link(1, 14, null)));

        TpaResult result = solve(jobs.along(0, 1, 400).along(0, 2, 400).job());

        assertThat(result.settings()).extracting(Setting::mode).containsExactly("short", "long");
    }

    @Test
    void theWorstMarginIsThatOfTheBestPairOfPowersByEnumeration() {
        // The band is just wide enough, so that only the powers are free.
        Parameters parameters = with(SHORT).with(Parameter.BAND_GHZ, 150);
        TpaJob job = new Jobs(parameters, List.of(link(0, 10, null), link(1, 2, null)))
                .along(0, 1, 400)
                .along(0, 2, 400)
                .job();
        double bestDb = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < 60 * 60; step++) {
            List<Setting> settings = new ArrayList<>();
            for (Request request : job.lightpaths()) {
                int tenths = settings.isEmpty() ? step / 60 : step % 60;
                settings.add(new Setting(request.id(), "short", 0, request.centerThz(), -2 + tenths / 10.0));
            }
            bestDb = Math.max(bestDb, worstDb(job, new TpaResult(settings, List.of(), TpaResult.Work.NONE)));
        }

        assertThat(worstDb(job, solve(job))).isCloseTo(bestDb, within(0.03));
    }
}
