package io.wattpath.planner.explain;

import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.LoadedFibre;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tries a cheaper signal in a lightpath's place, and says what stands in its way. */
final class ModeTrial {
    private final LitNetwork network;
    private final Physics physics;
    private final ResolvedLightpath lit;
    private final Signal signal;

    /** The noise at a power density of 1 mW/GHz, from which that at any other follows. */
    private final Noise unit;

    ModeTrial(LitNetwork network, ResolvedLightpath lit, Signal signal) {
        this.network = network;
        this.lit = lit;
        this.signal = signal;
        physics = network.physics();
        Carrier carrier = carrier(1);
        unit = LoadedFibre.along(
                        IntStream.of(lit.route())
                                .mapToObj(fibre -> network.loadWith(fibre, lit, carrier))
                                .toList(),
                        carrier)
                .stream()
                .reduce(Noise.NONE, Noise::plus);
    }

    LightpathExplanation.CheaperMode outcome() {
        double best = lit.path().bestDensityMwPerGhz(signal.widthGhz());
        double requiredDb = requiredDb();
        double bestDb = snrDb(noise(best));
        double aloneDb = snrDb(lit.path().noiseAlone(signal.widthGhz()));
        Optional<String> brokenLimit = lit.path().brokenLimit(signal.mode());
        String reason;
        if (brokenLimit.isPresent()) {
            reason = "cannot be used, since " + brokenLimit.get();
        } else if (aloneDb < requiredDb) {
            reason = "lacks " + decibels(requiredDb - aloneDb) + " even with no neighbours";
        } else if (!physics.band().tunes(signal.mode(), lit.carrier().centerGhz())) {
            reason = "does not tune to " + Text.number(lit.centerThz()) + " THz";
        } else if (bestDb < requiredDb) {
            reason = "lacks " + decibels(requiredDb - bestDb) + " beside its neighbours, at its best launch power";
        } else {
            reason = obstacle(leastDensity(best));
        }
        return refused(reason);
    }

    LightpathExplanation.CheaperMode refused(String reason) {
        return new LightpathExplanation.CheaperMode(
                signal.mode().name(),
                Explainer.rounded(lit.signal().watts() - signal.watts()),
                Explainer.rounded(requiredDb()),
                Explainer.rounded(snrDb(noise(lit.path().bestDensityMwPerGhz(signal.widthGhz())))),
                reason);
    }

    private double requiredDb() {
        return Decibels.of(signal.mode().requiredSnr())
                + physics.parameters().marginDb()
                + lit.path().cappedPenaltyDb(signal.mode());
    }

    private String obstacle(double density) {
        Map<ResolvedLightpath, Double> addedNoise = new LinkedHashMap<>();
        for (int fibre : lit.route()) {
            LoadedFibre changed = network.loadWith(fibre, lit, carrier(density));
            if (changed.overdriveDb() > 0) {
                return "needs a launch power that would drive an amplifier of link "
                        + physics.topology().link(fibre).id() + " past its output";
            }
            for (int place = 0; place < network.on(fibre).size(); place++) {
                ResolvedLightpath other = network.on(fibre).get(place);
                double distanceGhz =
                        Math.abs(other.carrier().centerGhz() - lit.carrier().centerGhz());
                if (other.id().equals(lit.id())) {
                    continue;
                }
                if (signal.slotGhz() > lit.signal().slotGhz()
                        && distanceGhz < (signal.slotGhz() + other.signal().slotGhz()) / 2 - 1e-6) {
                    return "needs a slot of " + Text.number(signal.slotGhz()) + " GHz, and " + other.id()
                            + " is in the way";
                }
                addedNoise.merge(
                        other,
                        changed.noise(place).total()
                                - network.load(fibre).noise(place).total(),
                        Double::sum);
            }
        }
        for (Map.Entry<ResolvedLightpath, Double> added : addedNoise.entrySet()) {
            ResolvedLightpath other = added.getKey();
            double spare = other.path().noiseBudget(other.signal())
                    - network.noise(other).total();
            if (added.getValue() > Math.max(0, spare)) {
                return "needs a launch power that would push " + other.id() + " below its threshold";
            }
        }
        return network.twin(lit)
                .map(twin -> "works this way, but must also suit its twin " + twin.id() + " and pay for retuning both")
                .orElse(
                        "would work now; a lit lightpath is retuned only if that saves changeThresholdW, and a new one keeps room to grow");
    }

    /** The lowest allowed density that meets the threshold, by bisection below the best one. */
    private double leastDensity(double best) {
        double budget = lit.path().noiseBudget(signal);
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

    private Carrier carrier(double densityMwPerGhz) {
        return physics.carrier(signal, lit.carrier().centerGhz(), densityMwPerGhz * signal.widthGhz());
    }

    private double noise(double density) {
        return unit.amplifier() / density + unit.own() * density * density + unit.neighbours() + unit.fullLoad();
    }

    private double snrDb(double fibreNoise) {
        return -Decibels.of(fibreNoise + lit.path().terminalNoise(signal.mode(), signal.widthGhz()));
    }

    private static String decibels(double value) {
        return Text.number(Math.ceil(value * 100) / 100) + " dB";
    }
}
