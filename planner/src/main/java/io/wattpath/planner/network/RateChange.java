package io.wattpath.planner.network;

import org.jspecify.annotations.Nullable;

/**
 * A new absolute rate for a node pair; {@code id} picks one demand where the pair has several.
 *
 * @param keep whether a rate of 0 leaves the demand listed as idle, where it would otherwise remove it
 */
public record RateChange(@Nullable String id, String from, String to, double gbps, boolean keep) {
    public RateChange(@Nullable String id, String from, String to, double gbps) {
        this(id, from, to, gbps, false);
    }

    public static RateChange of(String from, String to, double gbps) {
        return new RateChange(null, from, to, gbps);
    }

    /** A new rate for a demand that stays listed even at 0. */
    public static RateChange keeping(Demand demand, double gbps) {
        return new RateChange(demand.id(), demand.from(), demand.to(), gbps, gbps == 0);
    }
}
