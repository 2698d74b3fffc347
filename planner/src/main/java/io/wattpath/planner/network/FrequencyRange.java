package io.wattpath.planner.network;

/** A stretch of spectrum that a link must keep free. */
public record FrequencyRange(double fromThz, double toThz) {
    public FrequencyRange {
        new Problems()
                .range("fromThz", fromThz, 100, 400)
                .range("toThz", toThz, fromThz, 400)
                .throwIfAny();
    }
}
