package io.wattpath.planner.convex;

/** A primal-dual point with the program's values and derivatives there. Slacks and multipliers stay positive. */
final class Iterate {
    final ConvexProgram program;
    final double[] point;
    final double[] slacks;
    final double[] multipliers;
    final double[] constraints;
    final Derivatives derivatives;

    /** The gradient of the Lagrangian. */
    final double[] dualResidual;

    double objective;

    Iterate(ConvexProgram program, double complementarity, double leastSlack) {
        this.program = program;
        point = program.start();
        constraints = new double[program.constraintCount()];
        slacks = new double[constraints.length];
        multipliers = new double[constraints.length];
        derivatives = new Derivatives(point.length, constraints.length);
        dualResidual = new double[point.length];
        objective = program.evaluate(point, constraints);
        for (int row = 0; row < constraints.length; row++) {
            slacks[row] = Math.max(Math.abs(constraints[row]), leastSlack);
            multipliers[row] = complementarity / slacks[row];
        }
        differentiate();
    }

    void differentiate() {
        derivatives.clear();
        program.differentiate(point, multipliers, derivatives);
        System.arraycopy(derivatives.gradient, 0, dualResidual, 0, point.length);
        derivatives.jacobian.addTransposedProduct(multipliers, dualResidual);
        program.addRemainder(new double[point.length], multipliers, dualResidual, new double[program.coupledCount()]);
    }

    /** The mean of slack times multiplier. */
    double complementarity() {
        return Vectors.dot(slacks, multipliers) / Math.max(1, slacks.length);
    }

    /** The most by which a constraint is broken, or 0. */
    double violation() {
        double violation = 0;
        for (double value : constraints) {
            violation = Math.max(violation, value);
        }
        return violation;
    }
}
