package io.wattpath.planner.convex;

import java.util.Arrays;

/** A growing list of a sparse matrix's entries. Entries at the same place add up. */
final class Entries {
    int[] rows = new int[64];
    int[] columns = new int[64];
    double[] values = new double[64];
    int size;

    void add(int row, int column, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            columns = Arrays.copyOf(columns, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    /** Adds this matrix's transpose times a vector to {@code sum}. */
    void addTransposedProduct(double[] vector, double[] sum) {
        for (int k = 0; k < size; k++) {
            sum[columns[k]] += values[k] * vector[rows[k]];
        }
    }
}
