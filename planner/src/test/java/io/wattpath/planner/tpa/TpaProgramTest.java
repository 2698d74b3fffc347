package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.wattpath.planner.convex.FiniteDifferences;
import io.wattpath.planner.convex.Solution;
import io.wattpath.planner.exact.HullProgram;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.CodeRate;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.program.Goal;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.program.ThresholdEnvelope;
import io.wattpath.planner.tpa.program.TpaProgram;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TpaProgramTest {
    private static ProgramRunner runner(TpaJob job) {
        OrderedLightpaths ordered = new OpenJob(job).ordered;
        Admission.fit(ordered);
        ProgramRunner runner = Method.PROGRAMS.runner(ordered, Monitor.NONE);
        runner.spread();
        return runner;
    }

    @ParameterizedTest
    @EnumSource(Rules.class)
    void derivativesMatchFiniteDifferences(Rules rule) {
        ProgramRunner runner = runner(Rules.job(List.of(rule), 14, 1));
        Goal relaxed = new RoundAndFix(runner).goal();

        FiniteDifferences.assertDerivatives(new TpaProgram(runner, relaxed), 2);
        for (Goal.Aim aim : List.of(Goal.Aim.SUM_OF_MARGINS, Goal.Aim.WORST_MARGIN_FIRST)) {
            Goal margins = new Goal(Map.of(), Goal.Centers.FREE, aim, channel -> 9);
            FiniteDifferences.assertDerivatives(new TpaProgram(runner, margins), 3);
        }
    }

    @Test
    void theBoundingProgramsDerivativesMatchFiniteDifferences() {
        ProgramRunner runner = runner(Rules.job(List.of(Rules.DUPLEX, Rules.LAUNCH_CAP), 6, 1));

        FiniteDifferences.assertDerivatives(
                new HullProgram(
                        runner,
                        runner.ordered.channels.stream()
                                .map(channel -> channel.options)
                                .toList()),
                4);
    }

    @Test
    void theRelaxedOptimumLiesBetweenTheLoneBoundAndTheRoundedWatts() {
        TpaJob job = crowded();
        ProgramRunner runner = runner(job);
        Goal goal = new RoundAndFix(runner).goal();
        Judge rounded = new Judge(job, TpaSolver.solve(job, Monitor.NONE));

        Solution solution = runner.solve(goal).solution();

        assertThat(goal.relaxed()).hasSize(job.lightpaths().size());
        assertThat(solution.status()).isEqualTo(Solution.Status.SOLVED);
        assertThat(solution.objective()).isBetween(rounded.aloneWatts() + 1, rounded.watts() - 1);
    }

    @Test
    void aProgramThatFailsIsCountedAndChangesNothing() {
        OpenJob open = new OpenJob(crowded());
        ProgramRunner runner = Method.PROGRAMS.runner(open.ordered, Monitor.NONE);
        TpaResult before = open.result(runner);

        runner.solve(Goal.meetThresholds(channel -> Double.NaN));

        assertThat(open.result(runner).settings()).isEqualTo(before.settings());
        assertThat(open.result(runner).work().failed()).isEqualTo(1);
    }

    private static TpaJob crowded() {
        Jobs jobs = new Jobs(Parameters.DEFAULTS, Jobs.line(960));
        IntStream.range(0, 20).forEach(k -> jobs.along(0, 1, 400));
        return jobs.job();
    }

    @ParameterizedTest
    @EnumSource(names = {"MARGIN", "OWN_SPANS", "NO_GUARD", "PAPER_NOISE", "CATALOGUE", "LINES"})
    void theUnderestimateIsNowhereAboveTheExactNoise(Rules rule) {
        OrderedLightpaths ordered = new OpenJob(Rules.job(List.of(rule), 20, 5)).ordered;
        Admission.fit(ordered);
        Interference packed = Method.PROGRAMS.runner(ordered, Monitor.NONE).interference();
        double[] exact = perStrength(packed);

        packed.underestimate(lightpath -> lightpath.widthGhz);

        double[] bound = perStrength(packed);
        assertThat(exact).isNotEmpty();
        for (int pair = 0; pair < exact.length; pair++) {
            assertThat(bound[pair]).isBetween(0.4 * exact[pair], (1 + 1e-9) * exact[pair]);
        }
    }

    private static double[] perStrength(Interference interference) {
        return IntStream.range(0, interference.lightpaths.size())
                .boxed()
                .flatMapToDouble(victim -> IntStream.range(interference.starts[victim], interference.starts[victim + 1])
                        .mapToDouble(pair -> interference.perStrength(victim, pair)))
                .toArray();
    }

    @Test
    void theEnvelopeTouchesTheTablesCornersAndIsNowhereAboveIt() {
        List<ThresholdEnvelope.Facet> facets = new ThresholdEnvelope().facets(1, 6);
        for (int level = 1; level <= 6; level++) {
            for (CodeRate rate : CodeRate.values()) {
                double logLevel = Math.log(level);
                double envelope = Math.exp(facets.stream()
                        .mapToDouble(facet -> facet.at(logLevel, Math.log(rate.ratio())))
                        .max()
                        .orElseThrow());
                assertThat(envelope)
                        .isLessThan(rate.requiredSnr(level) + 1e-6)
                        .isCloseTo(rate.requiredSnr(level), withinPercentage(25));
                if (level % 5 == 1 && rate != CodeRate.THREE_QUARTERS) {
                    assertThat(envelope).isCloseTo(rate.requiredSnr(level), within(1e-6));
                }
            }
        }
    }
}
