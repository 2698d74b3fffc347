package io.wattpath.planner.rgo.estimate;

import io.wattpath.planner.physics.Mode;

/**
 * How a load is spread over transponders on one route. All but the last run in {@code mode} and take
 * {@code eachGbps}; the last takes the rest.
 *
 * @param watts what they are expected to draw, both ways under duplex
 * @param riskW a charge for the chance that neighbours leave no mode that works
 * @param slotGhz the spectrum that they are expected to take together
 * @param fullGbps the load up to which no further transponder is needed
 */
public record Split(
        int count,
        Mode mode,
        double eachGbps,
        Mode lastMode,
        double watts,
        double riskW,
        double slotGhz,
        double fullGbps) {
    public Mode modeOf(int index) {
        return index == count - 1 ? lastMode : mode;
    }

    /** One transponder's part of a load of {@code gbps}. */
    public double gbpsOf(int index, double gbps) {
        return index == count - 1 ? Math.max(0, gbps - index * eachGbps) : eachGbps;
    }
}
