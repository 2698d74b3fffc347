package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lightpath in the making, together with its twin under duplex. "Back" is the twin's direction. */
public final class PlannedLightpath {
    private final int[] fibres;
    private Mode mode;
    private double gbps;
    private double backGbps;
    private double centerThz = Double.NaN;
    private boolean pinned;
    private boolean frozen;
    private @Nullable Tuning tuning;
    private @Nullable Tuning backTuning;

    /** What may change on a lit lightpath without disturbing it. */
    public record Tuning(int subcarriers, double launchDbm) {}

    public PlannedLightpath(int[] fibres, Mode mode, double gbps, double backGbps) {
        this.fibres = fibres;
        this.mode = mode;
        this.gbps = gbps;
        this.backGbps = backGbps;
    }

    /** The same lightpath with other loads. */
    public PlannedLightpath copy(double newGbps, double newBackGbps) {
        PlannedLightpath copy = new PlannedLightpath(fibres, mode, newGbps, newBackGbps);
        copy.centerThz = centerThz;
        copy.pinned = pinned;
        copy.frozen = frozen;
        copy.tuning = tuning;
        copy.backTuning = backTuning;
        return copy;
    }

    /** Callers must not change the array. */
    public int[] fibres() {
        return fibres;
    }

    public int[] fibres(boolean back) {
        return back ? Topology.reversed(fibres) : fibres;
    }

    public Mode mode() {
        return mode;
    }

    public double gbps(boolean back) {
        return back ? backGbps : gbps;
    }

    /** The load of the busier direction, which sets the slot. */
    public double peakGbps() {
        return Math.max(gbps, backGbps);
    }

    /** NaN until the lightpath has been placed. */
    public double centerThz() {
        return centerThz;
    }

    /** Whether it is lit in the network, so that its mode and centre must stay. */
    public boolean pinned() {
        return pinned;
    }

    /** Null until the convex stage has set that direction. */
    public @Nullable Tuning tuning(boolean back) {
        return back ? backTuning : tuning;
    }

    /** The narrowest signal for the busier direction. */
    public Signal narrowest(Transponder transponder) {
        return transponder.narrowest(mode, peakGbps());
    }

    /** The slot of the wider direction as it is tuned; 0 until it is. */
    public double tunedSlotGhz(Transponder transponder) {
        return Stream.of(tuning, backTuning)
                .filter(Objects::nonNull)
                .mapToDouble(
                        each -> transponder.signal(mode, each.subcarriers()).slotGhz())
                .max()
                .orElse(0);
    }

    public void setGbps(boolean back, double value) {
        if (back) {
            backGbps = value;
        } else {
            gbps = value;
        }
    }

    public void place(Mode newMode, double newCenterThz) {
        mode = newMode;
        centerThz = newCenterThz;
    }

    public void pin() {
        pinned = true;
    }

    /** Whether the scenario pins it, so that its width and power must stay as well. */
    public boolean frozen() {
        return frozen;
    }

    /** Pins a lightpath that is placed and tuned, for good. */
    public void freeze() {
        pinned = true;
        frozen = true;
    }

    public void tune(boolean back, Tuning value) {
        if (back) {
            backTuning = value;
        } else {
            tuning = value;
        }
    }
}
