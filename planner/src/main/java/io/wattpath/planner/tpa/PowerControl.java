package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Physics;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least launch powers that meet every threshold, with the centres where they are. Each beam in turn takes the least
 * power that suffices against its neighbours, which reaches those powers if any exist (Yates, IEEE JSAC 13(7), 1995).
 * It answers "would this mode work too?" far faster than a convex program, though it cannot move anything.
 */
final class PowerControl {
    /** A beam aims this share under its budget, so that a faint change nearby need not be answered. */
    private static final double HEADROOM = 1e-3;

    private static final int LOWERING_SWEEPS = 15;

    /** One trial gives up after so many changes of power. */
    private static final int MOST_CHANGES = 1000;

    private static final int ROOT_STEPS = 30;

    private final Physics physics;
    private final boolean fixedLaunch;
    private final Interference interference;
    private final List<Beam> beams;

    /** The pairs by source: beam k disturbs {@code victims[starts[k]]} and on, by {@code weights} for each strength. */
    private final int[] starts;

    private final int[] victims;
    private final double[] weights;

    private final double[] ownNoise;
    private double[] densities;
    private double[] strengths;

    /** Budget less noise, and less the safety that convex programs keep. */
    private double[] spare;

    PowerControl(Lineup lineup, Interference interference) {
        physics = lineup.physics;
        fixedLaunch = physics.parameters().fixedLaunch();
        this.interference = interference;
        beams = interference.beams;
        int count = beams.size();
        starts = new int[count + 1];
        victims = new int[interference.gains.length];
        weights = new double[victims.length];
        transpose();
        ownNoise = new double[count];
        densities = new double[count];
        strengths = new double[count];
        spare = new double[count];
        for (int k = 0; k < count; k++) {
            Beam beam = beams.get(k);
            ownNoise[k] = beam.ownNoise(beam.widthGhz);
            densities[k] = beam.densityMwPerGhz;
            strengths[k] = beam.strength();
            spare[k] = beam.noiseBudget() - beam.noise(interference.fromNeighbours(beam));
            double reserve = TpaProgram.SAFETY * beam.noiseBudget();
            spare[k] -= spare[k] < 0 ? reserve : Math.min(spare[k], reserve);
        }
        for (int sweep = 0; sweep < LOWERING_SWEEPS; sweep++) {
            for (int k = 0; k < count; k++) {
                double least = leastDensity(k);
                if (least < (1 - HEADROOM) * densities[k]) {
                    launch(k, least, null);
                }
            }
        }
    }

    private void transpose() {
        for (int pair = 0; pair < victims.length; pair++) {
            starts[interference.sources[pair] + 1]++;
        }
        for (int k = 0; k < beams.size(); k++) {
            starts[k + 1] += starts[k];
        }
        int[] next = starts.clone();
        for (int victim = 0; victim < beams.size(); victim++) {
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

    /** Gives a channel another mode if powers exist that keep every threshold, or else changes nothing. */
    boolean tryMode(Channel channel, Option option) {
        double[][] before = {densities.clone(), strengths.clone(), spare.clone()};
        Option present = channel.option();
        BitSet wanting = new BitSet();
        switchMode(channel, option, wanting);
        if (raise(wanting, MOST_CHANGES)) {
            return true;
        }
        switchMode(channel, present, wanting);
        densities = before[0];
        strengths = before[1];
        spare = before[2];
        return false;
    }

    private void switchMode(Channel channel, Option option, BitSet wanting) {
        for (Beam beam : channel.beams) {
            int k = interference.number(beam);
            spare[k] -= beam.noiseBudget() - ownNoise[k] * densities[k] * densities[k];
        }
        channel.choose(option);
        for (Beam beam : channel.beams) {
            int k = interference.number(beam);
            ownNoise[k] = beam.ownNoise(beam.widthGhz);
            spare[k] += beam.noiseBudget() - ownNoise[k] * densities[k] * densities[k];
            wanting.set(k);
        }
    }

    private boolean raise(BitSet wanting, int mostChanges) {
        int k = 0;
        for (int changes = 0; !wanting.isEmpty(); changes++) {
            k = Math.max(wanting.nextSetBit(k), wanting.nextSetBit(0));
            wanting.clear(k);
            launch(k, leastDensity(k), wanting);
            if (spare[k] < 0 || changes == mostChanges) {
                return false;
            }
        }
        return true;
    }

    /** The least allowed density that meets a beam's budget or, if none does, the best. */
    private double leastDensity(int k) {
        Beam beam = beams.get(k);
        if (beam.held) {
            return densities[k];
        }
        double ase = beam.aseMwPerGhz;
        double allowed = spare[k] + selfNoise(k, densities[k]) - HEADROOM * beam.noiseBudget();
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
        return physics.allowedDensityMwPerGhz(density, beam.widthGhz);
    }

    private double selfNoise(int k, double density) {
        return beams.get(k).aseMwPerGhz / density + ownNoise[k] * density * density;
    }

    private void launch(int k, double density, @Nullable BitSet wanting) {
        spare[k] += selfNoise(k, densities[k]) - selfNoise(k, density);
        densities[k] = density;
        double growth = density * density * beams.get(k).widthGhz - strengths[k];
        strengths[k] += growth;
        for (int place = starts[k]; place < starts[k + 1]; place++) {
            spare[victims[place]] -= weights[place] * growth;
            if (wanting != null && spare[victims[place]] < 0) {
                wanting.set(victims[place]);
            }
        }
    }

    /** Sets the beams to these powers. */
    void apply() {
        for (int k = 0; k < densities.length; k++) {
            beams.get(k).densityMwPerGhz = densities[k];
        }
    }
}
