package io.wattpath.planner.physics;

/** The code rates of the paper's Table I, each with its linear SNR thresholds for modulation levels 1 to 6. */
public enum CodeRate {
    TWO_THIRDS(2, 3, 1.5, 2.3, 5.9, 9.1, 17.4, 28.8),
    THREE_QUARTERS(3, 4, 1.7, 2.9, 7.8, 12.0, 24.0, 40.7),
    EIGHT_NINTHS(8, 9, 3.6, 4.6, 12.9, 20.9, 42.7, 75.8);

    private final double ratio;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // never written
    private final double[] thresholds;

    CodeRate(int numerator, int denominator, double... thresholds) {
        this.ratio = (double) numerator / denominator;
        this.label = numerator + "/" + denominator;
        this.thresholds = thresholds;
    }

    public double ratio() {
        return ratio;
    }

    /** As plans write it, such as {@code 8/9}. */
    public String label() {
        return label;
    }

    /** The table's threshold; past its last level, the paper's fitted curve, since nothing else exists there. */
    public double requiredSnr(int modulation) {
        return modulation <= thresholds.length
                ? thresholds[modulation - 1]
                : Math.pow(ratio, 3.37) * Math.pow(1 + 0.21 * modulation, 5.73);
    }
}
