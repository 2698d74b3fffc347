package io.wattpath.planner.physics;

import io.wattpath.planner.network.Parameters;

/**
 * The spectrum that slots may take, as offsets in GHz from the band's centre. Off the grid an OFDM signal needs no
 * guard toward the edge of the band, so there its slot may reach half a guard beyond it.
 */
public record Band(double centerThz, double lowGhz, double highGhz, boolean onGrid) {
    /** ITU-T G.694.1: centres lie at 193.1 THz + n × 6.25 GHz, and a slot is m × 12.5 GHz wide. */
    public static final double GRID_ANCHOR_THZ = 193.1;

    public static final double CENTER_STEP_GHZ = 6.25;
    public static final double SLOT_STEP_GHZ = 12.5;

    private static final double TUNING_SLACK_GHZ = 5e-4;

    public static Band of(Parameters parameters) {
        boolean slotted = parameters.flexGrid() || !parameters.catalogue().isEmpty();
        double halfGhz = (parameters.bandGhz() + (slotted ? 0 : parameters.guardGhz())) / 2;
        return new Band(parameters.bandCenterThz(), -halfGhz, halfGhz, parameters.flexGrid());
    }

    public double widthGhz() {
        return highGhz - lowGhz;
    }

    public double offsetGhz(double thz) {
        return (thz - centerThz) * 1e3;
    }

    public double thz(double offsetGhz) {
        return centerThz + offsetGhz / 1e3;
    }

    /** The grid's n of the nearest allowed centre. */
    public int gridN(double offsetGhz) {
        return (int) Math.round(gridSteps(offsetGhz));
    }

    /** The lowest allowed centre at or above an offset. */
    public double centerAtOrAbove(double offsetGhz) {
        return onGrid ? gridOffsetGhz(Math.ceil(gridSteps(offsetGhz) - 1e-7)) : offsetGhz;
    }

    /** The highest allowed centre at or below an offset. */
    public double centerAtOrBelow(double offsetGhz) {
        return onGrid ? gridOffsetGhz(Math.floor(gridSteps(offsetGhz) + 1e-7)) : offsetGhz;
    }

    /** The lowest centre at which a signal is inside the band and its mode's tuning range. It may be off the grid. */
    public double lowestCenterGhz(Signal signal) {
        return Math.max(lowGhz + signal.slotGhz() / 2, offsetGhz(signal.mode().minThz()));
    }

    /** The highest centre at which a signal is inside the band and its mode's tuning range. It may be off the grid. */
    public double highestCenterGhz(Signal signal) {
        return Math.min(highGhz - signal.slotGhz() / 2, offsetGhz(signal.mode().maxThz()));
    }

    public boolean tunes(Mode mode, double centerGhz) {
        return centerGhz >= offsetGhz(mode.minThz()) - TUNING_SLACK_GHZ
                && centerGhz <= offsetGhz(mode.maxThz()) + TUNING_SLACK_GHZ;
    }

    /** False where a mode's tuning range leaves it no allowed centre in the band. */
    public boolean tunesInto(Signal signal) {
        boolean unlimited = Double.isInfinite(signal.mode().minThz())
                && Double.isInfinite(signal.mode().maxThz());
        return unlimited || centerAtOrAbove(lowestCenterGhz(signal)) <= highestCenterGhz(signal) + TUNING_SLACK_GHZ;
    }

    private double gridSteps(double offsetGhz) {
        return (offsetGhz - offsetGhz(GRID_ANCHOR_THZ)) / CENTER_STEP_GHZ;
    }

    private double gridOffsetGhz(double steps) {
        return offsetGhz(GRID_ANCHOR_THZ) + steps * CENTER_STEP_GHZ;
    }
}
