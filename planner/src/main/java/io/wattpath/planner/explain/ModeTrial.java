package io.wattpath.planner.explain;

import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tries a cheaper signal in a lightpath's place, and says what stands in its way. */
final class ModeTrial {
    private final LitNetwork network;
    private final Physics physics;
    private final LitNetwork.LitLightpath lit;
    private final Signal signal;

    /** The noise at a power density of 1 mW/GHz, from which that at any other follows. */
    private final Noise unit;

    ModeTrial(LitNetwork network, LitNetwork.LitLightpath lit, Signal signal) {
        this.network = network;
        this.lit = lit;
        this.signal = signal;
        physics = network.physics;
        unit = IntStream.of(lit.fibres)
                .mapToObj(fibre -> network.noise(lit, carrier(1), fibre))
                .reduce(Noise.NONE, Noise::plus);
    }

    LightpathExplanation.CheaperMode outcome() {
        double best = physics.allowedDensityMwPerGhz(Math.cbrt(unit.amplifier() / (2 * unit.own())), signal.widthGhz());
        double requiredDb =
                Decibels.of(signal.mode().requiredSnr()) + physics.parameters().marginDb();
        double bestDb = snrDb(noise(best));
        double aloneDb = snrDb(physics.noiseAlone(lit.fibres, signal.widthGhz()));
        String reason;
        if (aloneDb < requiredDb) {
            reason = "lacks " + decibels(requiredDb - aloneDb) + " even with no neighbours";
        } else if (bestDb < requiredDb) {
            reason = "lacks " + decibels(requiredDb - bestDb) + " beside its neighbours, at its best launch power";
        } else {
            reason = obstacle(leastDensity(best));
        }
        return new LightpathExplanation.CheaperMode(
                signal.mode().name(),
                Explainer.rounded(lit.signal.watts() - signal.watts()),
                Explainer.rounded(requiredDb),
                Explainer.rounded(bestDb),
                reason);
    }

    private String obstacle(double density) {
        Map<LitNetwork.LitLightpath, Double> addedNoise = new LinkedHashMap<>();
        for (int fibre : lit.fibres) {
            for (LitNetwork.LitLightpath other : network.on(fibre)) {
                double distanceGhz = Math.abs(other.carrier.centerGhz() - lit.carrier.centerGhz());
                if (other != lit
                        && signal.slotGhz() > lit.signal.slotGhz()
                        && distanceGhz < (signal.slotGhz() + other.signal.slotGhz()) / 2 - 1e-6) {
                    return "needs a slot of " + Text.number(signal.slotGhz()) + " GHz, and " + other.lightpath.id()
                            + " is in the way";
                }
                if (other != lit) {
                    addedNoise.merge(
                            other,
                            interference(fibre, other, carrier(density)) - interference(fibre, other, lit.carrier),
                            Double::sum);
                }
            }
        }
        for (Map.Entry<LitNetwork.LitLightpath, Double> added : addedNoise.entrySet()) {
            if (added.getValue() > 0 && added.getValue() > network.spare(added.getKey())) {
                return "needs a launch power that would push "
                        + added.getKey().lightpath.id() + " below its threshold";
            }
        }
        return network.twin(lit)
                .map(twin -> "works this way, but must also suit its twin " + twin.lightpath.id()
                        + " and pay for retuning both")
                .orElse(
                        "would work now; a lit lightpath is retuned only if that saves changeThresholdW, and a new one keeps room to grow");
    }

    /** The lowest allowed density that meets the threshold, by bisection below the best one. */
    private double leastDensity(double best) {
        double budget = physics.noiseBudget(signal.mode(), lit.fibres.length);
        double low = 0;
        double high = best;
        for (int step = 0; step < 30; step++) {
            double middle = (low + high) / 2;
            if (noise(middle) <= budget) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return physics.allowedDensityMwPerGhz(high, signal.widthGhz());
    }

    private double interference(int fibre, LitNetwork.LitLightpath victim, Carrier source) {
        return physics.noise(fibre).on(0, List.of(victim.carrier, source)).neighbours();
    }

    private Carrier carrier(double densityMwPerGhz) {
        return new Carrier(lit.carrier.centerGhz(), signal.widthGhz(), densityMwPerGhz * signal.widthGhz());
    }

    private double noise(double density) {
        return unit.amplifier() / density + unit.own() * density * density + unit.neighbours();
    }

    private double snrDb(double fibreNoise) {
        return -Decibels.of(fibreNoise + physics.equipmentNoise(lit.fibres.length));
    }

    private static String decibels(double value) {
        return Text.number(Math.ceil(value * 100) / 100) + " dB";
    }
}
