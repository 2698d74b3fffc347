package io.wattpath.formats.gnpy;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.json.JsonLayout;
import io.wattpath.formats.line.Passband;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a network, a library and requests for {@code gnpy-path-request}. Every gain and loss is fixed, and the
 * library's rules add nothing, so GNPy's own design leaves the lines as they were planned.
 */
public final class GnpyExport {
    private static final FullLoad USUAL_LOAD = new FullLoad(32, 50, 0);

    private GnpyExport() {}

    /** The plan's lightpaths must have their details. */
    public static List<NamedBytes> write(Scenario scenario, Plan plan, Findings findings) {
        Parameters parameters = scenario.parameters();
        double halfThz = parameters.bandGhz() / 2000;
        Passband band = new Passband(parameters.bandCenterThz() - halfThz, parameters.bandCenterThz() + halfThz);
        FullLoad load = Objects.requireNonNullElse(parameters.fullLoad(), USUAL_LOAD);
        double combGhz = Math.max(band.widthGhz(), 2 * load.slotGhz());
        NetworkFile network = new NetworkFile(scenario, findings);

        // GNPy turns down an amplifier that the design load would saturate.
        double referenceDbm = Math.min(
                load.launchDbm(),
                Math.floor(100 * (network.mostLaunchDbm() - Decibels.of(combGhz / load.slotGhz()))) / 100);
        RequestFiles requests = new RequestFiles(scenario, plan, network, band, referenceDbm);

        Map<String, Object> library = object(
                "Edfa", network.amplifierTypes(requests.passband()),
                "Fiber", network.fibreTypes(),
                "Span", List.of(spanRules()),
                "Roadm", List.of(idealRoadm()),
                "SI", List.of(designLoad(band, combGhz, load, referenceDbm, parameters.marginDb())),
                "Transceiver", requests.transceivers());
        List<NamedBytes> files = new ArrayList<>();
        files.add(new NamedBytes("network.json", JsonLayout.write(network.document(referenceDbm))));
        files.add(new NamedBytes("equipment.json", JsonLayout.write(library)));
        List<NamedBytes> batches = requests.files();
        files.addAll(batches);
        if (batches.size() > 1) {
            findings.warn("GNPy takes a request's slot both ways, so lightpaths that meet in one slot are in "
                    + batches.size() + " files of requests; run each");
        }
        DoubleSummaryStatistics tooStrong = plan.lightpaths().stream()
                .filter(lightpath ->
                        parameters.fullLoad() == null || lightpath.launchDbm() > asStrongDbm(load, lightpath) + 0.01)
                .mapToDouble(lightpath -> asStrongDbm(load, lightpath))
                .summaryStatistics();
        if (tooStrong.getCount() > 0) {
            findings.warn("gnpy-path-request fills the band with copies of each lightpath, which is more load than "
                    + "the plan is for, so it may call some MODE_NOT_FEASIBLE; "
                    + (parameters.fullLoad() == null
                            ? ""
                            : "a plan with --set maxLaunchDbm="
                                    + Text.number(Math.floor(100 * tooStrong.getMin()) / 100)
                                    + " is for that load, and ")
                    + "docs/gnpy.md says how to compare");
        }
        if (!parameters.flexGrid()) {
            findings.warn("the plan is not on the flexible grid, so GNPy chooses the slots");
        }
        return files;
    }

    /** The launch power at which a band full of a lightpath has as much power as the load. */
    private static double asStrongDbm(FullLoad load, Lightpath lightpath) {
        return load.launchDbm()
                + Decibels.of(Objects.requireNonNull(lightpath.details()).slotGhz() / load.slotGhz());
    }

    /** An object with its fields in the given order. */
    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }

    static long hertz(double ghz) {
        return Math.round(ghz * 1e6) * 1000;
    }

    private static Map<String, Object> spanRules() {
        return object(
                "power_mode", false,
                "delta_power_range_db", List.of(0, 0, 0),
                "max_fiber_lineic_loss_for_raman", 0.25,
                "target_extended_gain", 0,
                "max_length", 100_000,
                "length_units", "km",
                "padding", 0,
                "EOL", 0,
                "con_in", 0,
                "con_out", 0);
    }

    private static Map<String, Object> idealRoadm() {
        return object(
                "type_variety",
                "default",
                "target_pch_out_db",
                -20,
                "add_drop_osnr",
                NetworkFile.NOISELESS_OSNR_DB,
                "pmd",
                0,
                "pdl",
                0,
                "restrictions",
                object("preamp_variety_list", List.of(), "booster_variety_list", List.of()));
    }

    private static Map<String, Object> designLoad(
            Passband band, double combGhz, FullLoad load, double powerDbm, double marginDb) {
        return object(
                "f_min", hertz(band.fromThz() * 1000),
                "f_max", hertz(band.fromThz() * 1000 + combGhz),
                "baud_rate", hertz(load.gbaud()),
                "spacing", hertz(load.slotGhz()),
                "power_dbm", powerDbm,
                "power_range_db", List.of(0, 0, 1),
                "roll_off", RequestFiles.ROLL_OFF,
                "tx_osnr", NetworkFile.NOISELESS_OSNR_DB,
                "sys_margins", marginDb);
    }
}
