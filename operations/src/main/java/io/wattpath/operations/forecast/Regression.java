package io.wattpath.operations.forecast;

import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;

/** Bayesian linear regression that forgets: its weights start at a prior, and follow the recent examples. */
final class Regression {
    private final double[] prior;
    private final double priorPrecision;
    private final double[][] gram;
    private final double[] moments;
    private double[] weights;

    /** @param spread how far each weight is expected to lie from its {@code prior} */
    Regression(double spread, double... prior) {
        this.prior = prior.clone();
        priorPrecision = 1 / (spread * spread);
        gram = new double[prior.length][prior.length];
        moments = new double[prior.length];
        weights = prior.clone();
    }

    double predict(double[] features) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * features[i];
        }
        return sum;
    }

    /** Notes an example whose outcome has the standard error {@code error}. It counts from the next {@link #fit}. */
    void add(double[] features, double outcome, double error) {
        for (int i = 0; i < moments.length; i++) {
            double weighted = features[i] / (error * error);
            moments[i] += weighted * outcome;
            for (int j = 0; j < moments.length; j++) {
                gram[i][j] += weighted * features[j];
            }
        }
    }

    /** Solves for the weights, then keeps {@code memory} of the weight of every example so far. */
    void fit(double memory) {
        int size = moments.length;
        R064Store matrix = R064Store.FACTORY.make(size, size);
        R064Store right = R064Store.FACTORY.make(size, 1);
        for (int i = 0; i < size; i++) {
            right.set(i, 0, moments[i] + priorPrecision * prior[i]);
            moments[i] *= memory;
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, gram[i][j] + (i == j ? priorPrecision : 0));
                gram[i][j] *= memory;
            }
        }
        Cholesky<Double> cholesky = Cholesky.R064.make(matrix);
        if (cholesky.decompose(matrix)) {
            weights = cholesky.getSolution(right).toRawCopy1D();
        }
    }
}
