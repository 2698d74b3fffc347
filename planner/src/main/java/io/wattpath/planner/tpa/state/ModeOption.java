package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A mode that a channel could run, with the narrowest signal for each of its lightpaths.
 *
 * @param watts of all its lightpaths
 * @param slotGhz of the widest
 * @param logSnr the natural logarithm of the SNR that it needs, margin included
 */
public record ModeOption(Mode mode, List<Signal> signals, double watts, double slotGhz, double logSnr) {
    static final Comparator<ModeOption> CHEAPEST_FIRST = Comparator.comparingDouble(ModeOption::watts)
            .thenComparingDouble(ModeOption::slotGhz)
            .thenComparingDouble(ModeOption::logSnr);

    public static ModeOption of(Physics physics, Mode mode, List<DirectedLightpath> lightpaths) {
        List<Signal> signals = new ArrayList<>(lightpaths.size());
        double watts = 0;
        double slotGhz = 0;
        for (DirectedLightpath lightpath : lightpaths) {
            Signal signal = lightpath.narrowest(mode);
            signals.add(signal);
            watts += signal.watts();
            slotGhz = Math.max(slotGhz, signal.slotGhz());
        }
        double logSnr = -Math.log(physics.noiseBudget(mode, 0) + physics.equipmentNoise(0));
        return new ModeOption(mode, signals, watts, slotGhz, logSnr);
    }

    public Signal signal(DirectedLightpath lightpath) {
        return signals.get(lightpath.side);
    }
}
