package io.wattpath.planner.check;

/** How far a plan may miss a rule, so that figures which were rounded for a file still pass. Internal. */
public final class Tolerance {
    public static final double GBPS = 1e-3;
    public static final double GHZ = 1e-2;
    public static final double DB = 1e-2;

    /** A stated SNR may be rounded to one decimal. */
    static final double STATED_DB = 0.1;

    static final double RATIO = 1e-9;

    private Tolerance() {}

    static double watts(double watts) {
        return 0.1 + 1e-4 * Math.abs(watts);
    }
}
