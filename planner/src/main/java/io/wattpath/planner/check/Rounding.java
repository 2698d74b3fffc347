package io.wattpath.planner.check;

import io.wattpath.planner.plan.Power;

/** Keeps reported figures free of floating-point noise. Internal. */
public final class Rounding {
    private Rounding() {}

    public static double to(int decimals, double value) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale + 0.0; // adding zero turns -0.0 into 0.0
    }

    /** To the milliwatt. */
    public static double watts(double value) {
        return to(3, value);
    }

    public static double decibels(double value) {
        return to(3, value);
    }

    /** To the kilobit a second. */
    public static double gbps(double value) {
        return to(6, value);
    }

    /** Parts that add up to their total. */
    public static Power power(Power exact) {
        Power parts = Power.of(watts(exact.transpondersW()), watts(exact.groomingW()), watts(exact.amplifiersW()));
        return new Power(parts.transpondersW(), parts.groomingW(), parts.amplifiersW(), watts(parts.totalW()));
    }
}
