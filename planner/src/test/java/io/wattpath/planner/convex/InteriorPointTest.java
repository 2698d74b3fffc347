package io.wattpath.planner.convex;

import static io.wattpath.planner.convex.ExponentialProgram.OBJECTIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.convex.Solution.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
    private static final Termination TIGHT = new Termination(1e-10, 1e-9, 100);

    private final ExponentialProgram program = new ExponentialProgram();

    private Solution solve() {
        return new InteriorPoint(program, 1, TIGHT).solve(() -> false);
    }

    @Test
    void solvesALinearProgramFromAnInfeasibleStartWithItsPrices() {
        Affine x = program.variable(50);
        Affine y = program.variable(-7);
        program.add(OBJECTIVE, x.times(-3).plus(-5, y));
        program.atMostZero(x.plus(-4));
        program.atMostZero(y.times(2).plus(-12));
        program.atMostZero(x.times(3).plus(2, y).plus(-18));
        program.atMostZero(x.times(-1));

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.point()).containsExactly(new double[] {2, 6}, within(1e-6));
        assertThat(solution.multipliers()).containsExactly(new double[] {0, 1.5, 1, 0}, within(1e-5));
    }

    @Test
    void findsThatTheLargestBoxOfAGivenSurfaceIsACube() {
        List<Affine> logSides = List.of(program.variable(3), program.variable(-2), program.variable(0));
        int surface = program.atMostZero(Affine.constant(-1));
        for (int side = 0; side < 3; side++) {
            program.add(OBJECTIVE, logSides.get(side).times(-1));
            program.addExponential(surface, 2.0 / 24, logSides.get(side).plus(1, logSides.get((side + 1) % 3)));
        }

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(Math.exp(-solution.objective())).isCloseTo(8, within(1e-6));
    }

    @Test
    void findsTheBestLaunchPowerWithNoConstraints() {
        Affine logPower = program.variable(3);
        program.addExponential(OBJECTIVE, 16, logPower.times(-1));
        program.addExponential(OBJECTIVE, 1, logPower.times(2));

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(Math.exp(solution.point()[0])).isCloseTo(2, within(1e-5));
    }

    @Test
    void spacesALongChainEvenlyInFewSteps() {
        int gaps = 5000;
        Affine below = Affine.constant(0);
        for (int k = 1; k <= gaps; k++) {
            Affine above = k == gaps ? Affine.constant(gaps) : program.variable(k + 0.4 * Math.sin(k));
            program.addExponential(OBJECTIVE, 1, below.minus(above));
            program.atMostZero(below.minus(above).plus(0.5));
            below = above;
        }

        Solution solution = solve();

        assertThat(solution.objective()).isCloseTo(gaps / Math.E, within(1e-5));
        assertThat(solution.steps()).isLessThan(20);
    }

    @Test
    void reportsAnInfeasibleProgram() {
        Affine x = program.variable(0);
        program.add(OBJECTIVE, x);
        int row = program.atMostZero(Affine.constant(-1));
        program.addExponential(row, 1, x);
        program.addExponential(row, 1, x.times(-1));

        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void reportsAStartOutsideTheDomain() {
        program.addExponential(OBJECTIVE, 1, program.variable(1000));

        assertThat(solve().status()).isEqualTo(Status.NUMERICAL_FAILURE);
    }

    @Test
    void stopsWhenOutOfStepsOrCancelled() {
        Affine x = program.variable(30);
        program.addExponential(OBJECTIVE, 1, x);
        program.atMostZero(x.times(-1));
        AtomicInteger asked = new AtomicInteger();

        Solution cancelled = new InteriorPoint(program, 1, TIGHT).solve(() -> asked.incrementAndGet() > 2);
        Solution cutShort = new InteriorPoint(program, 1, new Termination(1e-10, 1e-9, 3)).solve(() -> false);

        assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
        assertThat(cancelled.steps()).isEqualTo(2);
        assertThat(cutShort.status()).isEqualTo(Status.OUT_OF_STEPS);
    }
}
