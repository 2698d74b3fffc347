package io.wattpath.planner.convex;

/**
 * Minimise a smooth convex objective subject to smooth convex constraints {@code g(x) ≤ 0}.
 *
 * <p>Derivatives come in two parts that add up to the exact ones. The entries listed in {@link #differentiate} are
 * factorised, in the order of the variables' numbers. The {@linkplain #addRemainder remainder} is only ever multiplied
 * by, so it may be dense without filling the factor.
 */
public interface ConvexProgram {
    /** A point in the functions' domain. It need not be feasible. */
    double[] start();

    int constraintCount();

    /** Fills in the constraints' values and returns the objective, which is not finite outside the domain. */
    double evaluate(double[] point, double[] constraints);

    /**
     * Lists derivatives at the point last evaluated: the same entries in the same order every time, with a positive
     * semi-definite Hessian.
     */
    void differentiate(double[] point, double[] multipliers, Derivatives derivatives);

    /** The constraints below this number may have a part of their derivatives in the remainder. */
    default int coupledCount() {
        return 0;
    }

    /**
     * With H and J the parts of the Lagrangian's Hessian and of the Jacobian that the last {@link #differentiate} left
     * out, adds {@code H·step + Jᵀ·weights} to {@code toVariables} and {@code J·step} to {@code toConstraints}.
     */
    default void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {}
}
