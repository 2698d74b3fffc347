package io.wattpath.planner.physics;

/** A signal as the fibre sees it. {@code launchMw} is the total of both polarisations. */
public record Carrier(double centerGhz, double widthGhz, double launchMw) {
    public double densityMwPerGhz() {
        return launchMw / widthGhz;
    }
}
