package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.physics.Decibels;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ROADM, as a library's type or with an element's own settings over that.
 *
 * @param targetDbm to which it levels a channel of the design load
 * @param boosters with {@code preamplifiers}, the types to choose from; empty for any
 * @param bands for which its lines are designed
 */
public record Roadm(
        double targetDbm,
        @Nullable Double addDropOsnrDb,
        double pmdPs,
        double pdlDb,
        List<String> boosters,
        List<String> preamplifiers,
        List<Passband> bands) {
    private static final double USUAL_TARGET_DBM = -20;

    /** One that adds no noise. */
    static Roadm ideal(List<Passband> bands) {
        return new Roadm(USUAL_TARGET_DBM, null, 0, 0, List.of(), List.of(), bands);
    }

    /** This one with whatever a library's entry or an element's own parameters say. */
    public Roadm with(Value params, DesignLoad load) {
        List<Value> targets = Stream.of("target_pch_out_db", "target_psd_out_mWperGHz", "target_out_mWperSlotWidth")
                .map(params::get)
                .toList();
        if (targets.stream().filter(GnpyJson::isGiven).count() > 1) {
            params.error("has more than one kind of power target");
        }
        Value restrictions = params.get("restrictions");
        Double osnrDb = GnpyJson.optionalNumber(params.get("add_drop_osnr"), 0, 200);
        Roadm own = new Roadm(
                load.targetDbm(targets.get(0), targets.get(1), targets.get(2)).orElse(targetDbm),
                osnrDb == null ? addDropOsnrDb : osnrDb,
                GnpyJson.number(params.get("pmd"), 0, 1e-9, pmdPs / 1e12) * 1e12,
                GnpyJson.number(params.get("pdl"), 0, 100, pdlDb),
                names(restrictions.get("booster_variety_list"), boosters),
                names(restrictions.get("preamp_variety_list"), preamplifiers),
                bands);
        for (Value profile : GnpyJson.items(params.get("roadm-path-impairments"))) {
            for (String path : List.of("roadm-express-path", "roadm-add-path", "roadm-drop-path")) {
                for (Value range : profile.get(path).items()) {
                    own = own.atLeastAsBadAs(range, path.equals("roadm-express-path"), load.band());
                }
            }
        }
        return own.withBands(params.get("design_bands"), load);
    }

    /** With the bands of a list, if it has any. */
    public Roadm withBands(Value list, DesignLoad load) {
        List<Passband> own = GnpyJson.items(list).stream()
                .map(band -> Passband.read(band, load.band()))
                .toList();
        return new Roadm(targetDbm, addDropOsnrDb, pmdPs, pdlDb, boosters, preamplifiers, own.isEmpty() ? bands : own);
    }

    public Roadm withTargetDbm(double value) {
        return new Roadm(value, addDropOsnrDb, pmdPs, pdlDb, boosters, preamplifiers, bands);
    }

    public Roadm withRestrictions(List<String> newBoosters, List<String> newPreamplifiers) {
        return new Roadm(targetDbm, addDropOsnrDb, pmdPs, pdlDb, newBoosters, newPreamplifiers, bands);
    }

    /** The node with this ROADM's impairments. */
    public Node at(Node node) {
        return node.withRoadm(
                addDropOsnrDb == null ? null : LineWriter.round(addDropOsnrDb),
                LineWriter.unlessZero(pmdPs),
                LineWriter.unlessZero(pdlDb));
    }

    /** A node has one set of figures for all paths through it, so it gets the worst. */
    private Roadm atLeastAsBadAs(Value range, boolean isExpress, Passband band) {
        Value edges = range.get("frequency-range");
        if (edges.has("lower-frequency")
                && band.within(new Passband(
                                GnpyJson.thz(edges.get("lower-frequency")), GnpyJson.thz(edges.get("upper-frequency"))))
                        .isEmpty()) {
            return this;
        }
        Double osnrDb = addDropOsnrDb;
        Double oneEndDb = GnpyJson.optionalNumber(range.get("roadm-osnr"), 4, 200);
        if (oneEndDb != null && isExpress) {
            range.get("roadm-osnr").error("noise on an express path is not modelled; add it to the booster's");
        } else if (oneEndDb != null) {
            osnrDb = Math.min(oneEndDb - Decibels.of(2), osnrDb == null ? oneEndDb : osnrDb);
        }
        return new Roadm(
                targetDbm,
                osnrDb,
                Math.max(pmdPs, GnpyJson.number(range.get("roadm-pmd"), 0, 1e-9, 0) * 1e12),
                Math.max(pdlDb, GnpyJson.number(range.get("roadm-pdl"), 0, 100, 0)),
                boosters,
                preamplifiers,
                bands);
    }

    private static List<String> names(Value list, List<String> otherwise) {
        return list.isPresent() ? GnpyJson.items(list).stream().map(Value::text).toList() : otherwise;
    }
}
