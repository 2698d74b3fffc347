package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of a line before it is designed. A figure that is null is left to the library. */
public sealed interface Part {
    /**
     * A fibre with its connectors.
     *
     * @param attenuatorDb at its input
     * @param splicesDb along it
     * @param isSpan whether it is known to have no amplifier along it, however long it is
     */
    record Fibre(
            double km,
            ByFrequency lossDbPerKm,
            FibreType type,
            @Nullable Double connectorInDb,
            @Nullable Double connectorOutDb,
            double attenuatorDb,
            double splicesDb,
            boolean isSpan)
            implements Part {
        /** GNPy's default. */
        public static final double USUAL_DB_PER_KM = 0.2;

        private static final double SHORTEST_KM = 0.001;

        public Fibre {
            km = Math.max(km, SHORTEST_KM);
        }

        public static Fibre of(double km, double lossDbPerKm, FibreType type, boolean isSpan) {
            return new Fibre(km, ByFrequency.level(lossDbPerKm), type, null, null, 0, 0, isSpan);
        }

        /** Reads the {@code params} of a fibre. A measured {@code total_loss} stands over {@code loss_coef}. */
        public static Fibre read(Value params, FibreType type) {
            double kmPerUnit = GnpyJson.kmPerUnit(params.get("length_units"));
            double km = GnpyJson.number(params.get("length"), 0, Limits.LINK_KM / kmPerUnit) * kmPerUnit;
            Value total = params.first("total_loss", "total_loss_per_frequency");
            Value perKm = params.first("loss_coef_per_frequency", "loss_coef");
            ByFrequency loss = ByFrequency.level(USUAL_DB_PER_KM);
            if (GnpyJson.isGiven(total)) {
                loss = ByFrequency.read(total, 0, 10_000, "value", "total_loss_value", "total_loss")
                        .times(1 / Math.max(km, SHORTEST_KM));
            } else if (GnpyJson.isGiven(perKm)) {
                loss = ByFrequency.read(perKm, 0, 1000, "value", "loss_coef_value");
            } else {
                params.findings().warn("fibres with no loss_coef are given " + USUAL_DB_PER_KM + " dB/km");
            }
            return new Fibre(
                    km,
                    loss,
                    type.with(params),
                    GnpyJson.optionalNumber(params.get("con_in"), 0, 100),
                    GnpyJson.optionalNumber(params.get("con_out"), 0, 100),
                    GnpyJson.number(params.get("att_in"), 0, 100, 0),
                    GnpyJson.items(params.get("lumped_losses")).stream()
                            .mapToDouble(splice -> GnpyJson.number(splice.get("loss"), 0, 100))
                            .sum(),
                    false);
        }

        /** One of its equal spans. As in GNPy, each has all of the fibre's lumped losses. */
        Fibre share(int spans) {
            return new Fibre(
                    km / spans, lossDbPerKm, type, connectorInDb, connectorOutDb, attenuatorDb, splicesDb, true);
        }
    }

    /** A passive joint. No amplifier is put beside one. */
    record Joint(double lossDb) implements Part {
        /** GNPy's default. */
        public static final double USUAL_DB = 1;
    }

    /**
     * An amplifier.
     *
     * @param type empty to have one chosen
     * @param choices the types to choose from; empty for those that the ROADM beside it or the library allows
     * @param offsetDb its output power less that of the design load
     */
    record Amplifier(
            String type,
            List<String> choices,
            @Nullable Double gainDb,
            @Nullable Double offsetDb,
            double attenuatorInDb,
            @Nullable Double attenuatorOutDb,
            double tiltDb)
            implements Part {
        /** One of which nothing is known but its place. */
        public static final Amplifier OPEN = new Amplifier("", List.of(), null, null, 0, null, 0);
    }
}
