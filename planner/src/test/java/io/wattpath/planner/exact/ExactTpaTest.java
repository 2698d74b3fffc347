package io.wattpath.planner.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.exact.ExactTpa.BestFound;
import io.wattpath.planner.exact.ExactTpa.Proof;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.Jobs;
import io.wattpath.planner.tpa.Judge;
import io.wattpath.planner.tpa.Rules;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ExactTpaTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    private static BestFound exact(TpaJob job, Duration limit) {
        BestFound outcome = ExactTpa.solve(job, limit, Monitor.NONE);
        assertThat(new Judge(job, outcome.result()).assertValid().watts()).isCloseTo(outcome.watts(), within(1e-6));
        return outcome;
    }

    @Property(tries = 40, seed = "24")
    void theBoundIsBelowTheOptimumWhichIsBelowTheHeuristic(@ForAll @Size(max = 3) Set<Rules> rules, @ForAll long seed) {
        TpaJob job = Rules.job(new TreeSet<>(rules), 7, seed);
        TpaResult heuristic = TpaSolver.solve(job, Monitor.NONE);

        BestFound outcome = exact(job, AMPLE);

        assertThat(outcome.status()).isNotEqualTo(Proof.OUT_OF_TIME);
        if (heuristic.failures().isEmpty()) {
            Judge judge = new Judge(job, heuristic);
            assertThat(outcome.boundW()).isBetween(judge.aloneWatts() - 1e-6, outcome.watts() + 1e-6);
            assertThat(judge.watts()).isBetween(outcome.watts() - 1e-6, 1.03 * outcome.watts());
        }
    }

    @Test
    void agreesWithEnumerationOnPairsOfLightpaths() {
        int steppedDown = 0;
        for (int km = 880; km <= 2080; km += 80) {
            TpaJob job = new Jobs(Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 150), Jobs.line(km, 80))
                    .along(0, 1, 400)
                    .along(0, 2, 330)
                    .job();
            double enumeratedW = enumerate(job);
            Judge heuristic = new Judge(job, TpaSolver.solve(job, Monitor.NONE)).assertValid();

            BestFound outcome = exact(job, AMPLE);

            assertThat(outcome.boundW()).isLessThan(enumeratedW + 1e-6);
            assertThat(outcome.watts()).as("%d km", km).isCloseTo(enumeratedW, within(0.011));
            assertThat(heuristic.watts()).isBetween(enumeratedW - 1e-6, enumeratedW * 1.03);
            steppedDown += enumeratedW > heuristic.aloneWatts() ? 1 : 0;
        }
        assertThat(steppedDown).as("cases where neighbours matter").isGreaterThan(3);
    }

    /** Every pair of modes, at the two edges of the band, which is best, and every pair of powers on a fine grid. */
    private static double enumerate(TpaJob job) {
        Physics physics = Jobs.physics(job.parameters(), job.links());
        double bestW = Double.POSITIVE_INFINITY;
        for (Signal first : physics.transponder().options(400)) {
            for (Signal second : physics.transponder().options(330)) {
                if (first.slotGhz() + second.slotGhz() <= physics.band().widthGhz()
                        && first.watts() + second.watts() < bestW
                        && somePowersWork(physics, first, second)) {
                    bestW = first.watts() + second.watts();
                }
            }
        }
        return bestW;
    }

    private static boolean somePowersWork(Physics physics, Signal first, Signal second) {
        double distanceGhz = physics.band().widthGhz() - (first.slotGhz() + second.slotGhz()) / 2;
        for (double firstMw = 0.3; firstMw < 3; firstMw *= 1.02) {
            for (double secondMw = 0.3; secondMw < 3; secondMw *= 1.02) {
                List<Carrier> both = List.of(
                        new Carrier(0, first.widthGhz(), firstMw),
                        new Carrier(distanceGhz, second.widthGhz(), secondMw));
                double secondNoise = physics.noise(0).on(1, both).total()
                        + physics.noise(2).on(0, both.subList(1, 2)).total();
                if (physics.noise(0).on(0, both).total() <= physics.bearableNoise(first.mode())
                        && secondNoise <= physics.bearableNoise(second.mode())) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void provesThatACrowdCannotBeLit() {
        Jobs jobs = new Jobs(Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 215), Jobs.line(960));
        IntStream.range(0, 4).forEach(k -> jobs.along(0, 1, 400));

        BestFound outcome = exact(jobs.job(), AMPLE);

        assertThat(outcome.status()).isEqualTo(Proof.INFEASIBLE);
        assertThat(outcome.result().failures()).hasSize(1);
    }

    @Test
    void withNoTimeItGivesTheHeuristicAndAnHonestGap() {
        BestFound outcome = exact(Rules.job(List.of(), 50, 1), Duration.ZERO);

        assertThat(outcome.status()).isEqualTo(Proof.OUT_OF_TIME);
        assertThat(outcome.gap()).isBetween(1e-4, 0.1);
    }
}
