package io.wattpath.planner.network;

import org.jspecify.annotations.Nullable;

/** A new absolute rate for a node pair; {@code id} picks one demand where the pair has several. */
public record RateChange(@Nullable String id, String from, String to, double gbps) {
    public static RateChange of(String from, String to, double gbps) {
        return new RateChange(null, from, to, gbps);
    }
}
