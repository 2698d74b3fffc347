package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A mode that a channel could run.
 *
 * @param sides what it means for each of the channel's lightpaths, whose routes may differ in noise and penalties
 * @param watts of all its lightpaths
 * @param slotGhz of the widest
 * @param logSnr the highest of its sides'
 * @param lowestGhz the lowest centre that it tunes to, which may be infinite, as may {@code highestGhz}
 */
public record ModeOption(
        Mode mode, List<Side> sides, double watts, double slotGhz, double logSnr, double lowestGhz, double highestGhz) {
    static final Comparator<ModeOption> CHEAPEST_FIRST = Comparator.comparingDouble(ModeOption::watts)
            .thenComparingDouble(ModeOption::slotGhz)
            .thenComparingDouble(ModeOption::logSnr);

    /**
     * A mode on one lightpath.
     *
     * @param signal the narrowest that carries its load
     * @param logSnr the natural logarithm of the SNR that it needs, with the reserve and its route's penalties
     * @param noiseBudget the most that the fibres may add
     */
    record Side(Signal signal, double logSnr, double noiseBudget, double terminalNoisePerGhz) {}

    static ModeOption of(Physics physics, Mode mode, List<DirectedLightpath> lightpaths) {
        List<Side> sides = new ArrayList<>(lightpaths.size());
        double watts = 0;
        double slotGhz = 0;
        double mostLogSnr = Double.NEGATIVE_INFINITY;
        for (DirectedLightpath lightpath : lightpaths) {
            Signal signal = lightpath.narrowest(mode);
            OpticalPath path = lightpath.path;
            double bearable = path.bearableNoise(mode);
            // Past a limit nothing is bearable, but figures must stay finite.
            double logSnr = -Math.log(bearable > 0 ? bearable : physics.bearableNoise(mode));
            sides.add(new Side(signal, logSnr, path.noiseBudget(signal), path.terminalNoisePerGhz(mode)));
            watts += signal.watts();
            slotGhz = Math.max(slotGhz, signal.slotGhz());
            mostLogSnr = Math.max(mostLogSnr, logSnr);
        }
        Band band = physics.band();
        return new ModeOption(
                mode, sides, watts, slotGhz, mostLogSnr, band.offsetGhz(mode.minThz()), band.offsetGhz(mode.maxThz()));
    }

    Side side(DirectedLightpath lightpath) {
        return sides.get(lightpath.side);
    }

    public Signal signal(DirectedLightpath lightpath) {
        return side(lightpath).signal();
    }

    public double logSnr(DirectedLightpath lightpath) {
        return side(lightpath).logSnr();
    }

    public double noiseBudget(DirectedLightpath lightpath) {
        return side(lightpath).noiseBudget();
    }

    /** The noise of a lightpath's transmitter and ROADMs in this mode. */
    public double terminalNoise(DirectedLightpath lightpath) {
        return lightpath.path.terminalNoise(mode, signal(lightpath).widthGhz());
    }

    public boolean tunesTo(double centerGhz) {
        return centerGhz >= lowestGhz - SpectrumOrder.SLACK_GHZ && centerGhz <= highestGhz + SpectrumOrder.SLACK_GHZ;
    }
}
