package io.wattpath.planner.network;

/** The largest input that is planned. Anything beyond is refused at once. */
public final class Limits {
    public static final int NODES = 2_000;
    public static final int LINKS = 10_000;
    public static final int DEMANDS = 100_000;

    /** Counted before planning, as the transponders that all demands would fill without grooming. */
    public static final int LIGHTPATHS = 200_000;

    /** Of one direction of a link's line. */
    public static final int LINE_ELEMENTS = 2_000;

    /** Of one penalty curve. */
    public static final int CURVE_POINTS = 100;

    public static final double DEMAND_GBPS = 1e7;
    public static final double LINK_KM = 40_000;
    public static final int NAME_LENGTH = 500;

    private Limits() {}
}
