package io.wattpath.planner.physics;

/**
 * A signal as the fibre sees it.
 *
 * @param launchMw the total of both polarisations
 * @param occupiedGhz the spectrum around its centre that a full load leaves to it
 */
public record Carrier(double centerGhz, double widthGhz, double launchMw, double occupiedGhz) {
    public Carrier(double centerGhz, double widthGhz, double launchMw) {
        this(centerGhz, widthGhz, launchMw, widthGhz);
    }

    public double densityMwPerGhz() {
        return launchMw / widthGhz;
    }
}
