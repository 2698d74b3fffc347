package io.wattpath.formats.topology;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.line.DesignLoad;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.Roadm;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A ROADM element of GNPy's JSON, with the settings that it has for each line that leaves it. */
final class GnpyDegrees {
    private static final String POWER = "per_degree_pch_out_db";
    private static final String DENSITY = "per_degree_psd_out_mWperGHz";
    private static final String SLOT_DENSITY = "per_degree_psd_out_mWperSlotWidth";
    private static final List<String> FIELDS = List.of(
            "target_pch_out_db",
            "target_psd_out_mWperGHz",
            "target_out_mWperSlotWidth",
            POWER,
            DENSITY,
            SLOT_DENSITY,
            "per_degree_power_targets",
            "add_drop_osnr",
            "pmd",
            "pdl",
            "restrictions",
            "roadm-path-impairments",
            "per_degree_impairments",
            "design_bands",
            "per_degree_design_bands",
            "per_degree_design_bands_targets");

    /** GNPy numbers the spans of a fibre that it cuts, and names the booster for the first. */
    private static final Pattern FIRST_SPAN = Pattern.compile("_\\(1/\\d+\\)$");

    private final String uid;
    private final Value params;
    private final DesignLoad load;
    private final Roadm roadm;
    private final Map<String, Double> targetsDbm = new LinkedHashMap<>();
    private final Map<String, Value> bands = new HashMap<>();
    private final Set<String> used = new LinkedHashSet<>();

    GnpyDegrees(Value element, Library library) {
        uid = element.get("uid").text();
        params = element.get("params");
        load = library.load();
        params.noteUnused("ROADM", FIELDS);
        Value type = element.get("type_variety");
        Roadm own = library.roadm(type.text(""), type::error).with(params, load);
        roadm = own.withRestrictions(
                library.known(own.boosters(), element.findings(), params.get("restrictions")::error),
                library.known(own.preamplifiers(), element.findings(), params.get("restrictions")::error));
        Stream.of(POWER, DENSITY, SLOT_DENSITY)
                .flatMap(kind -> params.get(kind).fields().keySet().stream())
                .forEach(degree -> target(
                        degree,
                        params.get(POWER).get(degree),
                        params.get(DENSITY).get(degree),
                        params.get(SLOT_DENSITY).get(degree)));
        for (Value entry : GnpyJson.items(params.get("per_degree_power_targets"))) {
            target(entry.get("degree_uid").text(), entry.get(POWER), entry.get(DENSITY), entry.get(SLOT_DENSITY));
        }
        params.get("per_degree_design_bands").fields().forEach((degree, list) -> bands.put(plain(degree), list));
        for (Value entry : GnpyJson.items(params.get("per_degree_design_bands_targets"))) {
            bands.put(plain(entry.get("degree_uid").text()), entry.get("design_bands"));
        }
    }

    Roadm roadm() {
        return roadm;
    }

    /** The ROADM as a line sees it. A degree is named for its first element, which may be a booster yet to be added. */
    Roadm toward(String firstUid, boolean getsBooster) {
        String degree = plain(getsBooster ? "Edfa_booster_" + uid + "_to_" + firstUid : firstUid);
        used.add(degree);
        Roadm own = roadm.withTargetDbm(targetsDbm.getOrDefault(degree, roadm.targetDbm()));
        Value list = bands.get(degree);
        return list == null ? own : own.withBands(list, load);
    }

    void warnOfUnusedTargets() {
        targetsDbm.keySet().stream()
                .filter(degree -> !used.contains(degree))
                .forEach(degree -> params.findings()
                        .warn("power targets that name no booster or joint are passed over, as in GNPy", degree));
    }

    private void target(String degree, Value dbm, Value mwPerGbaud, Value mwPerSlotGhz) {
        load.targetDbm(dbm, mwPerGbaud, mwPerSlotGhz).ifPresent(value -> targetsDbm.put(plain(degree), value));
    }

    private static String plain(String degree) {
        return FIRST_SPAN.matcher(degree).replaceFirst("");
    }
}
