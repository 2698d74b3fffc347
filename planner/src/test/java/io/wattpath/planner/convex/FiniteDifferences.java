package io.wattpath.planner.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Checks a program's derivatives, listed and remainder together, along a random direction. */
public final class FiniteDifferences {
    private static final double STEP = 1e-6;

    private FiniteDifferences() {}

    public static void assertDerivatives(ConvexProgram program, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = program.start();
        double[] direction = random.doubles(point.length, -1, 1).toArray();
        double[] multipliers = random.doubles(program.constraintCount(), 0.1, 3).toArray();
        Sample ahead = new Sample(program, point, STEP, direction, multipliers);
        Sample behind = new Sample(program, point, -STEP, direction, multipliers);
        Sample here = new Sample(program, point, 0, direction, multipliers);

        double[] hessianProduct = new double[point.length];
        double[] jacobianProduct = new double[multipliers.length];
        program.addRemainder(direction, new double[multipliers.length], hessianProduct, jacobianProduct);
        Entries jacobian = here.derivatives.jacobian;
        for (int k = 0; k < jacobian.size; k++) {
            jacobianProduct[jacobian.rows[k]] += jacobian.values[k] * direction[jacobian.columns[k]];
        }
        Entries hessian = here.derivatives.hessian;
        for (int k = 0; k < hessian.size; k++) {
            hessianProduct[hessian.rows[k]] += hessian.values[k] * direction[hessian.columns[k]];
            if (hessian.rows[k] != hessian.columns[k]) {
                hessianProduct[hessian.columns[k]] += hessian.values[k] * direction[hessian.rows[k]];
            }
        }

        assertThat(Vectors.dot(here.derivatives.gradient, direction))
                .isCloseTo((ahead.objective - behind.objective) / (2 * STEP), within(1e-4));
        assertThat(jacobianProduct).containsExactly(slope(behind.constraints, ahead.constraints), within(1e-6));
        assertThat(hessianProduct)
                .containsExactly(slope(behind.lagrangianGradient, ahead.lagrangianGradient), within(1e-5));
        assertThat(Vectors.dot(direction, hessianProduct)).as("curvature").isPositive();
        assertThat(Vectors.dot(here.lagrangianGradient, direction))
                .isCloseTo(
                        Vectors.dot(here.derivatives.gradient, direction) + Vectors.dot(multipliers, jacobianProduct),
                        within(1e-8));
    }

    private static double[] slope(double[] behind, double[] ahead) {
        return IntStream.range(0, ahead.length)
                .mapToDouble(k -> (ahead[k] - behind[k]) / (2 * STEP))
                .toArray();
    }

    private static final class Sample {
        final double objective;
        final double[] constraints;
        final Derivatives derivatives;
        final double[] lagrangianGradient;

        Sample(ConvexProgram program, double[] from, double step, double[] direction, double[] multipliers) {
            double[] point = from.clone();
            Vectors.add(point, step, direction);
            constraints = new double[multipliers.length];
            objective = program.evaluate(point, constraints);
            derivatives = new Derivatives(point.length, multipliers.length);
            program.differentiate(point, multipliers, derivatives);
            lagrangianGradient = derivatives.gradient.clone();
            derivatives.jacobian.addTransposedProduct(multipliers, lagrangianGradient);
            program.addRemainder(
                    new double[point.length], multipliers, lagrangianGradient, new double[multipliers.length]);
        }
    }
}
