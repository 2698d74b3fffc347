package io.wattpath.planner.sizing;

/**
 * How much noise from neighbours to allow for, in multiples of the fibres' crowding. The true figure is taken to lie
 * evenly between {@code low} and {@code high}.
 *
 * @param growth a mode must still work when its load has grown by this share
 * @param strict refuse a lightpath that works only with little noise from neighbours, rather than charge for the risk
 */
public record Caution(double low, double high, double growth, boolean strict) {
    /** No neighbours at all. */
    public static final Caution NONE = exactly(0);

    public static Caution exactly(double multiple) {
        return new Caution(multiple, multiple + 1e-9, 0, false);
    }

    public Caution withGrowth(double value) {
        return new Caution(low, high, value, strict);
    }

    public Caution withStrict(boolean value) {
        return new Caution(low, high, growth, value);
    }

    /** The chance that a mode works, given the multiple of the crowding that it tolerates. */
    double chance(double tolerance) {
        return tolerance >= high ? 1 : tolerance <= low ? 0 : (tolerance - low) / (high - low);
    }
}
