package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;

/** The frequencies that equipment works at. It is empty if {@code toThz} is not above {@code fromThz}. */
public record Passband(double fromThz, double toThz) {
    private static final double SAME_THZ = 1e-6;

    /** Reads {@code f_min} and {@code f_max}; whichever is absent is that of {@code otherwise}. */
    public static Passband read(Value owner, Passband otherwise) {
        Passband band = new Passband(
                GnpyJson.isGiven(owner.get("f_min")) ? GnpyJson.thz(owner.get("f_min")) : otherwise.fromThz,
                GnpyJson.isGiven(owner.get("f_max")) ? GnpyJson.thz(owner.get("f_max")) : otherwise.toThz);
        if (band.isEmpty()) {
            owner.get("f_max").error("must be above f_min");
        }
        return band;
    }

    public double centerThz() {
        return (fromThz + toThz) / 2;
    }

    public double widthGhz() {
        return (toThz - fromThz) * 1000;
    }

    public boolean isEmpty() {
        return toThz <= fromThz;
    }

    public boolean covers(Passband other) {
        return fromThz <= other.fromThz + SAME_THZ && toThz >= other.toThz - SAME_THZ;
    }

    public Passband within(Passband other) {
        return new Passband(Math.max(fromThz, other.fromThz), Math.min(toThz, other.toThz));
    }

    /** The parts of this band that lie outside a narrower one. */
    public List<FrequencyRange> outside(Passband usable) {
        List<FrequencyRange> ranges = new ArrayList<>();
        if (usable.fromThz > fromThz + SAME_THZ) {
            ranges.add(new FrequencyRange(fromThz, usable.fromThz));
        }
        if (usable.toThz < toThz - SAME_THZ) {
            ranges.add(new FrequencyRange(usable.toThz, toThz));
        }
        return ranges;
    }

    @Override
    public String toString() {
        return Text.number(fromThz) + " to " + Text.number(toThz) + " THz";
    }
}
