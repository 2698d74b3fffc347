package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import java.util.List;

/**
 * How spans are cut, padded and fed: a library's {@code Span}.
 *
 * @param powerMode whether an amplifier is set by its output power, and not by the gain that the network gives it
 * @param extendedGainDb how far past its flat gain an amplifier may be run
 * @param paddingDb the least loss of a span
 * @param ageingDb added to each span for its end of life
 */
record SpanRules(
        boolean powerMode,
        OffsetRange offsets,
        double ramanBelowDbPerKm,
        double extendedGainDb,
        double longestKm,
        double paddingDb,
        double ageingDb,
        double connectorInDb,
        double connectorOutDb) {
    /** The power offsets that an amplifier may be given. */
    record OffsetRange(double minDb, double maxDb, double stepDb) {}

    private static final double REFERENCE_LOSS_DB = 20;
    private static final double OFFSET_PER_DB = 0.3;
    private static final double IDEAL_KM = 90;

    /** Nothing is added to what a network says. */
    static final SpanRules BARE = new SpanRules(true, new OffsetRange(0, 0, 0), 0, 0, 150, 0, 0, 0, 0);

    /** Reads an entry, with GNPy's defaults for what it leaves out. */
    static SpanRules read(Value entry) {
        Value range = entry.first("delta_power_range_db", "delta_power_range_dict_db");
        List<Value> bounds = range.isObject()
                ? List.of(range.get("min_value"), range.get("max_value"), range.get("step"))
                : range.items();
        OffsetRange offsets = BARE.offsets;
        if (bounds.size() == 3) {
            offsets = new OffsetRange(
                    GnpyJson.number(bounds.get(0), -30, 30),
                    GnpyJson.number(bounds.get(1), -30, 30),
                    GnpyJson.number(bounds.get(2), 0, 30));
        } else if (range.isPresent()) {
            range.error("must be three numbers: the least offset, the greatest and the step");
        }
        double kmPerUnit = GnpyJson.kmPerUnit(entry.get("length_units"));
        return new SpanRules(
                !entry.has("power_mode") || entry.get("power_mode").flag(),
                offsets,
                GnpyJson.number(entry.get("max_fiber_lineic_loss_for_raman"), 0, 100, 0.25),
                GnpyJson.number(entry.get("target_extended_gain"), 0, 100, 2.5),
                GnpyJson.number(entry.get("max_length"), 1 / kmPerUnit, 1e6 / kmPerUnit, 150 / kmPerUnit) * kmPerUnit,
                GnpyJson.number(entry.get("padding"), 0, 100, 10),
                GnpyJson.number(entry.get("EOL"), 0, 100, 0),
                GnpyJson.number(entry.get("con_in"), 0, 100, 0),
                GnpyJson.number(entry.get("con_out"), 0, 100, 0));
    }

    /** Into how many equal spans a fibre is cut: the count that comes nearest the ideal length within the bounds. */
    int spans(double km) {
        if (km < longestKm) {
            return 1;
        }
        double shortestKm = Math.max(paddingDb / 0.2, 50);
        double idealKm = Math.max(shortestKm, Math.min(longestKm, IDEAL_KM));
        int fewer = Math.max(1, (int) (km / idealKm));
        double longerKm = km / fewer;
        double shorterKm = km / (fewer + 1);
        boolean longerFits = longerKm >= shortestKm && longerKm <= longestKm;
        boolean shorterFits = shorterKm >= shortestKm && shorterKm <= longestKm;
        boolean takeLonger = longerFits == shorterFits
                ? longerKm - idealKm <= idealKm - shorterKm && longerKm <= longestKm
                : longerFits;
        return takeLonger ? fewer : fewer + 1;
    }

    /** The power offset into a span: the more it loses, the higher its best launch power. */
    double offsetDb(double spanLossDb) {
        double stepDb = Math.rint(offsets.stepDb() * 10) / 10;
        double grainDb = stepDb > 0 ? stepDb : 0.01;
        double offsetDb = Math.rint((spanLossDb - REFERENCE_LOSS_DB) * OFFSET_PER_DB / grainDb) * grainDb;
        return Math.min(offsets.maxDb(), Math.max(offsets.minDb(), offsetDb));
    }
}
