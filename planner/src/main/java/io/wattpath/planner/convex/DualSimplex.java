package io.wattpath.planner.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method for branch and cut: minimises {@code costs · x} over a box and any rows {@code a · x ≥ b}
 * that it is shown. It holds only the rows that are tight, one for each variable, so that a step takes the same time
 * however many rows there are, and it goes on from where it was when a row is added or the box changes. ojAlgo's
 * solvers do neither.
 */
public final class DualSimplex {
    private static final double LEAST_PIVOT = 1e-7;
    private static final double ZERO = 1e-12;

    /** {@code Σ factors[k] · x[variables[k]] ≥ least}. A variable may be listed twice. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Row(int[] variables, double[] factors, double least) {
        /** Of the sum of some variables. */
        public static Row sum(int[] variables, double least) {
            double[] ones = new double[variables.length];
            Arrays.fill(ones, 1);
            return new Row(variables, ones, least);
        }

        public double violation(double[] point) {
            return least - times(point);
        }

        private double times(double[] vector) {
            double sum = 0;
            for (int k = 0; k < variables.length; k++) {
                sum += factors[k] * vector[variables[k]];
            }
            return sum;
        }
    }

    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double[] point;
    private final Row[] tight;

    /** By tight row: whether it is a side of the box, its price, and the move that raises it by 1 and keeps the rest. */
    private final boolean[] isSide;

    private final double[] prices;
    private final double[][] edges;
    private long work;

    /** Starts at the box's lowest corner, which is optimal since no cost may be negative. The box must be finite. */
    public DualSimplex(double[] costs, double[] lower, double[] upper) {
        this.costs = costs.clone();
        this.lower = lower.clone();
        this.upper = upper.clone();
        point = lower.clone();
        prices = costs.clone();
        tight = new Row[costs.length];
        isSide = new boolean[costs.length];
        edges = new double[costs.length][costs.length];
        for (int k = 0; k < costs.length; k++) {
            tight[k] = side(k, true);
            isSide[k] = true;
            edges[k][k] = 1;
        }
    }

    private Row side(int variable, boolean low) {
        return new Row(new int[] {variable}, new double[] {low ? 1 : -1}, low ? lower[variable] : -upper[variable]);
    }

    /** The best point under the tight rows. It may be outside the box. Callers must not change it. */
    public double[] point() {
        return point;
    }

    /** About how many multiplications have been done. */
    public long work() {
        return work;
    }

    public void setBox(double[] newLower, double[] newUpper) {
        System.arraycopy(newLower, 0, lower, 0, lower.length);
        System.arraycopy(newUpper, 0, upper, 0, upper.length);
        Arrays.fill(point, 0);
        for (int k = 0; k < tight.length; k++) {
            if (isSide[k]) {
                tight[k] = side(tight[k].variables[0], tight[k].factors[0] > 0);
            }
            move(point, tight[k].least, edges[k]);
        }
    }

    /** The side of the box that the point is furthest outside, if by more than a tolerance. */
    public @Nullable Row brokenSide(double tolerance) {
        Row broken = null;
        double most = tolerance;
        for (int k = 0; k < point.length; k++) {
            double outside = Math.max(lower[k] - point[k], point[k] - upper[k]);
            if (outside > most) {
                broken = side(k, point[k] < lower[k]);
                most = outside;
            }
        }
        return broken;
    }

    /**
     * Makes a broken row tight in place of another.
     *
     * @param side whether it came from {@link #brokenSide}
     * @return false, with nothing changed, if no point seems to keep it and the tight rows together
     */
    public boolean enter(Row row, boolean side) {
        double[] slopes = slopes(row);
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < slopes.length; k++) {
            // Of equal ratios the steepest is taken, which is the most stable.
            double ratio = slopes[k] > LEAST_PIVOT ? (prices[k] + LEAST_PIVOT) / slopes[k] : Double.POSITIVE_INFINITY;
            if (ratio < step) {
                leaving = k;
                step = ratio;
            }
        }
        if (leaving < 0) {
            return false;
        }
        step = prices[leaving] / slopes[leaving];
        double[] edge = edges[leaving];
        Vectors.scale(edge, 1 / slopes[leaving]);
        for (int k = 0; k < slopes.length; k++) {
            if (k != leaving) {
                move(edges[k], -slopes[k], edge);
                prices[k] = Math.max(0, prices[k] - step * slopes[k]);
            }
        }
        move(point, row.violation(point), edge);
        prices[leaving] = step;
        tight[leaving] = row;
        isSide[leaving] = side;
        return true;
    }

    private double[] slopes(Row row) {
        double[] slopes = new double[tight.length];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = row.times(edges[k]);
        }
        work += (long) slopes.length * row.variables.length;
        return slopes;
    }

    private void move(double[] vector, double factor, double[] direction) {
        if (Math.abs(factor) > ZERO) {
            Vectors.add(vector, factor, direction);
            work += vector.length;
        }
    }

    /** No point of the box that keeps all rows costs less. It is worked out afresh, so rounding in the steps cannot break it. */
    public double bound() {
        return bound(prices, costs.clone(), 0);
    }

    /** The same for a row that could not {@link #enter}, priced so as to add about {@code gain}. */
    public double boundWith(Row row, boolean side, double gain) {
        double price = gain / row.violation(point);
        double[] raised = prices.clone();
        Vectors.add(raised, -price, slopes(row));
        double[] reduced = costs.clone();
        return bound(raised, reduced, side ? 0 : credit(row, price, reduced));
    }

    private double bound(double[] rowPrices, double[] reduced, double start) {
        double bound = start;
        for (int k = 0; k < tight.length; k++) {
            bound += isSide[k] ? 0 : credit(tight[k], Math.max(0, rowPrices[k]), reduced);
        }
        for (int k = 0; k < reduced.length; k++) {
            bound += reduced[k] * (reduced[k] > 0 ? lower[k] : upper[k]);
        }
        return bound;
    }

    private static double credit(Row row, double price, double[] reduced) {
        for (int k = 0; k < row.variables.length; k++) {
            reduced[row.variables[k]] -= price * row.factors[k];
        }
        return price * row.least;
    }
}
