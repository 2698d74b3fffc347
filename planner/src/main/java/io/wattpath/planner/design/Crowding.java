package io.wattpath.planner.design;

import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates, for each fibre, the noise from neighbours that {@link Sizing} allows for. */
public final class Crowding {
    private final Physics physics;
    private final int[] channels;
    private final double[] widthGhz;
    private final double[] slotGhz;

    public Crowding(Physics physics, Collection<Channel> all) {
        this.physics = physics;
        channels = new int[physics.topology().fibreCount()];
        widthGhz = new double[channels.length];
        slotGhz = new double[channels.length];
        for (Channel channel : all) {
            Signal signal = channel.narrowest(physics.transponder());
            for (int fibre : channel.fibres()) {
                int lane = physics.topology().lane(fibre);
                channels[lane]++;
                widthGhz[lane] += signal.widthGhz();
                slotGhz[lane] += signal.slotGhz();
            }
        }
    }

    /** When the convex stage is free to spread each fibre's channels over the band. */
    public double[] spread() {
        return perFibre(lane -> physics.band().widthGhz());
    }

    /** When channels stay side by side, as lit ones must. */
    public double[] packed() {
        return perFibre(lane -> slotGhz[lane]);
    }

    /** The same figure on every fibre: the mean that a channel sees. It holds up while routes are still changing. */
    public double[] levelled(double[] crowding) {
        double sum = 0;
        double weights = 0;
        for (int lane = 0; lane < channels.length; lane++) {
            double weight = widthGhz[lane] * physics.noise(lane).nliGhz2PerMw2();
            sum += weight * crowding[lane];
            weights += weight;
        }
        double[] level = new double[channels.length];
        Arrays.fill(level, weights == 0 ? 0 : sum / weights);
        return level;
    }

    /** A neighbour's weight is about its width over its distance, which sums to a logarithm on either side. */
    private double[] perFibre(IntToDoubleFunction spanGhz) {
        double scale = physics.parameters().paperNoise() ? FibreNoise.PAPER_KAPPA : 1;
        return IntStream.range(0, channels.length)
                .map(physics.topology()::lane)
                .mapToDouble(lane -> channels[lane] < 2
                        ? 0
                        : 2
                                * scale
                                * widthGhz[lane]
                                / Math.max(slotGhz[lane], spanGhz.applyAsDouble(lane))
                                * Math.log((channels[lane] + 1) / 2.0))
                .toArray();
    }
}
