package io.wattpath.formats.line;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Decibels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a mode of a transceiver in GNPy's library. */
public final class GnpyModes {
    /** The 0.1 nm in which OSNR is quoted. */
    public static final double OSNR_GHZ = 12.5;

    /** The last three do not bear on a plan, whose launch powers are the planner's. */
    private static final List<String> FIELDS = List.of(
            "format",
            "baud_rate",
            "OSNR",
            "bit_rate",
            "min_spacing",
            "tx_osnr",
            "penalties",
            "roll_off",
            "cost",
            "equalization_offset_db");

    private GnpyModes() {}

    /** Empty after noting a fault. */
    public static Optional<CatalogueMode> read(
            String name, Value transceiver, Value mode, double watts, @Nullable Double usualTxOsnrDb) {
        mode.noteUnused("mode", FIELDS);
        return mode.build(() -> {
            double gbaud = GnpyJson.number(mode.get("baud_rate"), 1e8, 1e13) / 1e9;
            double snrDb = mode.get("OSNR").number() - Decibels.of(gbaud / OSNR_GHZ);
            Double txOsnrDb = GnpyJson.optionalNumber(mode.get("tx_osnr"), 0, 200);
            Value tuning = transceiver.get("frequency");
            return new CatalogueMode(
                            name,
                            mode.get("bit_rate").number() / 1e9,
                            gbaud,
                            mode.get("min_spacing").number() / 1e9,
                            Decimals.round(snrDb, 3),
                            watts)
                    .withTxOsnrDb(txOsnrDb == null ? usualTxOsnrDb : txOsnrDb)
                    .withTuningRange(thz(tuning.get("min")), thz(tuning.get("max")))
                    .withPenalties(penalties(GnpyJson.items(mode.get("penalties"))));
        });
    }

    private static @Nullable Double thz(Value hertz) {
        return GnpyJson.isGiven(hertz) ? GnpyJson.thz(hertz) : null;
    }

    private static @Nullable Penalties penalties(List<Value> entries) {
        return entries.isEmpty()
                ? null
                : new Penalties(curve(entries, "chromatic_dispersion"), curve(entries, "pmd"), curve(entries, "pdl"));
    }

    /** The points of one impairment in rising order, from no penalty at 0 unless the file starts lower. */
    private static List<Penalties.Point> curve(List<Value> entries, String impairment) {
        List<Value> sorted = entries.stream()
                .filter(entry -> entry.has(impairment))
                .sorted(Comparator.comparingDouble(
                        entry -> entry.get(impairment).number()))
                .toList();
        List<Penalties.Point> curve = new ArrayList<>();
        for (Value entry : sorted) {
            Penalties.Point point = new Penalties.Point(
                    entry.get(impairment).number(), GnpyJson.number(entry.get("penalty_value"), 0, 100));
            if (curve.isEmpty() && point.value() > 0) {
                curve.add(new Penalties.Point(0, 0));
            }
            Penalties.Point before = curve.isEmpty() ? point : curve.get(curve.size() - 1);
            if (point.db() < before.db() && before.value() >= 0) {
                entry.error("the penalty must not fall as " + impairment + " rises, but " + Text.number(point.db())
                        + " dB follows " + Text.number(before.db()));
            } else {
                curve.add(point);
            }
        }
        return curve;
    }
}
