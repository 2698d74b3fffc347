package io.wattpath.planner.physics;

/**
 * Noise-to-signal ratios by source. They add, and the SNR is one over their sum.
 *
 * @param fullLoad from the channels that free spectrum counts as filled with
 */
public record Noise(double amplifier, double own, double neighbours, double fullLoad) {
    public static final Noise NONE = new Noise(0, 0, 0, 0);

    public double total() {
        return amplifier + own + neighbours + fullLoad;
    }

    public Noise plus(Noise other) {
        return new Noise(
                amplifier + other.amplifier, own + other.own, neighbours + other.neighbours, fullLoad + other.fullLoad);
    }
}
