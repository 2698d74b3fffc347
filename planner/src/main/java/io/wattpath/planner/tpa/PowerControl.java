package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.program.TpaProgram;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.OutputCaps;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least launch powers that meet every threshold, with the centres where they are. Each lightpath in turn takes the least
 * power that suffices against its neighbours, which reaches those powers if any exist (Yates, IEEE JSAC 13(7), 1995).
 * It answers "would this mode work too?" far faster than a convex program, though it cannot move anything.
 */
final class PowerControl {
    /** A lightpath aims this share under its budget, so that a faint change nearby need not be answered. */
    private static final double HEADROOM = 1e-3;

    private static final int LOWERING_SWEEPS = 15;

    /** Powers that have not settled after so many changes are given up. */
    static final int MOST_CHANGES = 1000;

    private static final int ROOT_STEPS = 30;

    /** A lightpath has much to spare at this many times its headroom. */
    private static final double SURPLUS = 4;

    private final Physics physics;
    private final OutputCaps caps;
    private final boolean fixedLaunch;
    private final double headroom;
    private final Interference interference;
    private final List<DirectedLightpath> lightpaths;

    /** The pairs by source: lightpath k disturbs {@code victims[starts[k]]} and on, by {@code weights} for each strength. */
    private final int[] starts;

    private final int[] victims;
    private final double[] weights;

    private final double[] ownNoise;
    private double[] densities;
    private double[] strengths;

    /** Budget less noise, and less the safety that convex programs keep. */
    private double[] spare;

    PowerControl(ProgramRunner runner) {
        this(runner, HEADROOM);
    }

    /** Starts from the powers as they are. */
    PowerControl(ProgramRunner runner, double headroom) {
        this.headroom = headroom;
        physics = runner.ordered.physics;
        caps = runner.caps();
        fixedLaunch = physics.parameters().fixedLaunch();
        interference = runner.interference();
        lightpaths = interference.lightpaths;
        int count = lightpaths.size();
        starts = new int[count + 1];
        victims = new int[interference.gains.length];
        weights = new double[victims.length];
        transpose();
        ownNoise = new double[count];
        densities = new double[count];
        strengths = new double[count];
        spare = new double[count];
        for (int k = 0; k < count; k++) {
            DirectedLightpath lightpath = lightpaths.get(k);
            ownNoise[k] = lightpath.path.ownNoise(lightpath.widthGhz);
            densities[k] = lightpath.densityMwPerGhz;
            strengths[k] = lightpath.strength();
            spare[k] = lightpath.noiseBudget() - lightpath.noise(interference.fromNeighbours(lightpath));
            double reserve = TpaProgram.SAFETY * lightpath.noiseBudget();
            spare[k] -= spare[k] < 0 ? reserve : Math.min(spare[k], reserve);
        }
    }

    /** Turns down every lightpath that has power to spare. */
    PowerControl lowered() {
        for (int sweep = 0; sweep < LOWERING_SWEEPS; sweep++) {
            for (int k = 0; k < count(); k++) {
                double least = leastDensity(k);
                if (least < (1 - HEADROOM) * densities[k]) {
                    launch(k, least, null);
                }
            }
        }
        return this;
    }

    /** Turns every lightpath that is not held down to less than it can need. */
    void quieten() {
        for (int k = 0; k < count(); k++) {
            DirectedLightpath lightpath = lightpaths.get(k);
            if (!lightpath.held) {
                double density = lightpath.path.aseMwPerGhz() / lightpath.noiseBudget();
                launch(k, physics.allowedDensityMwPerGhz(density, lightpath.widthGhz), null);
            }
        }
    }

    int count() {
        return densities.length;
    }

    /** The noise that a lightpath can bear besides what it has; negative if it is short. */
    double spare(int k) {
        return spare[k];
    }

    /** Gives a lightpath its least power if it is short, or has much to spare. True if that raised it. */
    boolean follow(int k) {
        double before = densities[k];
        if (spare[k] < 0 || spare[k] > SURPLUS * headroom * lightpaths.get(k).noiseBudget()) {
            double least = leastDensity(k);
            if (least != before || strengths[k] != before * before * lightpaths.get(k).widthGhz) {
                launch(k, least, null);
            }
        }
        return densities[k] > before;
    }

    /** About how much weaker a lightpath would be at the least power for a mode, if amplifier noise alone set that. */
    double strengthToSpare(int k, ModeOption option) {
        DirectedLightpath lightpath = lightpaths.get(k);
        double widthGhz = option.signal(lightpath).widthGhz();
        double amplifiers = lightpath.path.aseMwPerGhz() / densities[k];
        double gained = Math.max(0, spare[k] + option.noiseBudget(lightpath) - lightpath.noiseBudget());
        double density = physics.allowedDensityMwPerGhz(densities[k] * amplifiers / (amplifiers + gained), widthGhz);
        return strengths[k] - density * density * widthGhz;
    }

    /** Takes away the noise that a lightpath causes. */
    void silence(int k) {
        strengthen(k, -strengths[k], null);
    }

    /**
     * Moves a lightpath half way, in dB, to the power at which the priced noise of all is least. It takes no more than a
     * share of what any has to spare.
     */
    void approachCheapest(int k, double[] prices, double share) {
        DirectedLightpath lightpath = lightpaths.get(k);
        double harm = 0;
        double mostGrowth = strengths[k];
        for (int place = starts[k]; place < starts[k + 1]; place++) {
            harm += weights[place] * prices[victims[place]];
            if (weights[place] * mostGrowth > share * spare[victims[place]]) {
                mostGrowth = Math.max(0, share * spare[victims[place]] / weights[place]);
            }
        }
        double ase = lightpath.path.aseMwPerGhz();
        double cheapest = Math.cbrt(ase / (2 * (ownNoise[k] + harm * lightpath.widthGhz / prices[k])));
        double least = ase / (ase / densities[k] + share * Math.max(0, spare[k]));
        double most = Math.sqrt((strengths[k] + mostGrowth) / lightpath.widthGhz);
        double density = Math.max(least, Math.min(most, Math.sqrt(densities[k] * cheapest)));
        if (Math.abs(density - densities[k]) > HEADROOM * HEADROOM * density) {
            launch(k, physics.allowedDensityMwPerGhz(density, lightpath.widthGhz), null);
        }
    }

    private void transpose() {
        for (int pair = 0; pair < victims.length; pair++) {
            starts[interference.sources[pair] + 1]++;
        }
        for (int k = 0; k < lightpaths.size(); k++) {
            starts[k + 1] += starts[k];
        }
        int[] next = starts.clone();
        for (int victim = 0; victim < lightpaths.size(); victim++) {
            for (int pair = interference.starts[victim]; pair < interference.starts[victim + 1]; pair++) {
                int place = next[interference.sources[pair]]++;
                victims[place] = victim;
                weights[place] = interference.perStrength(victim, pair);
            }
        }
    }

    /** Raises whatever powers fall short. False if that cannot meet every threshold. */
    boolean meetAll() {
        BitSet wanting = new BitSet();
        for (int k = 0; k < spare.length; k++) {
            wanting.set(k, spare[k] < 0);
        }
        return raise(wanting, MOST_CHANGES + LOWERING_SWEEPS * spare.length);
    }

    /** Gives a channel another mode if so many changes of power can keep every threshold, or else changes nothing. */
    boolean tryMode(Channel channel, ModeOption option, int mostChanges) {
        double[][] before = {densities.clone(), strengths.clone(), spare.clone()};
        ModeOption present = channel.option();
        BitSet wanting = new BitSet();
        switchMode(channel, option, wanting);
        if (raise(wanting, mostChanges) && withinCaps()) {
            return true;
        }
        switchMode(channel, present, wanting);
        densities = before[0];
        strengths = before[1];
        spare = before[2];
        return false;
    }

    /** These are the least powers, so if they are past an output cap, all are. */
    private boolean withinCaps() {
        for (OutputCaps.Cap cap : caps.all()) {
            double mw = 0;
            for (DirectedLightpath lightpath : cap.lightpaths()) {
                mw += lightpath.steerable() ? densities[interference.number(lightpath)] * lightpath.widthGhz : 0;
            }
            if (mw > 0 && mw > caps.roomMw(cap)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves its lightpaths at their densities, and notes them as wanting others. */
    void switchMode(Channel channel, ModeOption option, BitSet wanting) {
        for (DirectedLightpath lightpath : channel.lightpaths) {
            int k = interference.number(lightpath);
            spare[k] -= lightpath.noiseBudget() - ownNoise[k] * densities[k] * densities[k];
        }
        channel.choose(option);
        for (DirectedLightpath lightpath : channel.lightpaths) {
            int k = interference.number(lightpath);
            ownNoise[k] = lightpath.path.ownNoise(lightpath.widthGhz);
            spare[k] += lightpath.noiseBudget() - ownNoise[k] * densities[k] * densities[k];
            wanting.set(k);
        }
    }

    private boolean raise(BitSet wanting, int limit) {
        int k = 0;
        for (int changes = 0; !wanting.isEmpty(); changes++) {
            k = Math.max(wanting.nextSetBit(k), wanting.nextSetBit(0));
            wanting.clear(k);
            launch(k, leastDensity(k), wanting);
            if (spare[k] < 0 || changes == limit) {
                return false;
            }
        }
        return true;
    }

    /** The least allowed density that meets a lightpath's budget or, if none does, the best. */
    private double leastDensity(int k) {
        DirectedLightpath lightpath = lightpaths.get(k);
        if (lightpath.held) {
            return densities[k];
        }
        double ase = lightpath.path.aseMwPerGhz();
        double allowed = spare[k] + selfNoise(k, densities[k]) - headroom * lightpath.noiseBudget();
        double density = Math.cbrt(ase / (2 * ownNoise[k]));
        if (!fixedLaunch && selfNoise(k, density) < allowed) {
            // Newton's method on a convex, falling function climbs to its root from the left.
            density = ase / allowed;
            double excess = selfNoise(k, density) - allowed;
            for (int step = 0; step < ROOT_STEPS && excess > HEADROOM * HEADROOM * allowed; step++) {
                density += excess / (ase / (density * density) - 2 * ownNoise[k] * density);
                excess = selfNoise(k, density) - allowed;
            }
        }
        return physics.allowedDensityMwPerGhz(density, lightpath.widthGhz);
    }

    private double selfNoise(int k, double density) {
        return lightpaths.get(k).path.aseMwPerGhz() / density + ownNoise[k] * density * density;
    }

    private void launch(int k, double density, @Nullable BitSet wanting) {
        spare[k] += selfNoise(k, densities[k]) - selfNoise(k, density);
        densities[k] = density;
        strengthen(k, density * density * lightpaths.get(k).widthGhz - strengths[k], wanting);
    }

    private void strengthen(int k, double growth, @Nullable BitSet wanting) {
        strengths[k] += growth;
        for (int place = starts[k]; place < starts[k + 1]; place++) {
            spare[victims[place]] -= weights[place] * growth;
            if (wanting != null && spare[victims[place]] < 0) {
                wanting.set(victims[place]);
            }
        }
    }

    /** Sets the lightpaths to these powers. */
    void apply() {
        for (int k = 0; k < densities.length; k++) {
            lightpaths.get(k).densityMwPerGhz = densities[k];
        }
    }
}
