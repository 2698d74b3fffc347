package io.wattpath.formats.line;

import io.wattpath.planner.physics.Decibels;
import java.util.List;

/** The noise figure of an amplifier at an operating point, in each of the models that GNPy's documentation gives. */
interface NoiseFigure {
    /** Stands for no noise at all, in a field that must be finite. */
    double NOISELESS_DB = -100;

    /** A photon's energy times 12.5 GHz, in dBm: it turns an OSNR in 0.1 nm into a noise figure. */
    double QUANTUM_NOISE_DBM = -58;

    /** At a gain, and at the input power of one channel, scaled to a spacing of 50 GHz. */
    double db(double gainDb, double inputDbm);

    static NoiseFigure fixed(double db) {
        return (gainDb, inputDbm) -> db;
    }

    /**
     * Two coils with an attenuator between them, fitted to the figures at both ends of the gain range. Below the
     * flat gain the first coil's output falls by two dB for each dB, one for the gain and one for the attenuator.
     */
    static NoiseFigure variableGain(double minGainDb, double flatGainDb, double bestDb, double worstDb) {
        double best = Decibels.toRatio(bestDb);
        double rise = Decibels.toRatio(2 * (flatGainDb - minGainDb)) - 1;
        double second = rise > 0 ? (Decibels.toRatio(worstDb) - best) / rise : 0;
        return (gainDb, inputDbm) -> {
            double shortfallDb = flatGainDb - gainDb;
            return Decibels.of(best - second + second * Decibels.toRatio(shortfallDb + Math.max(0, shortfallDb)));
        };
    }

    /** A polynomial in the gain less the flat gain, highest power first. */
    static NoiseFigure fitted(List<Double> coefficients, double flatGainDb) {
        return (gainDb, inputDbm) -> polynomial(coefficients, Math.min(0, gainDb - flatGainDb));
    }

    /** OpenROADM's mask: the OSNR that the amplifier alone leaves, as a polynomial in its input power. */
    static NoiseFigure openRoadm(List<Double> coefficients) {
        return (gainDb, inputDbm) -> inputDbm - polynomial(coefficients, inputDbm) - QUANTUM_NOISE_DBM;
    }

    /** The mask of an OpenROADM preamplifier, which includes its ROADM and booster. */
    static NoiseFigure openRoadmPreamplifier() {
        return (gainDb, inputDbm) -> inputDbm - Math.min((4 * inputDbm + 275) / 7, 33) - QUANTUM_NOISE_DBM;
    }

    /** Friis's formula, with the first stage at a fixed gain. */
    static NoiseFigure cascade(NoiseFigure first, double firstGainDb, NoiseFigure second) {
        return (gainDb, inputDbm) -> Decibels.of(Decibels.toRatio(first.db(firstGainDb, inputDbm))
                + Decibels.toRatio(second.db(gainDb - firstGainDb, inputDbm) - firstGainDb));
    }

    /** Below its least gain an amplifier runs at that gain, behind an attenuator. */
    default NoiseFigure paddedBelow(double minGainDb) {
        return (gainDb, inputDbm) -> db(Math.max(gainDb, minGainDb), inputDbm) + Math.max(0, minGainDb - gainDb);
    }

    private static double polynomial(List<Double> coefficients, double x) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum = sum * x + coefficient;
        }
        return sum;
    }
}
