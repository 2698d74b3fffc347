package io.wattpath.operations.forecast;

/**
 * The forecast of one demand. Errors are standard deviations of the logarithm, and so about shares of the rate.
 *
 * @param ownError what is independent of other demands, and so evens out where they share a lightpath
 * @param commonError what all demands have together
 */
record Expected(double gbps, double ownError, double commonError) {
    /** The error if only {@code ownShare} of the demand's own is left after pooling. */
    double error(double ownShare) {
        double own = ownShare * ownError;
        return Math.sqrt(own * own + commonError * commonError);
    }
}
