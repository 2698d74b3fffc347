package io.wattpath.planner.network;

import org.jspecify.annotations.Nullable;

/** One thing that light meets on a {@link Line}. A figure that is null comes from the link or the parameters. */
public sealed interface LineElement {
    /** A stretch of fibre. Its dispersion is negative where it compensates that of others. */
    record Fibre(
            double km,
            @Nullable Double lossDbPerKm,
            @Nullable Double dispersionPsPerNmKm,
            @Nullable Double gammaPerWKm,
            @Nullable Double pmdPsPerRootKm)
            implements LineElement {
        public Fibre {
            new Problems()
                    .range("km", km, 1e-6, Limits.LINK_KM)
                    .range("lossDbPerKm", lossDbPerKm, 0.01, 1e6)
                    .range("dispersionPsPerNmKm", dispersionPsPerNmKm, -1000, 1000)
                    .range("gammaPerWKm", gammaPerWKm, 0.0001, 100)
                    .range("pmdPsPerRootKm", pmdPsPerRootKm, 0, 100)
                    .throwIfAny();
        }

        public static Fibre of(double km) {
            return new Fibre(km, null, null, null, null);
        }
    }

    /** A ROADM, connector, splice or attenuator. */
    record Loss(double lossDb) implements LineElement {
        public Loss {
            new Problems().range("lossDb", lossDb, 0, 100).throwIfAny();
        }
    }

    /**
     * An amplifier at a fixed gain.
     *
     * @param noiseFigureDb may be negative, as the effective figure of a distributed amplifier is
     * @param maxOutputDbm the most that all channels together may have after it
     */
    record Amplifier(
            double gainDb,
            @Nullable Double noiseFigureDb,
            @Nullable Double maxOutputDbm,
            @Nullable Double watts,
            @Nullable Double pmdPs,
            @Nullable Double pdlDb)
            implements LineElement {
        public Amplifier {
            new Problems()
                    .range("gainDb", gainDb, -50, 100)
                    .range("noiseFigureDb", noiseFigureDb, -200, 100)
                    .range("maxOutputDbm", maxOutputDbm, -40, 60)
                    .range("watts", watts, 0, 10_000)
                    .range("pmdPs", pmdPs, 0, 1000)
                    .range("pdlDb", pdlDb, 0, 100)
                    .throwIfAny();
        }

        public static Amplifier of(double gainDb) {
            return new Amplifier(gainDb, null, null, null, null, null);
        }
    }
}
