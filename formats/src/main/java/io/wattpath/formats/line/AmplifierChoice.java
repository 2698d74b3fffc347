package io.wattpath.formats.line;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.physics.Decibels;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the quietest amplifier that gives a gain and an output power, or else comes nearest to them.
 *
 * @param outputDbm of the whole design load
 */
record AmplifierChoice(double gainDb, double outputDbm, double extendedGainDb) {
    /** How far below its least gain an erbium amplifier may be padded. */
    private static final double PADDED_DB = 3;

    /** Shortfalls of power that differ by less count as equal. */
    private static final double SAME_SHORTFALL_DB = 0.3;

    /** Noise figures that depend on power are compared with 1 mW shared by 88 channels. */
    private static final double COMPARED_AT_DBM = -Decibels.of(88);

    AmplifierType among(List<AmplifierType> allowed) {
        List<AmplifierType> fit = allowed.stream()
                .filter(type -> gainDb + (type.isRaman() ? 0 : PADDED_DB) > type.minGainDb())
                .toList();
        if (fit.isEmpty()) {
            fit = allowed.stream().filter(type -> !type.isRaman()).toList();
        }
        double mostSpareDb = fit.stream()
                .mapToDouble(this::spareDb)
                .max()
                .orElseThrow(() -> new InvalidInputException(
                        "", "no amplifier of the library is allowed_for_design here and covers the band"));
        double leastDb = mostSpareDb > 0 ? 0 : mostSpareDb - SAME_SHORTFALL_DB;
        return Collections.min(
                fit.stream().filter(type -> spareDb(type) > leastDb).toList(),
                Comparator.comparingDouble(type -> type.noiseFigure().db(gainDb, COMPARED_AT_DBM)));
    }

    /** How much more power a type could give; negative if it falls short. */
    double spareDb(AmplifierType type) {
        return Math.min(type.flatGainDb() + extendedGainDb - gainDb, type.maxOutputDbm() - outputDbm);
    }
}
