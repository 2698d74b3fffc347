package io.wattpath.formats;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Decibels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads transceiver modes, from Wattpath's own list or from GNPy's equipment library. */
public final class CatalogueReader {
    /** The 0.1 nm in which OSNR is quoted. */
    private static final double REFERENCE_GHZ = 12.5;

    private static final String ALL_MODES = "*";
    private static final List<String> GNPY_FIELDS = List.of("format", "baud_rate", "OSNR", "bit_rate", "min_spacing");

    private final Map<String, Double> watts;
    private final Findings findings;
    private final Set<String> names = new LinkedHashSet<>(List.of(ALL_MODES));
    private final List<String> withoutWatts = new ArrayList<>();
    private final Map<String, CatalogueMode> modes = new LinkedHashMap<>();

    private CatalogueReader(Map<String, Double> watts, Findings findings) {
        this.watts = watts;
        this.findings = findings;
    }

    /**
     * Reads a list of modes, a file with a {@code catalogue}, or GNPy's equipment. A mode with no watts is left out.
     *
     * @param watts {@code --mode-watts}: of a transmitter and its receiver, by the name of a mode or of a GNPy
     *     transceiver type, or under {@code *} for all the rest; they stand in place of the file's
     */
    public static Imported<List<CatalogueMode>> read(NamedBytes file, Map<String, Double> watts) {
        Findings findings = new Findings(file.name());
        CatalogueReader reader = new CatalogueReader(watts, findings);
        if (Document.parse(file, findings) instanceof Document.Tree tree) {
            GnpyJson.section(tree.root(), "Transceiver")
                    .ifPresentOrElse(reader::readGnpy, () -> reader.readOwn(tree.root()));
        }
        return findings.result(reader.finish());
    }

    private void readOwn(Value root) {
        if (root.isObject()) {
            FormatVersion.check(root);
        }
        Value list = root.isList()
                ? root
                : root.has("catalogue")
                        ? root.get("catalogue")
                        : root.get("parameters").get("catalogue");
        for (Value mode : list.items()) {
            String name = mode.get("name").text();
            wattsOf(name, name)
                    .or(() -> Optional.ofNullable(mode.get("watts").optionalNumber()))
                    .ifPresentOrElse(
                            value -> ScenarioTree.mode(mode, () -> value).ifPresent(made -> add(mode, made)),
                            () -> withoutWatts.add(name));
        }
    }

    private void readGnpy(Value library) {
        library.noteUnused("", List.of("Transceiver"));
        findings.warn(
                "each OSNR is turned from 0.1 nm into the mode's own bandwidth; set transmitterSnrDb and marginDb for GNPy's tx_osnr and sys_margins");
        for (Value transceiver : library.get("Transceiver").items()) {
            String type = transceiver.get("type_variety").text();
            transceiver.noteUnused("transceiver", List.of("type_variety", "mode"));
            for (Value mode : transceiver.get("mode").items()) {
                String name = type + " " + mode.get("format").text();
                mode.noteUnused("mode", GNPY_FIELDS);
                wattsOf(name, type)
                        .ifPresentOrElse(
                                value -> mode.build(() -> gnpyMode(mode, name, value))
                                        .ifPresent(made -> add(mode, made)),
                                () -> withoutWatts.add(name));
            }
        }
    }

    private static CatalogueMode gnpyMode(Value mode, String name, double modeWatts) {
        double gbaud = mode.get("baud_rate").number() / 1e9;
        double snrDb = mode.get("OSNR").number() - Decibels.of(gbaud / REFERENCE_GHZ);
        return new CatalogueMode(
                name,
                mode.get("bit_rate").number() / 1e9,
                gbaud,
                mode.get("min_spacing").number() / 1e9,
                Decimals.round(snrDb, 3),
                modeWatts);
    }

    private Optional<Double> wattsOf(String name, String type) {
        names.add(name);
        names.add(type);
        return Stream.of(name, type, ALL_MODES)
                .filter(watts::containsKey)
                .findFirst()
                .map(watts::get);
    }

    private void add(Value source, CatalogueMode mode) {
        if (modes.put(mode.name(), mode) != null) {
            source.error("there are two modes named \"" + mode.name() + "\"");
        }
    }

    private List<CatalogueMode> finish() {
        watts.keySet().stream()
                .filter(name -> !names.contains(name))
                .sorted()
                .forEach(name -> findings.error(0, "", "--mode-watts names an " + Text.unknown("mode", name, names)));
        findings.throwIfAny();
        if (modes.isEmpty()) {
            throw findings.fatal(
                    0,
                    withoutWatts.isEmpty()
                            ? "holds no transceiver modes: it needs a \"catalogue\", or GNPy's \"Transceiver\" list"
                            : "gives no watts for its modes (" + Findings.some(withoutWatts)
                                    + "). Say what a transmitter and its receiver draw: --mode-watts 30 for all, or --mode-watts '"
                                    + withoutWatts.get(0) + "=30' for each mode or type that you want");
        }
        withoutWatts.forEach(name -> findings.warn("modes with no watts are left out", name));
        return List.copyOf(modes.values());
    }
}
