package io.wattpath.planner.convex;

/** Arithmetic on plain arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    static double largestMagnitude(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static void add(double[] sum, double factor, double[] vector) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * vector[k];
        }
    }

    static void scale(double[] vector, double factor) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] *= factor;
        }
    }

    static void multiply(double[] vector, double[] factors) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] *= factors[k];
        }
    }

    /** How far a positive vector can go along a step before an element reaches zero; infinite if none does. */
    static double distanceToZero(double[] vector, double[] step) {
        double distance = Double.POSITIVE_INFINITY;
        for (int k = 0; k < vector.length; k++) {
            if (vector[k] + distance * step[k] < 0) {
                distance = -vector[k] / step[k];
            }
        }
        return distance;
    }
}
