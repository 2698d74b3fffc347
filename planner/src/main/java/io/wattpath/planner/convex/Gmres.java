package io.wattpath.planner.convex;

import java.util.function.UnaryOperator;

/** The generalised minimal residual method of Saad and Schultz (1986), without restarts. */
final class Gmres {
    private static final int MOST_ITERATIONS = 60;

    private Gmres() {}

    /**
     * Solves {@code operator(x) = target} until the residual's norm is within the tolerance, or returns the best x of
     * {@value #MOST_ITERATIONS} iterations. The operator returns a new array.
     */
    static double[] solve(UnaryOperator<double[]> operator, double[] target, double tolerance) {
        double[][] basis = new double[MOST_ITERATIONS][];
        double[][] triangle = new double[MOST_ITERATIONS][];
        double[] cosines = new double[MOST_ITERATIONS];
        double[] sines = new double[MOST_ITERATIONS];
        double[] rotated = new double[MOST_ITERATIONS + 1];
        double[] next = target.clone();
        double norm = Math.sqrt(Vectors.dot(next, next));
        rotated[0] = norm;
        int size = 0;
        for (; size < MOST_ITERATIONS && Math.abs(rotated[size]) > tolerance; size++) {
            Vectors.scale(next, 1 / norm);
            basis[size] = next;
            next = operator.apply(next);
            double[] column = new double[size + 1];
            for (int k = 0; k <= size; k++) {
                column[k] = Vectors.dot(next, basis[k]);
                Vectors.add(next, -column[k], basis[k]);
            }
            norm = Math.sqrt(Vectors.dot(next, next));
            for (int k = 0; k < size; k++) {
                double upper = cosines[k] * column[k] + sines[k] * column[k + 1];
                column[k + 1] = cosines[k] * column[k + 1] - sines[k] * column[k];
                column[k] = upper;
            }
            double length = Math.sqrt(column[size] * column[size] + norm * norm);
            cosines[size] = column[size] / length;
            sines[size] = norm / length;
            column[size] = length;
            triangle[size] = column;
            rotated[size + 1] = -sines[size] * rotated[size];
            rotated[size] *= cosines[size];
        }
        double[] solution = new double[target.length];
        for (int k = size - 1; k >= 0; k--) {
            double weight = rotated[k] / triangle[k][k];
            for (int above = 0; above < k; above++) {
                rotated[above] -= weight * triangle[k][above];
            }
            Vectors.add(solution, weight, basis[k]);
        }
        return solution;
    }
}
