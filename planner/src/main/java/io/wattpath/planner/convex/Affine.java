package io.wattpath.planner.convex;

import java.util.Arrays;

/** A constant plus multiples of a few variables. Immutable. */
public final class Affine {
    final double constant;
    final int[] variables;
    final double[] factors;

    private Affine(double constant, int[] variables, double[] factors) {
        this.constant = constant;
        this.variables = variables;
        this.factors = factors;
    }

    public static Affine constant(double value) {
        return new Affine(value, new int[0], new double[0]);
    }

    static Affine variable(int number) {
        return new Affine(0, new int[] {number}, new double[] {1});
    }

    /** The number of the variable that this is, or -1 for a constant. */
    public int number() {
        return variables.length == 0 ? -1 : variables[0];
    }

    public Affine plus(double value) {
        return new Affine(constant + value, variables, factors);
    }

    /** This plus a multiple of an expression in other variables. */
    public Affine plus(double factor, Affine other) {
        int own = variables.length;
        int[] allVariables = Arrays.copyOf(variables, own + other.variables.length);
        double[] allFactors = Arrays.copyOf(factors, allVariables.length);
        for (int k = 0; k < other.variables.length; k++) {
            allVariables[own + k] = other.variables[k];
            allFactors[own + k] = factor * other.factors[k];
        }
        return new Affine(constant + factor * other.constant, allVariables, allFactors);
    }

    public Affine minus(Affine other) {
        return plus(-1, other);
    }

    public Affine times(double factor) {
        return constant(0).plus(factor, this);
    }

    public double at(double[] point) {
        double value = constant;
        for (int k = 0; k < variables.length; k++) {
            value += factors[k] * point[variables[k]];
        }
        return value;
    }
}
