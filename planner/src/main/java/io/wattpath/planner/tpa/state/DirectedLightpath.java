package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import org.jspecify.annotations.Nullable;

/** One lightpath while it is being solved. Its mode and centre belong to its {@link Channel}. */
public final class DirectedLightpath {
    public final Channel channel;

    /** Its place in its channel: 0, or 1 for the second of two twins. */
    public final int side;

    public final int[] route;
    public final double gbps;
    public final OpticalPath path;
    private final Physics physics;

    /** That of its signal, except while its mode is relaxed. */
    public double widthGhz;

    public double densityMwPerGhz;

    /** Whether it keeps the setting that it is lit with. */
    public boolean held;

    /** If not null, it is held for good. */
    final Channel.@Nullable Frozen frozen;

    DirectedLightpath(Physics physics, Channel.Load load, Channel channel, int side) {
        this.physics = physics;
        this.channel = channel;
        this.side = side;
        route = load.route();
        gbps = load.gbps();
        frozen = load.frozen();
        if (frozen != null) {
            held = true;
            widthGhz = narrowest(channel.pricedMode).widthGhz();
            densityMwPerGhz = frozen.launchMw() / widthGhz;
        }
        path = physics.path(route);
    }

    /** The signal that it would have in a mode. */
    Signal narrowest(Mode mode) {
        return frozen == null
                ? physics.transponder().narrowest(mode, gbps)
                : physics.transponder().signal(mode, frozen.subcarriers());
    }

    /** Whether it is held, and need not be. */
    public boolean releasable() {
        return held && frozen == null;
    }

    /** Lets its width and power change, unless it is frozen. */
    public void release() {
        held = frozen != null;
    }

    public Signal signal() {
        return channel.option().signal(this);
    }

    /** The spectrum that it takes, counting what it has gained in width while relaxed. */
    public double slotGhz() {
        return signal().slotGhz() + Math.max(0, widthGhz - signal().widthGhz());
    }

    /** The noise-to-signal ratio that the fibres add as it is set now, given its neighbours' part. */
    public double noise(double fromNeighbours) {
        return path.aseMwPerGhz() / densityMwPerGhz
                + path.ownNoise(widthGhz) * densityMwPerGhz * densityMwPerGhz
                + fromNeighbours;
    }

    /** The most that the fibres may add in its channel's mode. */
    public double noiseBudget() {
        return channel.option().side(this).noiseBudget();
    }

    /** The natural logarithm of its SNR, given the fibres' noise. */
    public double logSnr(double noise) {
        return -Math.log(noise + (path.fixedNoise() + widthGhz * terminalNoisePerGhz()));
    }

    public double terminalNoisePerGhz() {
        return channel.option().side(this).terminalNoisePerGhz();
    }

    /** The spectrum in which it takes the place of a full load. */
    double occupiedGhz() {
        return physics.occupiedGhz(signal()) + Math.max(0, widthGhz - signal().widthGhz());
    }

    /** Whether its launch power may be chosen. */
    public boolean steerable() {
        return !held && !physics.parameters().fixedLaunch();
    }

    public double launchMw() {
        return densityMwPerGhz * widthGhz;
    }

    /** What its neighbours' noise is proportional to. */
    public double strength() {
        return densityMwPerGhz * densityMwPerGhz * widthGhz;
    }

    /** The density that is best when the whole band is lit at it: on its own lines, or else on a standard span. */
    public double flatDensityMwPerGhz() {
        return physics.flatDensityMwPerGhz(route);
    }

    /** Takes the allowed density that is nearest to the wanted one. */
    public void launch(double wantedMwPerGhz) {
        densityMwPerGhz = physics.allowedDensityMwPerGhz(wantedMwPerGhz, widthGhz);
    }
}
