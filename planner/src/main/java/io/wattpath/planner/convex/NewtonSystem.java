package io.wattpath.planner.convex;

import java.util.Arrays;

/**
 * The linearised optimality conditions at an iterate. The sparse factor solves them exactly where the program has no
 * remainder. Otherwise it preconditions GMRES, which keeps the coupled constraints' multipliers as unknowns so that
 * its convergence does not suffer as those constraints become active.
 */
final class NewtonSystem {
    /** A change of each part of an {@link Iterate}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Direction(double[] point, double[] slacks, double[] multipliers) {}

    /** A scaled residual this small, beside the square root of the complementarity, is left alone. */
    private static final double NEGLIGIBLE = 0.1;

    private final Iterate iterate;
    private final SparseFactor factor;
    private final int variableCount;
    private final int coupledCount;
    private final double[] weights;

    /** Brings the residuals of variables, then of coupled constraints, to a common unit: the objective's square root. */
    private final double[] scales;

    NewtonSystem(Iterate iterate) {
        this.iterate = iterate;
        factor = new SparseFactor(iterate.derivatives);
        variableCount = iterate.point.length;
        coupledCount = iterate.program.coupledCount();
        weights = new double[iterate.slacks.length];
        scales = new double[variableCount + coupledCount];
    }

    /** False on numerical failure. */
    boolean factorise() {
        for (int row = 0; row < weights.length; row++) {
            weights[row] = 1 / (iterate.slacks[row] / iterate.multipliers[row] + iterate.derivatives.looseness[row]);
        }
        Arrays.fill(scales, iterate.complementarity());
        Entries hessian = iterate.derivatives.hessian;
        for (int k = 0; k < hessian.size; k++) {
            if (hessian.rows[k] == hessian.columns[k]) {
                scales[hessian.rows[k]] += hessian.values[k];
            }
        }
        for (int k = 0; k < scales.length; k++) {
            scales[k] = Math.sqrt(k < variableCount ? 1 / scales[k] : weights[k - variableCount]);
        }
        return factor.factorise(weights);
    }

    /**
     * The step toward a point that is optimal but for having {@code slack · multiplier = products}.
     *
     * @param accuracy the share of the remainder's effect that may be left unsolved; at 1 it is ignored
     */
    Direction solve(double[] products, double accuracy) {
        double[] point = iterate.dualResidual.clone();
        Vectors.scale(point, -1);
        double[] multipliers = new double[weights.length];
        for (int row = 0; row < weights.length; row++) {
            multipliers[row] = -iterate.constraints[row] - products[row] / iterate.multipliers[row];
        }
        factor.solve(weights, point, multipliers, weights.length);
        if (coupledCount > 0 && accuracy < 1) {
            double[] error = remainder(point, multipliers);
            double norm = Math.sqrt(Vectors.dot(error, error));
            double negligible = NEGLIGIBLE * Math.sqrt(iterate.complementarity());
            double[] correction = Gmres.solve(this::preconditioned, error, Math.max(accuracy * norm, negligible));
            double[] pointCorrection = new double[variableCount];
            double[] multiplierCorrection = new double[weights.length];
            precondition(correction, pointCorrection, multiplierCorrection);
            Vectors.add(point, -1, pointCorrection);
            Vectors.add(multipliers, -1, multiplierCorrection);
        }
        double[] slacks = new double[weights.length];
        for (int row = 0; row < slacks.length; row++) {
            double slack = iterate.slacks[row];
            slacks[row] = (products[row] - slack * multipliers[row]) / iterate.multipliers[row] - slack;
        }
        return new Direction(point, slacks, multipliers);
    }

    /** The whole matrix times the factor's inverse: the identity, plus the remainder times that inverse. */
    private double[] preconditioned(double[] scaled) {
        double[] point = new double[variableCount];
        double[] multipliers = new double[coupledCount];
        precondition(scaled, point, multipliers);
        double[] product = remainder(point, multipliers);
        Vectors.add(product, 1, scaled);
        return product;
    }

    private void precondition(double[] scaled, double[] point, double[] multipliers) {
        for (int variable = 0; variable < variableCount; variable++) {
            point[variable] = scaled[variable] / scales[variable];
        }
        for (int row = 0; row < coupledCount; row++) {
            multipliers[row] = scaled[variableCount + row] / scales[variableCount + row];
        }
        factor.solve(weights, point, multipliers, multipliers.length);
    }

    /** What the whole matrix makes of a step, less what the factorised one does, scaled. */
    private double[] remainder(double[] point, double[] multipliers) {
        double[] product = new double[scales.length];
        double[] rows = new double[coupledCount];
        iterate.program.addRemainder(point, multipliers, product, rows);
        for (int row = 0; row < coupledCount; row++) {
            product[variableCount + row] = rows[row] + iterate.derivatives.looseness[row] * multipliers[row];
        }
        Vectors.multiply(product, scales);
        return product;
    }
}
