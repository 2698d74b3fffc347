package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the {@code Edfa} entries of a library. */
final class AmplifierTypes {
    private static final List<String> MODELS = List.of(
            "variable_gain",
            "fixed_gain",
            "advanced_model",
            "openroadm",
            "openroadm_preamp",
            "openroadm_booster",
            "dual_stage",
            "multi_band");

    /** What an amplifier's own configuration file says. */
    private record Configuration(Passband band, List<Double> noiseFit, AmplifierType.Ripple ripple) {
        static Configuration of(Passband band, List<Double> noiseFit, List<Double> gainDb, List<Double> noiseDb) {
            return new Configuration(
                    band,
                    noiseFit,
                    new AmplifierType.Ripple(ByFrequency.across(band, gainDb), ByFrequency.across(band, noiseDb)));
        }
    }

    private static final Passband C_BAND = new Passband(191.275, 196.125);
    private static final Configuration FLAT = Configuration.of(C_BAND, List.of(), List.of(), List.of());

    /**
     * The two configurations that GNPy knows without being given their files. Only the extremes of a ripple are ever
     * used, so those stand for it, at the middle of the band.
     */
    private static final Map<String, Configuration> BUILT_INTO_GNPY = Map.of(
            "std_medium_gain_advanced_config.json",
            Configuration.of(
                    C_BAND,
                    List.of(0.000168241, 0.0469961, 0.0359549, 5.82851),
                    List.of(0.0, 0.0, -0.15, 0.18, 0.0, 0.0),
                    List.of(0.44)),
            "Juniper-BoosterHG.json",
            Configuration.of(
                    new Passband(191.4, 196.1),
                    List.of(0.0008, 0.0272, -0.2249, 6.4902),
                    List.of(0.0, 0.0, -0.25, 0.28, 0.0, 0.0),
                    List.of()));

    private final Map<String, Value> entries;
    private final Map<String, Value> configurations;

    private AmplifierTypes(Map<String, Value> entries, Map<String, Value> configurations) {
        this.entries = entries;
        this.configurations = configurations;
    }

    /** Reads entries, given the contents of the configuration files that they may name. */
    static Map<String, AmplifierType> read(Map<String, Value> entries, Map<String, Value> configurations) {
        AmplifierTypes reader = new AmplifierTypes(entries, configurations);
        Map<String, AmplifierType> types = new LinkedHashMap<>();
        entries.forEach((name, entry) -> types.put(name, reader.type(name, entry)));
        return types;
    }

    private AmplifierType type(String name, Value entry) {
        String model = model(entry);
        String file = entry.first("advanced_config_from_json", "default_config_from_json")
                .text("");
        Configuration configuration = configurations.containsKey(file)
                ? configuration(configurations.get(file))
                : BUILT_INTO_GNPY.getOrDefault(file, FLAT);
        String unusable = null;
        if (model.equals("multi_band")) {
            unusable = "is a multiband amplifier, and a second band is not modelled";
        } else if (!file.isEmpty() && !configurations.containsKey(file) && !BUILT_INTO_GNPY.containsKey(file)) {
            unusable = "needs its configuration " + file + "; give that file with --extra-equipment";
        } else if (model.equals("advanced_model") && configuration.noiseFit().isEmpty()) {
            unusable = "has no nf_fit_coeff in a file named by advanced_config_from_json";
        }
        double minGainDb = model.equals("multi_band") ? 0 : GnpyJson.number(entry.get("gain_min"), -50, 100);
        double flatGainDb = 0;
        double maxOutputDbm = 0;
        NoiseFigure noiseFigure = NoiseFigure.fixed(0);
        if (model.equals("dual_stage")) {
            AmplifierType first = stage(entry.get("preamp_variety"));
            AmplifierType second = stage(entry.get("booster_variety"));
            flatGainDb = first.flatGainDb() + second.flatGainDb();
            maxOutputDbm = second.maxOutputDbm();
            noiseFigure = NoiseFigure.cascade(first.noiseFigure(), first.flatGainDb(), second.noiseFigure());
            unusable = first.unusable() != null ? first.unusable() : second.unusable();
        } else if (!model.equals("multi_band")) {
            flatGainDb = GnpyJson.number(entry.get("gain_flatmax"), Double.isNaN(minGainDb) ? 0 : minGainDb, 100);
            maxOutputDbm = GnpyJson.number(entry.get("p_max"), -40, 60);
            noiseFigure =
                    noiseFigure(entry, minGainDb, flatGainDb, configuration).paddedBelow(minGainDb);
        }
        return new AmplifierType(
                name,
                minGainDb,
                flatGainDb,
                maxOutputDbm,
                noiseFigure,
                configuration.ripple(),
                Passband.read(entry, configuration.band()),
                GnpyJson.number(entry.get("pmd"), 0, 1e-9, 0) * 1e12,
                GnpyJson.number(entry.get("pdl"), 0, 100, 0),
                entry.get("raman").flag(),
                entry.get("allowed_for_design").flag() && !model.equals("multi_band"),
                entry.get("out_voa_auto").flag(),
                unusable);
    }

    private AmplifierType stage(Value reference) {
        String name = reference.oneOf("amplifier", entries.keySet());
        Value entry = entries.get(name);
        if (entry != null && model(entry).equals("dual_stage")) {
            reference.error("\"" + name + "\" has two stages itself");
        } else if (entry != null) {
            return type(name, entry);
        }
        throw reference.findings().fatal(reference.line(), "a dual-stage amplifier needs two single stages");
    }

    private static NoiseFigure noiseFigure(Value entry, double minGainDb, double flatGainDb, Configuration given) {
        return switch (model(entry)) {
            case "variable_gain" -> {
                double bestDb = GnpyJson.number(entry.get("nf_min"), -10, 50);
                double worstDb = GnpyJson.number(entry.get("nf_max"), Double.isNaN(bestDb) ? -10 : bestDb, 50);
                yield NoiseFigure.variableGain(minGainDb, flatGainDb, bestDb, worstDb);
            }
            case "fixed_gain" -> NoiseFigure.fixed(GnpyJson.number(entry.get("nf0"), -200, 100));
            case "advanced_model" -> NoiseFigure.fitted(given.noiseFit(), flatGainDb);
            case "openroadm" ->
                NoiseFigure.openRoadm(coefficients(entry.get("nf_coef").required()));
            case "openroadm_preamp" -> NoiseFigure.openRoadmPreamplifier();
            default -> NoiseFigure.fixed(NoiseFigure.NOISELESS_DB);
        };
    }

    private static String model(Value entry) {
        String model = GnpyJson.word(entry.get("type_def"), "variable_gain");
        if (!MODELS.contains(model)) {
            entry.get("type_def").error(Text.unknown("noise model", model, MODELS));
        }
        return model;
    }

    private static Configuration configuration(Value file) {
        return Configuration.of(
                Passband.read(file, C_BAND),
                coefficients(file.get("nf_fit_coeff")),
                ripple(file.get("gain_ripple")),
                ripple(file.get("nf_ripple")));
    }

    private static List<Double> ripple(Value list) {
        return list.isNumber()
                ? List.of(list.number())
                : list.items().stream().map(db -> GnpyJson.number(db, -20, 20)).toList();
    }

    /** The YANG form numbers its coefficients. */
    private static List<Double> coefficients(Value list) {
        return list.items().stream()
                .sorted(Comparator.comparingDouble(item ->
                        Objects.requireNonNullElse(item.get("coef_order").optionalNumber(), 0.0)))
                .map(item -> (item.isObject() ? item.get("nf_coef") : item).number())
                .toList();
    }
}
