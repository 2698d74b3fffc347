package io.wattpath.planner.physics;

import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Parameters;

/**
 * What free spectrum holds under {@code fullLoad}, spread evenly over it.
 *
 * @param densitySquared as a neighbour, in (mW/GHz)²; 0 under the paper's noise, which has no form for it
 */
record Filler(double bandGhz, double mwPerGhz, double densitySquared) {
    static final Filler NONE = new Filler(0, 0, 0);

    static Filler of(Parameters parameters) {
        FullLoad load = parameters.fullLoad();
        if (load == null) {
            return NONE;
        }
        double mw = Decibels.toRatio(load.launchDbm());
        return new Filler(
                parameters.bandGhz(),
                mw / load.slotGhz(),
                parameters.paperNoise() ? 0 : mw * mw / (load.gbaud() * load.slotGhz()));
    }

    double totalMw() {
        return mwPerGhz * bandGhz;
    }

    /** Its weight, times its density squared, on a signal in the middle of an otherwise free band. */
    double mostWeight(NliKernel kernel, double widthGhz, double occupiedGhz) {
        double sideGhz = (bandGhz - occupiedGhz) / 2;
        return densitySquared == 0 || sideGhz <= 0
                ? 0
                : 2 * densitySquared * kernel.neighbourWeight(widthGhz, sideGhz, (occupiedGhz + sideGhz) / 2);
    }
}
