package io.wattpath.planner.convex;

import io.wattpath.planner.convex.Solution.Status;
import java.util.Optional;

/**
 * When to stop.
 *
 * @param complementarity the mean of slack times multiplier to reach; the duality gap is this for each constraint
 * @param violation the most by which a constraint may be broken
 */
public record Termination(double complementarity, double violation, int mostSteps) {
    private static final double NEARLY = 100;

    /** A program is infeasible once no feasible point can lie within this distance, summed over the variables. */
    private static final double FAR = 1e6;

    /** Empty while the solve should go on. */
    Optional<Status> check(Iterate iterate, int steps) {
        if (!Double.isFinite(iterate.objective + Vectors.largestMagnitude(iterate.dualResidual))) {
            return Optional.of(Status.NUMERICAL_FAILURE);
        }
        if (within(iterate, 1)) {
            return Optional.of(Status.SOLVED);
        }
        if (iterate.violation() > violation && provesInfeasible(iterate)) {
            return Optional.of(Status.INFEASIBLE);
        }
        return steps < mostSteps ? Optional.empty() : Optional.of(stoppedEarly(iterate, Status.OUT_OF_STEPS));
    }

    Status stoppedEarly(Iterate iterate, Status cause) {
        return within(iterate, NEARLY) ? Status.NEARLY_SOLVED : cause;
    }

    /** A gradient costs about its square in the objective, so it is held to the square root of the gap's tolerance. */
    private boolean within(Iterate iterate, double factor) {
        return iterate.complementarity() <= factor * complementarity
                && iterate.violation() <= factor * violation
                && Vectors.largestMagnitude(iterate.dualResidual) <= Math.sqrt(factor * complementarity);
    }

    /** The constraints' weighted sum is convex, so where it is positive and flat it is positive far around. */
    private static boolean provesInfeasible(Iterate iterate) {
        double[] slope = iterate.dualResidual.clone();
        Vectors.add(slope, -1, iterate.derivatives.gradient);
        return Vectors.dot(iterate.multipliers, iterate.constraints) > FAR * Vectors.largestMagnitude(slope);
    }
}
