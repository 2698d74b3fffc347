package io.wattpath.planner.physics;

/** Noise-to-signal ratios by source. They add, and the SNR is one over their sum. */
public record Noise(double amplifier, double own, double neighbours) {
    public static final Noise NONE = new Noise(0, 0, 0);

    public double total() {
        return amplifier + own + neighbours;
    }

    public Noise plus(Noise other) {
        return new Noise(amplifier + other.amplifier, own + other.own, neighbours + other.neighbours);
    }
}
