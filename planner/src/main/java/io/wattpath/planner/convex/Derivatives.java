package io.wattpath.planner.convex;

import java.util.Arrays;

/** Collects a program's derivatives at one point. Repeated entries add up, and a negative variable is a constant. */
public final class Derivatives {
    final double[] gradient;
    final Entries jacobian = new Entries();
    final Entries hessian = new Entries();
    final double[] looseness;

    Derivatives(int variables, int constraints) {
        gradient = new double[variables];
        looseness = new double[constraints];
    }

    public void gradient(int variable, double value) {
        if (variable >= 0) {
            gradient[variable] += value;
        }
    }

    public void jacobian(int constraint, int variable, double value) {
        if (variable >= 0) {
            jacobian.add(constraint, variable, value);
        }
    }

    /** An entry of the Lagrangian's Hessian. One off the diagonal stands for its mirror image too. */
    public void hessian(int first, int second, double value) {
        if (first >= 0 && second >= 0) {
            hessian.add(Math.min(first, second), Math.max(first, second), value);
        }
    }

    /**
     * Estimates how far a coupled constraint gives way, for each unit of its multiplier, through the variables in its
     * remainder: the diagonal of J·H⁻¹·Jᵀ over them. It changes the speed of a solve and not its answer.
     */
    public void looseness(int constraint, double value) {
        looseness[constraint] = value;
    }

    void clear() {
        Arrays.fill(gradient, 0);
        jacobian.size = 0;
        hessian.size = 0;
    }
}
