package io.wattpath.planner.physics;

import org.jspecify.annotations.Nullable;

/**
 * How one kind of fibre weighs a signal and its neighbours in nonlinear interference: the ψ of the closed-form
 * Gaussian-noise model. Widths and distances are in GHz.
 *
 * @param rhoPerGhz2 π²·|β2|/α
 * @param paper the paper's expression as printed, in place of the Gaussian-noise model
 */
public record NliKernel(double rhoPerGhz2, boolean paper) {
    /** The paper's κ1. */
    private static final double PAPER_KAPPA = 0.4343;

    public double ownWeight(double widthGhz) {
        double x = rhoPerGhz2 * widthGhz * widthGhz / 2;
        return paper ? x : asinh(x);
    }

    public double neighbourWeight(double widthGhz, double neighbourWidthGhz, double distanceGhz) {
        if (paper) {
            return PAPER_KAPPA * neighbourWidthGhz / distanceGhz;
        }
        double far = rhoPerGhz2 * widthGhz * (distanceGhz + neighbourWidthGhz / 2);
        double near = rhoPerGhz2 * widthGhz * (distanceGhz - neighbourWidthGhz / 2);
        return Math.log((far + Math.sqrt(far * far + 1)) / (near + Math.sqrt(near * near + 1)));
    }

    /**
     * The offset at which {@code gain / (distance + offset)}, which is log-convex, has the exact value and slope of a
     * neighbour's {@code weight} at this distance.
     */
    public double offsetGhz(double widthGhz, double neighbourWidthGhz, double distanceGhz, double weight) {
        if (paper) {
            return 0;
        }
        double scalePerGhz = rhoPerGhz2 * widthGhz;
        double far = scalePerGhz * (distanceGhz + neighbourWidthGhz / 2);
        double near = scalePerGhz * (distanceGhz - neighbourWidthGhz / 2);
        double farRoot = Math.sqrt(far * far + 1);
        double nearRoot = Math.sqrt(near * near + 1);
        // The difference of the two ends' slopes, in a form that does not cancel.
        double fall = scalePerGhz * (far - near) * (far + near) / (farRoot * nearRoot * (farRoot + nearRoot));
        return weight / fall - distanceGhz;
    }

    /** A distant neighbour's weight is this times its width over its distance. */
    public double leastGain() {
        return paper ? PAPER_KAPPA : 1;
    }

    /**
     * The offset c at which {@code leastGain · (the neighbour's width) / (distance + c)} is nowhere above the exact
     * weight, for a neighbour whose near edge is at least x₀ away. The exact weight is the integral of 1/√(x² + 1/a²)
     * across the neighbour, with a = ρ·width. The integrand is at least 1/(x + c) with c = √(x₀² + 1/a²) − x₀, and
     * Jensen's inequality does the rest.
     */
    public double leastOffsetGhz(double widthGhz, double nearestGhz) {
        return paper ? 0 : Math.hypot(nearestGhz, 1 / (rhoPerGhz2 * widthGhz)) - nearestGhz;
    }

    /** Spelt out, since inner loops compare kernels and a record's own is slow to warm up. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NliKernel that && rhoPerGhz2 == that.rhoPerGhz2 && paper == that.paper;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(rhoPerGhz2);
    }

    private static double asinh(double x) {
        return Math.log(x + Math.sqrt(x * x + 1));
    }
}
