package io.wattpath.formats.line;

import org.jspecify.annotations.Nullable;

/**
 * An amplifier of a library.
 *
 * @param isRaman whether it is a hybrid with Raman gain, which the library gives as one lumped noise figure
 * @param unusable why no line with it can be planned, or null
 */
record AmplifierType(
        String name,
        double minGainDb,
        double flatGainDb,
        double maxOutputDbm,
        NoiseFigure noiseFigure,
        Ripple ripple,
        Passband band,
        double pmdPs,
        double pdlDb,
        boolean isRaman,
        boolean forDesign,
        boolean setsOwnAttenuator,
        @Nullable String unusable) {
    /** How far, in dB, the gain and the noise figure stray from their nominal values across the band. */
    record Ripple(ByFrequency gainDb, ByFrequency noiseFigureDb) {}
}
