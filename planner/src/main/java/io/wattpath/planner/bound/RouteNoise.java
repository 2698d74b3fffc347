package io.wattpath.planner.bound;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A length for fibres that adds up along a route and bounds its noise from below: a route with one launch power is
 * no quieter than its fibres would be, each at its own best. Lengths are sorted into steps, so that they can be priced.
 */
final class RouteNoise {
    static final int STEPS = 48;

    private static final int WIDTHS = 24;
    private static final double NARROWEST_GHZ = 4;
    private static final double WIDER = 1.2;
    private static final int REFERENCE = 12;

    private final Physics physics;
    private final double[] lengths;

    /** By width, no route has less noise for each unit of its length. */
    private final double[] noisePerLength = new double[WIDTHS];

    private final double[] widthsGhz = new double[WIDTHS];

    /** The least length of each step. */
    private final double[] steps = new double[STEPS];

    RouteNoise(Physics physics) {
        this.physics = physics;
        Topology topology = physics.topology();
        lengths = new double[topology.fibreCount()];
        Arrays.setAll(widthsGhz, k -> NARROWEST_GHZ * StrictMath.pow(WIDER, k));
        Arrays.fill(noisePerLength, Double.POSITIVE_INFINITY);
        for (int fibre = 0; fibre < lengths.length; fibre++) {
            OpticalPath path = physics.path(new int[] {fibre});
            lengths[fibre] = leastNoise(path, widthsGhz[REFERENCE]);
            for (int k = 0; k < WIDTHS; k++) {
                noisePerLength[k] = Math.min(noisePerLength[k], leastNoise(path, widthsGhz[k]) / lengths[fibre]);
            }
        }
        // From a little before the most demanding mode fails, to a little after the least demanding does.
        DoubleSummaryStatistics bearable = physics.transponder().modes().stream()
                .mapToDouble(physics::bearableNoise)
                .summaryStatistics();
        double first = 0.6 * bearable.getMin();
        double ratio = Math.min(2 * bearable.getMax() / first, 40);
        for (int step = 1; step < STEPS; step++) {
            steps[step] = first * StrictMath.pow(ratio, (double) step / (STEPS - 1));
        }
    }

    /** The least that a path adds to a signal. {@code fixedLaunch} counts as a cap, so that this never falls with width. */
    static double leastNoise(OpticalPath path, double widthGhz) {
        double own = path.ownNoise(widthGhz);
        double density = Math.min(Math.cbrt(path.aseMwPerGhz() / (2 * own)), path.bestDensityMwPerGhz(widthGhz));
        return path.aseMwPerGhz() / density + own * density * density;
    }

    double length(int fibre) {
        return lengths[fibre];
    }

    int step(double length) {
        int found = Arrays.binarySearch(steps, length);
        return found >= 0 ? found : -found - 2;
    }

    double leastLength(int step) {
        return steps[step];
    }

    /** No route of a step has less noise for a signal, its terminals' included. It never falls with width. */
    double leastNoise(int step, Signal signal) {
        int found = Arrays.binarySearch(widthsGhz, signal.widthGhz());
        int width = found >= 0 ? found : -found - 2;
        return physics.equipmentNoise(1) + (width < 0 ? 0 : steps[step] * noisePerLength[width]);
    }
}
