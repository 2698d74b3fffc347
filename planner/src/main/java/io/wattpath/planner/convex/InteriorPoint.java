package io.wattpath.planner.convex;

import io.wattpath.planner.convex.NewtonSystem.Direction;
import io.wattpath.planner.convex.Solution.Status;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Mehrotra's primal-dual predictor-corrector method, from an infeasible start (Nocedal and Wright, Numerical
 * Optimization, chapters 14 and 19). A step costs one sparse factorisation and a few products with the remainder.
 * Constraints should be scaled so that a violation of 1 is large.
 */
public final class InteriorPoint {
    private static final double START_SLACK = 0.02;
    private static final double TO_BOUNDARY = 0.99;
    private static final double PREDICTOR_ACCURACY = 0.3;
    private static final double NEWTON_ACCURACY = 0.03;
    private static final double LEAST_CENTRING = 0.05;

    /** A step may break a constraint by this much more than its linearisation foresees. */
    private static final double MOST_CURVATURE = 0.3;

    /** Far from feasibility the predictor's error is huge and means little, so it is cut to this many products. */
    private static final double MOST_CORRECTION = 2;

    private static final double SHORTEST_STEP = 1e-10;

    private final Iterate iterate;
    private final NewtonSystem system;
    private final Termination termination;

    /** @param complementarity of the start: about what each constraint may still be costing the objective there */
    public InteriorPoint(ConvexProgram program, double complementarity, Termination termination) {
        iterate = new Iterate(program, complementarity, START_SLACK);
        system = new NewtonSystem(iterate);
        this.termination = termination;
    }

    /** Runs to the end, asking before every step whether it is cancelled. */
    public Solution solve(BooleanSupplier cancelled) {
        for (int steps = 0; ; steps++) {
            Optional<Status> status =
                    cancelled.getAsBoolean() ? Optional.of(Status.CANCELLED) : termination.check(iterate, steps);
            if (status.isEmpty() && !step()) {
                status = Optional.of(termination.stoppedEarly(iterate, Status.NUMERICAL_FAILURE));
            }
            if (status.isPresent()) {
                return new Solution(status.get(), iterate.point, iterate.multipliers, iterate.objective, steps);
            }
        }
    }

    /** Takes one Newton step, or returns false if none can be found. */
    public boolean step() {
        if (!system.factorise()) {
            return false;
        }
        Direction predictor = system.solve(new double[iterate.slacks.length], PREDICTOR_ACCURACY);
        Direction corrector = system.solve(centredProducts(predictor), NEWTON_ACCURACY);
        return advance(corrector);
    }

    /** The further the predictor gets, the lower the next target; its second-order error is taken off in advance. */
    private double[] centredProducts(Direction predictor) {
        double primal = Math.min(1, Vectors.distanceToZero(iterate.slacks, predictor.slacks()));
        double dual = Math.min(1, Vectors.distanceToZero(iterate.multipliers, predictor.multipliers()));
        double[] products = new double[iterate.slacks.length];
        double reached = 0;
        for (int row = 0; row < products.length; row++) {
            reached += (iterate.slacks[row] + primal * predictor.slacks()[row])
                    * (iterate.multipliers[row] + dual * predictor.multipliers()[row]);
        }
        double now = iterate.complementarity();
        double ratio = Math.min(1, reached / products.length / now);
        double target = Math.max(now * Math.max(LEAST_CENTRING, ratio * ratio), termination.complementarity() / 2);
        double trust = Math.sqrt(primal * dual);
        for (int row = 0; row < products.length; row++) {
            double error = trust * predictor.slacks()[row] * predictor.multipliers()[row];
            double most = MOST_CORRECTION * Math.max(now, iterate.slacks[row] * iterate.multipliers[row]);
            products[row] = target - Math.max(-most, Math.min(most, error));
        }
        return products;
    }

    private boolean advance(Direction direction) {
        double primal = Math.min(1, TO_BOUNDARY * Vectors.distanceToZero(iterate.slacks, direction.slacks()));
        double dual = Math.min(1, TO_BOUNDARY * Vectors.distanceToZero(iterate.multipliers, direction.multipliers()));
        double[] constraints = new double[iterate.slacks.length];
        for (; primal > SHORTEST_STEP; primal /= 2, dual /= 2) {
            double[] point = iterate.point.clone();
            Vectors.add(point, primal, direction.point());
            double objective = iterate.program.evaluate(point, constraints);
            if (nearlyLinear(direction, primal, objective, constraints)) {
                System.arraycopy(point, 0, iterate.point, 0, point.length);
                System.arraycopy(constraints, 0, iterate.constraints, 0, constraints.length);
                iterate.objective = objective;
                Vectors.add(iterate.slacks, primal, direction.slacks());
                Vectors.add(iterate.multipliers, dual, direction.multipliers());
                iterate.differentiate();
                return true;
            }
        }
        return false;
    }

    /** Whether the functions at the end of a step are finite, and close enough to what Newton's method assumed. */
    private boolean nearlyLinear(Direction direction, double length, double objective, double[] constraints) {
        double foreseen = length * Vectors.dot(iterate.derivatives.gradient, direction.point());
        double allowed = Math.abs(foreseen) + Vectors.dot(iterate.slacks, iterate.multipliers);
        boolean close = objective - iterate.objective - foreseen <= allowed + termination.complementarity();
        for (int row = 0; close && row < constraints.length; row++) {
            double before = Math.abs(iterate.constraints[row] + iterate.slacks[row]);
            double after =
                    constraints[row] + iterate.slacks[row] + length * direction.slacks()[row];
            close = after <= before + MOST_CURVATURE;
        }
        return close;
    }
}
