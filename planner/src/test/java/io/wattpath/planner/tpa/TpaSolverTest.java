package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TpaSolverTest {
    private static TpaResult solve(TpaJob job) {
        TpaResult result = TpaSolver.solve(job, Monitor.NONE);
        new Judge(job, result).assertValid();
        return result;
    }

    private static TpaJob parallel(Parameters parameters, double km, int count) {
        Jobs jobs = new Jobs(parameters, Jobs.line(km));
        IntStream.range(0, count).forEach(k -> jobs.along(0, 1, 400));
        return jobs.job();
    }

    @Test
    void anEmptyJobHasAnEmptyResult() {
        assertThat(solve(parallel(Parameters.DEFAULTS, 100, 0)).settings()).isEmpty();
    }

    @Test
    void aLoneLightpathGetsItsCheapestModeAndBestPowerWhereItWasPut() {
        TpaJob job = parallel(Parameters.DEFAULTS, 800, 1);
        FibreNoise fibre = FibreNoise.of(job.links().get(0), job.parameters());
        double widthGhz = 469 * 0.08;
        double bestMw = widthGhz
                * Math.cbrt(fibre.aseMwPerGhz()
                        / (2
                                * fibre.nliGhz2PerMw2()
                                * fibre.terms().get(0).kernel().ownWeight(widthGhz)));

        Setting setting = solve(job).settings().get(0);

        assertThat(setting.mode()).isEqualTo("6@8/9");
        assertThat(setting.subcarriers()).isEqualTo(469);
        assertThat(setting.centerThz()).isEqualTo(job.lightpaths().get(0).centerThz());
        assertThat(setting.launchDbm()).isCloseTo(Decibels.of(bestMw), within(0.1));
    }

    @Test
    void spreadsLightpathsWhenThatSavesTheirModes() {
        TpaJob job = parallel(Parameters.DEFAULTS, 960, 4);

        List<Setting> settings = solve(job).settings();

        assertThat(settings).allMatch(setting -> setting.mode().equals("6@8/9"));
        assertThat(settings.get(3).centerThz())
                .isGreaterThan(job.lightpaths().get(3).centerThz() + 0.05);
    }

    @Test
    void stepsDownOnlySomeOfACrowd() {
        TpaResult result = solve(parallel(Parameters.DEFAULTS, 880, 24));

        assertThat(result.failures()).isEmpty();
        assertThat(result.settings()).extracting(Setting::mode).contains("6@8/9", "5@8/9");
    }

    @Test
    void listsOnlyWhatTheBandCannotHold() {
        TpaResult result = solve(parallel(Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 200), 80, 5));

        assertThat(result.failures()).hasSize(2).allSatisfy(failure -> {
            assertThat(failure.cause()).isEqualTo(Blocked.Cause.NO_SPECTRUM);
            assertThat(failure.link()).isEqualTo("n0-n1");
            assertThat(failure.missing()).isCloseTo(4 * 57.52 - 220, within(1e-6));
        });
    }

    @Test
    void fillsABandWithNoPlayAtAll() {
        Parameters exact = Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 4 * 57.52 - 20);

        assertThat(solve(parallel(exact, 700, 4)).failures()).isEmpty();
    }

    /** The first program widens some modes by a hair, which on the grid takes a whole step that the band has not got. */
    @Test
    void theRelaxedProgramIsFeasibleOnAFullBand() {
        Parameters grid = Parameters.DEFAULTS.with(Parameter.FLEX_GRID, true).with(Parameter.BAND_GHZ, 900);
        Jobs jobs = new Jobs(grid, Jobs.line(4000, 3000)).along(0, 2, 200);
        IntStream.range(0, 9).forEach(k -> jobs.along(0, 1, 400));
        IntStream.range(0, 14).forEach(k -> jobs.along(1, 2, 200));

        TpaResult result = solve(jobs.job());

        assertThat(result.work().failed()).isZero();
        assertThat(result.failures()).isEmpty();
    }

    @Test
    void namesTheNoisiestLinkOfARouteBeyondReach() {
        TpaJob job = new Jobs(Parameters.DEFAULTS.with(Parameter.MARGIN_DB, 15), Jobs.line(80, 9000))
                .along(0, 2, 100)
                .along(0, 1, 100)
                .job();

        assertThat(solve(job).failures())
                .extracting(Failure::id, Failure::cause, Failure::link)
                .containsExactly(tuple("lp-0", Blocked.Cause.SNR, "n1-n2"));
    }

    @Test
    void darkensSomeWhenNoModeIsLeftToStepDownTo() {
        Parameters oneMode = Parameters.DEFAULTS.with(
                Parameter.CATALOGUE, List.of(new CatalogueMode("only", 400, 37.5, 50, 18.8, 40)));

        TpaResult result = solve(parallel(oneMode, 880, 30));

        assertThat(result.failures()).isNotEmpty().allMatch(failure -> failure.missing() < 2);
        assertThat(result.settings().size()).isGreaterThan(8);
    }

    @Test
    void aTwinMayCarryNothing() {
        TpaJob job = new Jobs(Parameters.DEFAULTS.with(Parameter.DUPLEX, true), Jobs.line(900))
                .along(0, 1, 0)
                .along(0, 1, 400)
                .job();

        assertThat(solve(job).settings()).extracting(Setting::subcarriers).startsWith(2, 2);
    }

    @ParameterizedTest
    @EnumSource(Rules.class)
    void keepsEachRuleAlone(Rules rule) {
        TpaJob job = Rules.job(List.of(rule), rule == Rules.ONE_MODULATION || rule == Rules.NARROW_BAND ? 5 : 16, 7);

        assertThat(solve(job).failures()).isEmpty();
    }

    @Test
    void keepsAllRulesTogether() {
        assertThat(solve(Rules.job(List.of(Rules.values()), 10, 7)).settings()).isNotEmpty();
    }

    @Property(tries = 120, seed = "20")
    void anyMixOfRulesGivesAValidResult(
            @ForAll @Size(max = 5) Set<Rules> rules,
            @ForAll @IntRange(min = 1, max = 50) int count,
            @ForAll long seed) {
        TpaJob job = Rules.job(new TreeSet<>(rules), count, seed);

        TpaResult result = solve(job);

        TpaJob wattsOnly = new TpaJob(job.parameters(), job.links(), job.lightpaths(), false, job.nodes());
        Transponder transponder = job.physics().transponder();
        assertThat(solve(wattsOnly).watts(transponder)).isCloseTo(result.watts(transponder), within(1e-6));
    }

    @Test
    void theTieBreakRaisesTheMargins() {
        TpaJob job = parallel(Parameters.DEFAULTS, 400, 10);
        TpaJob plain = new TpaJob(job.parameters(), job.links(), job.lightpaths(), false);

        assertThat(Arrays.stream(new Judge(job, solve(job)).marginsDb()).min().orElseThrow())
                .isGreaterThan(Arrays.stream(new Judge(plain, solve(plain)).marginsDb())
                                .min()
                                .orElseThrow()
                        + 0.02);
    }

    @Test
    void solvingThePartsInAnyOrderEqualsSolvingTheWhole() {
        TpaJob job = Rules.job(List.of(), 40, 3);
        List<TpaResult> parts = new ArrayList<>(
                Components.split(job).stream().map(TpaSolverTest::solve).toList());
        Collections.reverse(parts);

        assertThat(parts).hasSize(2);
        assertThat(Components.merge(job, parts)).isEqualTo(solve(job));
        assertThat(Components.split(Rules.job(List.of(Rules.DUPLEX), 20, 3))).hasSize(1);
    }

    @Test
    void distantNeighboursOnAVeryCrowdedFibreStillCount() {
        Jobs jobs = new Jobs(
                Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 60_000),
                Jobs.line(DoubleStream.generate(() -> 80).limit(9).toArray()));
        IntStream.range(0, 600).forEach(k -> jobs.along(0, 9, 400));

        TpaResult result = solve(jobs.job());

        assertThat(Jobs.methodOf(jobs.job())).isEqualTo(Method.VERY_LARGE);
        assertThat(result.failures()).isEmpty();
    }

    @Test
    void stopsWhenCancelledMidSolve() {
        Monitor impatient = new Monitor() {
            private int asked;

            @Override
            public boolean cancelled() {
                return ++asked > 3;
            }
        };

        assertThatThrownBy(() -> TpaSolver.solve(parallel(Parameters.DEFAULTS, 880, 24), impatient))
                .isInstanceOf(CancellationException.class);
    }
}
