package io.wattpath.planner.rgo.estimate;

/**
 * How much noise from neighbours to allow for, in multiples of the fibres' XCI estimate. The true figure is taken to lie
 * evenly between {@code low} and {@code high}.
 *
 * @param growth a mode must still work when its load has grown by this share
 * @param strict refuse a lightpath that works only with little noise from neighbours, rather than charge for the risk
 */
public record XciRange(double low, double high, double growth, boolean strict) {
    /** No neighbours at all. */
    public static final XciRange NONE = exactly(0);

    public static XciRange exactly(double multiple) {
        return new XciRange(multiple, multiple + 1e-9, 0, false);
    }

    public XciRange withGrowth(double value) {
        return new XciRange(low, high, value, strict);
    }

    public XciRange withStrict(boolean value) {
        return new XciRange(low, high, growth, value);
    }

    /** The chance that a mode works, given the multiple of the XCI estimate that it tolerates. */
    double chance(double tolerance) {
        return tolerance >= high ? 1 : tolerance <= low ? 0 : (tolerance - low) / (high - low);
    }
}
