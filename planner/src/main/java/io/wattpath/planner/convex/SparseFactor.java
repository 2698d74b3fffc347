package io.wattpath.planner.convex;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/**
 * Factorises {@code H + Jᵀ·W·J} over a program's listed derivatives with ojAlgo's sparse LDLᵀ. The pattern is analysed
 * once. The matrix is scaled to a unit diagonal, since the weights W span many orders of magnitude.
 */
final class SparseFactor {
    private static final double LEAST_SHIFT = 1e-11;
    private static final double MOST_SHIFT = 1e-2;

    private final Derivatives derivatives;
    private final Pattern rows;
    private final double[] jacobian;
    private final Pattern upper;
    private final R064CSC matrix;
    private final double[] scales;
    private final SparseQDLDL ldl = new SparseQDLDL();
    private final SparseQDLDL.EliminationTree tree;

    SparseFactor(Derivatives derivatives) {
        this.derivatives = derivatives;
        int size = derivatives.gradient.length;
        Entries listed = derivatives.jacobian;
        rows = new Pattern(derivatives.looseness.length, size, listed.rows, listed.columns, listed.size);
        jacobian = new double[rows.positions.length];
        Entries places = places(size);
        upper = new Pattern(size, size, places.columns, places.rows, places.size);
        matrix = new R064CSC(size, size, new double[upper.positions.length], upper.positions, upper.starts);
        scales = new double[size];
        tree = ldl.computeEliminationTree(matrix);
    }

    /** The diagonal, the Hessian, then each constraint's outer product, in the order that {@link #assemble} adds them. */
    private Entries places(int size) {
        Entries places = new Entries();
        for (int variable = 0; variable < size; variable++) {
            places.add(variable, variable, 0);
        }
        Entries hessian = derivatives.hessian;
        for (int k = 0; k < hessian.size; k++) {
            places.add(hessian.rows[k], hessian.columns[k], 0);
        }
        for (int row = 0; row + 1 < rows.starts.length; row++) {
            for (int a = rows.starts[row]; a < rows.starts[row + 1]; a++) {
                for (int b = rows.starts[row]; b <= a; b++) {
                    int first = rows.positions[a];
                    int second = rows.positions[b];
                    places.add(Math.min(first, second), Math.max(first, second), 0);
                }
            }
        }
        return places;
    }

    /** False if the matrix is not positive definite, even with its diagonal raised a little. */
    boolean factorise(double[] weights) {
        assemble(weights);
        scale();
        for (double shift = LEAST_SHIFT; shift < MOST_SHIFT; shift *= 100) {
            for (int variable = 0; variable < scales.length; variable++) {
                matrix.values[upper.placeOfEntry[variable]] = 1 + shift;
            }
            if (ldl.factor(matrix, tree) && ldl.isSolvable()) {
                return true;
            }
        }
        return false;
    }

    private void assemble(double[] weights) {
        Arrays.fill(jacobian, 0);
        for (int k = 0; k < derivatives.jacobian.size; k++) {
            jacobian[rows.placeOfEntry[k]] += derivatives.jacobian.values[k];
        }
        double[] values = matrix.values;
        Arrays.fill(values, 0);
        int entry = scales.length;
        for (int k = 0; k < derivatives.hessian.size; k++) {
            values[upper.placeOfEntry[entry++]] += derivatives.hessian.values[k];
        }
        for (int row = 0; row < weights.length; row++) {
            for (int a = rows.starts[row]; a < rows.starts[row + 1]; a++) {
                double weighted = weights[row] * jacobian[a];
                for (int b = rows.starts[row]; b <= a; b++) {
                    values[upper.placeOfEntry[entry++]] += weighted * jacobian[b];
                }
            }
        }
    }

    private void scale() {
        double[] values = matrix.values;
        for (int variable = 0; variable < scales.length; variable++) {
            double diagonal = values[upper.placeOfEntry[variable]];
            scales[variable] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
        }
        for (int column = 0; column < scales.length; column++) {
            for (int place = upper.starts[column]; place < upper.starts[column + 1]; place++) {
                values[place] *= scales[column] * scales[upper.positions[place]];
            }
        }
    }

    /**
     * Solves {@code H·x + Jᵀ·y = a} and {@code J·x − y/W = b} in place: {@code variables} holds a and then x, and
     * {@code constraints} b and then y. Only the first {@code count} constraints are read and written; b is 0 for the rest.
     */
    void solve(double[] weights, double[] variables, double[] constraints, int count) {
        for (int row = 0; row < count; row++) {
            double weighted = weights[row] * constraints[row];
            for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
                variables[rows.positions[k]] += jacobian[k] * weighted;
            }
        }
        Vectors.multiply(variables, scales);
        ldl.ftran(variables);
        Vectors.multiply(variables, scales);
        for (int row = 0; row < count; row++) {
            double change = 0;
            for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
                change += jacobian[k] * variables[rows.positions[k]];
            }
            constraints[row] = weights[row] * (change - constraints[row]);
        }
    }
}
