package io.wattpath.operations.forecast;

/**
 * A level, and its moving averages over about 2, 5 and 14 samples. Its distances from them tell a climb that will go on
 * from noise that will fall back.
 */
record Trend(double level, double fast, double medium, double slow) {
    static Trend flat(double level) {
        return new Trend(level, level, level, level);
    }

    /**
     * The trend after a sample. Only {@code gradual} of the change counts as movement; the rest is a jump to a new level,
     * which says nothing of what comes next.
     */
    Trend next(double newLevel, double gradual) {
        double before = newLevel - gradual;
        return new Trend(
                newLevel,
                newLevel - 0.5 * (newLevel - (fast - level + before)),
                newLevel - 0.8 * (newLevel - (medium - level + before)),
                newLevel - 0.93 * (newLevel - (slow - level + before)));
    }

    /** On a steady climb, this is the rise from one sample to the next. */
    double slope() {
        return level - fast;
    }

    /** Three estimates of the slope, each times {@code samples}, and then {@code usualChange}. */
    double[] features(double samples, double usualChange) {
        return new double[] {
            samples * slope(), samples * (level - medium) / 4, samples * (level - slow) * 0.07 / 0.93, usualChange
        };
    }
}
