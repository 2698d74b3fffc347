package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates, for each fibre, the noise from neighbours that {@link Sizing} allows for. */
public final class XciEstimate {
    private final Physics physics;
    private final int[] lightpaths;
    private final double[] widthGhz;
    private final double[] slotGhz;

    public XciEstimate(Physics physics, Collection<PlannedLightpath> all) {
        this.physics = physics;
        lightpaths = new int[physics.topology().fibreCount()];
        widthGhz = new double[lightpaths.length];
        slotGhz = new double[lightpaths.length];
        for (PlannedLightpath lightpath : all) {
            Signal signal = lightpath.narrowest(physics.transponder());
            for (int fibre : lightpath.fibres()) {
                int lane = physics.topology().lane(fibre);
                lightpaths[lane]++;
                widthGhz[lane] += signal.widthGhz();
                slotGhz[lane] += signal.slotGhz();
            }
        }
    }

    /** When the convex stage is free to spread each fibre's lightpaths over the band. */
    public double[] spread() {
        return perFibre(lane -> physics.band().widthGhz());
    }

    /** When lightpaths stay side by side, as lit ones must. */
    public double[] packed() {
        return perFibre(lane -> slotGhz[lane]);
    }

    /** The same figure on every fibre: the mean that a lightpath sees. It holds up while routes are still changing. */
    public double[] levelled(double[] xci) {
        double sum = 0;
        double weights = 0;
        for (int lane = 0; lane < lightpaths.length; lane++) {
            double weight = widthGhz[lane] * physics.noise(lane).nliGhz2PerMw2();
            sum += weight * xci[lane];
            weights += weight;
        }
        double[] level = new double[lightpaths.length];
        Arrays.fill(level, weights == 0 ? 0 : sum / weights);
        return level;
    }

    /** A neighbour's weight is about its width over its distance, which sums to a logarithm on either side. */
    private double[] perFibre(IntToDoubleFunction spanGhz) {
        double scale = physics.parameters().paperNoise() ? FibreNoise.PAPER_KAPPA : 1;
        return IntStream.range(0, lightpaths.length)
                .map(physics.topology()::lane)
                .mapToDouble(lane -> lightpaths[lane] < 2
                        ? 0
                        : 2
                                * scale
                                * widthGhz[lane]
                                / Math.max(slotGhz[lane], spanGhz.applyAsDouble(lane))
                                * Math.log((lightpaths[lane] + 1) / 2.0))
                .toArray();
    }
}
