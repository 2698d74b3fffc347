package io.wattpath.planner.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program whose objective and constraints are sums of affine terms and of exponentials of affine terms. That covers
 * linear programs, and geometric programs after taking logarithms of their variables. It is built up term by term.
 */
public final class ExponentialProgram implements ConvexProgram {
    /** Stands for the objective where a constraint's number is asked for. */
    public static final int OBJECTIVE = -1;

    record Term(int function, Affine affine) {}

    private final List<Double> start = new ArrayList<>();
    final List<Term> linear = new ArrayList<>();
    final List<Term> exponential = new ArrayList<>();
    private double[] exponentials = new double[0];
    private int constraintCount;

    public Affine variable(double startValue) {
        start.add(startValue);
        return Affine.variable(start.size() - 1);
    }

    /** Requires {@code affine ≤ 0}, with any terms added later, and returns the constraint's number. */
    public int atMostZero(Affine affine) {
        add(constraintCount, affine);
        return constraintCount++;
    }

    public void add(int function, Affine affine) {
        linear.add(new Term(function, affine));
    }

    /** Adds {@code factor · exp(exponent)}, for a factor that is not negative. */
    public void addExponential(int function, double factor, Affine exponent) {
        if (factor > 0) {
            exponential.add(new Term(function, exponent.plus(Math.log(factor))));
        }
    }

    @Override
    public double[] start() {
        double[] point = new double[start.size()];
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = start.get(variable);
        }
        return point;
    }

    @Override
    public int constraintCount() {
        return constraintCount;
    }

    @Override
    public double evaluate(double[] point, double[] constraints) {
        if (exponentials.length != exponential.size()) {
            exponentials = new double[exponential.size()];
        }
        Arrays.fill(constraints, 0);
        double objective = 0;
        for (Term term : linear) {
            objective += credit(term, term.affine.at(point), constraints);
        }
        for (int k = 0; k < exponentials.length; k++) {
            Term term = exponential.get(k);
            exponentials[k] = Math.exp(term.affine.at(point));
            objective += credit(term, exponentials[k], constraints);
        }
        return objective;
    }

    /** Adds a term's value to its constraint, or returns it if it belongs to the objective. */
    private static double credit(Term term, double value, double[] constraints) {
        if (term.function == OBJECTIVE) {
            return value;
        }
        constraints[term.function] += value;
        return 0;
    }

    @Override
    public void differentiate(double[] point, double[] multipliers, Derivatives derivatives) {
        for (Term term : linear) {
            addSlopes(term, 1, derivatives);
        }
        for (int k = 0; k < exponentials.length; k++) {
            Term term = exponential.get(k);
            addSlopes(term, exponentials[k], derivatives);
            double weight = term.function == OBJECTIVE ? 1 : multipliers[term.function];
            addCurvature(term.affine, weight * exponentials[k], derivatives);
        }
    }

    private static void addSlopes(Term term, double scale, Derivatives derivatives) {
        int[] variables = term.affine.variables;
        for (int k = 0; k < variables.length; k++) {
            if (term.function == OBJECTIVE) {
                derivatives.gradient(variables[k], scale * term.affine.factors[k]);
            } else {
                derivatives.jacobian(term.function, variables[k], scale * term.affine.factors[k]);
            }
        }
    }

    private static void addCurvature(Affine exponent, double scale, Derivatives derivatives) {
        for (int a = 0; a < exponent.variables.length; a++) {
            for (int b = 0; b <= a; b++) {
                derivatives.hessian(
                        exponent.variables[a],
                        exponent.variables[b],
                        scale * exponent.factors[a] * exponent.factors[b]);
            }
        }
    }
}
