package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.Physics;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates, for each fibre, the noise from neighbours that {@link Sizing} allows for. */
public final class XciEstimate {
    private final Physics physics;
    private final SectionLoads loads;

    public XciEstimate(Physics physics, Collection<PlannedLightpath> all) {
        this.physics = physics;
        loads = new SectionLoads(physics, all);
    }

    /** When the convex stage is free to spread each fibre's lightpaths over the band. */
    public double[] spread() {
        return perFibre(section -> physics.band().widthGhz());
    }

    /** When lightpaths stay side by side, as lit ones must. */
    public double[] packed() {
        return perFibre(section -> loads.slotGhz[section]);
    }

    /** The widths of the signals on each fibre together, which share its amplifiers' output. */
    public double[] signalsGhz() {
        return IntStream.range(0, loads.widthGhz.length)
                .mapToDouble(fibre -> loads.widthGhz[physics.topology().section(fibre)])
                .toArray();
    }

    /** The same figure on every fibre: the mean that a lightpath sees. It holds up while routes are still changing. */
    public double[] levelled(double[] xci) {
        double sum = 0;
        double weights = 0;
        for (int section = 0; section < loads.lightpaths.length; section++) {
            double weight = loads.widthGhz[section] * physics.noise(section).nliGhz2PerMw2();
            sum += weight * xci[section];
            weights += weight;
        }
        double[] level = new double[loads.lightpaths.length];
        Arrays.fill(level, weights == 0 ? 0 : sum / weights);
        return level;
    }

    /** A neighbour's weight is about its width over its distance, which sums to a logarithm on either side. */
    private double[] perFibre(IntToDoubleFunction spanGhz) {
        double scale = physics.typicalKernel().leastGain();
        return IntStream.range(0, loads.lightpaths.length)
                .map(physics.topology()::section)
                .mapToDouble(section -> loads.lightpaths[section] < 2
                        ? 0
                        : 2
                                * scale
                                * loads.widthGhz[section]
                                / Math.max(loads.slotGhz[section], spanGhz.applyAsDouble(section))
                                * StrictMath.log((loads.lightpaths[section] + 1) / 2.0))
                .toArray();
    }
}
