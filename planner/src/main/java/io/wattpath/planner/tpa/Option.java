package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A mode that a channel could run, with the narrowest signal for each of its beams.
 *
 * @param watts of all its beams
 * @param slotGhz of the widest
 * @param logSnr the natural logarithm of the SNR that it needs, margin included
 */
record Option(Mode mode, List<Signal> signals, double watts, double slotGhz, double logSnr) {
    static final Comparator<Option> CHEAPEST_FIRST = Comparator.comparingDouble(Option::watts)
            .thenComparingDouble(Option::slotGhz)
            .thenComparingDouble(Option::logSnr);

    static Option of(Physics physics, Mode mode, List<Beam> beams) {
        List<Signal> signals = new ArrayList<>(beams.size());
        double watts = 0;
        double slotGhz = 0;
        for (Beam beam : beams) {
            Signal signal = physics.transponder().narrowest(mode, beam.request.gbps());
            signals.add(signal);
            watts += signal.watts();
            slotGhz = Math.max(slotGhz, signal.slotGhz());
        }
        double logSnr = -Math.log(physics.noiseBudget(mode, 0) + physics.equipmentNoise(0));
        return new Option(mode, signals, watts, slotGhz, logSnr);
    }

    Signal signal(Beam beam) {
        return signals.get(beam.side);
    }
}
