package io.wattpath.formats.gnpy;

import static io.wattpath.formats.gnpy.GnpyExport.hertz;
import static io.wattpath.formats.gnpy.GnpyExport.object;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.UniqueNames;
import io.wattpath.formats.line.FibreType;
import io.wattpath.formats.line.Passband;
import io.wattpath.formats.line.PlainLinks;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A scenario's nodes and lines as GNPy's elements, and the types of fibre and amplifier that they need. */
final class NetworkFile {
    static final int NOISELESS_OSNR_DB = 100;
    private static final double UNLIMITED_DBM = 60;

    private record FibreFigures(double dispersionPsPerNmKm, double gammaPerWKm, double pmdPsPerRootKm) {}

    private record AmplifierFigures(double noiseFigureDb, double maxOutputDbm, double pmdPs, double pdlDb) {}

    private final Scenario scenario;
    private final Parameters parameters;
    private final UniqueNames uids = new UniqueNames();
    private final List<Object> elements = new ArrayList<>();
    private final List<Object> connections = new ArrayList<>();
    private final Map<FibreFigures, String> fibreTypes = new LinkedHashMap<>();
    private final Map<AmplifierFigures, String> amplifierTypes = new LinkedHashMap<>();

    /** For each node, the loss at the start of each line that leaves it, by the line's first element. */
    private final Map<String, Map<String, Double>> roadmLossesDb = new HashMap<>();

    /** The first element of a line, by its link and the node that it leaves. */
    private final Map<List<String>, String> firstElements = new HashMap<>();

    private double mostLaunchDbm = UNLIMITED_DBM;

    NetworkFile(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.parameters = scenario.parameters();
        for (Link link : scenario.links()) {
            if (!link.down()) {
                addLine(link, link.from(), link.to(), line(link, true));
                addLine(link, link.to(), link.from(), line(link, false));
                if (link.oneWay()) {
                    findings.warn("GNPy needs a way back, so one is added to the one-way links", link.id());
                }
            }
        }
    }

    static String transceiver(String node) {
        return "trx " + node;
    }

    /** The element by which a request asks for one way of a link. */
    String firstElement(String link, String from) {
        return requireNonNull(firstElements.get(List.of(link, from)));
    }

    /** The most launch power of all channels together that every amplifier can take. */
    double mostLaunchDbm() {
        return mostLaunchDbm;
    }

    /** The loss with which a line starts becomes its ROADM's target, so far below the reference power. */
    Map<String, Object> document(double referenceDbm) {
        List<Object> all = new ArrayList<>();
        List<Object> joined = new ArrayList<>();
        for (Node node : scenario.nodes()) {
            Map<String, Object> targets = new LinkedHashMap<>();
            roadmLossesDb
                    .getOrDefault(node.id(), Map.of())
                    .forEach((degree, lossDb) -> targets.put(degree, Decimals.round(referenceDbm - lossDb, 4)));
            Map<String, Object> metadata = object(
                    "location",
                    node.lat() == null || node.lon() == null
                            ? object("city", node.id())
                            : object("city", node.id(), "latitude", node.lat(), "longitude", node.lon()));
            Map<String, Object> params = object(
                    "add_drop_osnr",
                    requireNonNullElse(node.addDropOsnrDb(), (double) NOISELESS_OSNR_DB),
                    "pmd",
                    requireNonNullElse(node.pmdPs(), 0.0) / 1e12,
                    "pdl",
                    requireNonNullElse(node.pdlDb(), 0.0),
                    "per_degree_pch_out_db",
                    targets);
            all.add(object("uid", transceiver(node.id()), "type", "Transceiver", "metadata", metadata));
            all.add(object("uid", roadm(node.id()), "type", "Roadm", "params", params, "metadata", metadata));
            joined.add(connection(transceiver(node.id()), roadm(node.id())));
            joined.add(connection(roadm(node.id()), transceiver(node.id())));
        }
        all.addAll(elements);
        joined.addAll(connections);
        return object("network_name", scenario.name(), "elements", all, "connections", joined);
    }

    List<Object> fibreTypes() {
        List<Object> types = new ArrayList<>();
        fibreTypes.forEach((figures, name) -> types.add(object(
                "type_variety", name,
                "dispersion", figures.dispersionPsPerNmKm() / 1e6,
                "gamma", figures.gammaPerWKm() / 1000,
                "pmd_coef", figures.pmdPsPerRootKm() / 1e12 / Math.sqrt(1000))));
        return types;
    }

    /** A type for each noise figure, since a line has its amplifiers' figures at their gains and not their models. */
    List<Object> amplifierTypes(Passband band) {
        List<Object> types = new ArrayList<>();
        amplifierTypes.forEach((figures, name) -> types.add(object(
                "type_variety",
                name,
                "type_def",
                "fixed_gain",
                "nf0",
                figures.noiseFigureDb(),
                "gain_min",
                -50,
                "gain_flatmax",
                100,
                "p_max",
                figures.maxOutputDbm(),
                "pmd",
                figures.pmdPs() / 1e12,
                "pdl",
                figures.pdlDb(),
                "f_min",
                hertz(band.fromThz() * 1000),
                "f_max",
                hertz(band.toThz() * 1000),
                "allowed_for_design",
                false)));
        return types;
    }

    private List<LineElement> line(Link link, boolean forward) {
        if (link.line() != null) {
            return link.line().elements(forward);
        }
        int count = Math.max(1, (int) Math.ceil(link.km() / parameters.spanKm() - 1e-9));
        List<LineElement> line = new ArrayList<>();
        for (double km : link.spansKm().isEmpty() ? Collections.nCopies(count, link.km() / count) : link.spansKm()) {
            line.add(LineElement.Fibre.of(km));
            line.add(LineElement.Amplifier.of(Decimals.round(km * lossDbPerKm(link), 6)));
        }
        return line;
    }

    /** GNPy would put an amplifier between a fibre and another fibre or a ROADM, so a lossless joint stands there. */
    private void addLine(Link link, String from, String to, List<LineElement> line) {
        double roadmLossDb = line.get(0) instanceof LineElement.Loss loss ? loss.lossDb() : 0;
        List<Map<String, Object>> chain = new ArrayList<>();
        double levelDb = -roadmLossDb;
        boolean bare = true;
        for (LineElement element : line.subList(line.get(0) instanceof LineElement.Loss ? 1 : 0, line.size())) {
            if (element instanceof LineElement.Fibre fibre) {
                if (bare) {
                    chain.add(joint(0));
                }
                double lossDbPerKm = requireNonNullElse(fibre.lossDbPerKm(), lossDbPerKm(link));
                chain.add(fibre(fibre, lossDbPerKm));
                levelDb -= fibre.km() * lossDbPerKm;
            } else if (element instanceof LineElement.Loss loss) {
                chain.add(joint(loss.lossDb()));
                levelDb -= loss.lossDb();
            } else if (element instanceof LineElement.Amplifier amplifier) {
                chain.add(amplifier(amplifier));
                levelDb += amplifier.gainDb();
                mostLaunchDbm =
                        Math.min(mostLaunchDbm, requireNonNullElse(amplifier.maxOutputDbm(), UNLIMITED_DBM) - levelDb);
            }
            bare = element instanceof LineElement.Fibre;
        }
        if (bare) {
            chain.add(joint(0));
        }
        String previous = roadm(from);
        for (int i = 0; i < chain.size(); i++) {
            String uid = uids.take("line " + link.id() + " from " + from + ", " + (i + 1));
            Map<String, Object> element = object("uid", uid);
            element.putAll(chain.get(i));
            elements.add(element);
            connections.add(connection(previous, uid));
            firstElements.putIfAbsent(List.of(link.id(), from), uid);
            previous = uid;
        }
        connections.add(connection(previous, roadm(to)));
        roadmLossesDb
                .computeIfAbsent(from, node -> new LinkedHashMap<>())
                .put(firstElement(link.id(), from), roadmLossDb);
    }

    private Map<String, Object> fibre(LineElement.Fibre fibre, double lossDbPerKm) {
        FibreFigures figures = new FibreFigures(
                requireNonNullElse(
                        fibre.dispersionPsPerNmKm(), parameters.beta2Fs2PerM() / PlainLinks.FS2_PER_M_PER_PS_NM_KM),
                requireNonNullElse(fibre.gammaPerWKm(), parameters.gammaPerWKm()),
                requireNonNullElse(fibre.pmdPsPerRootKm(), FibreType.STANDARD.pmdPsPerRootKm()));
        fibreTypes.putIfAbsent(figures, "fibre " + (fibreTypes.size() + 1));
        return object(
                "type", "Fiber",
                "type_variety", requireNonNull(fibreTypes.get(figures)),
                "params", object("length", fibre.km(), "length_units", "km", "loss_coef", lossDbPerKm));
    }

    private Map<String, Object> amplifier(LineElement.Amplifier amplifier) {
        double usualDb = Decimals.round(Decibels.of(2 * parameters.spontaneousEmission()), 4);
        AmplifierFigures figures = new AmplifierFigures(
                requireNonNullElse(amplifier.noiseFigureDb(), usualDb),
                requireNonNullElse(amplifier.maxOutputDbm(), UNLIMITED_DBM),
                requireNonNullElse(amplifier.pmdPs(), 0.0),
                requireNonNullElse(amplifier.pdlDb(), 0.0));
        amplifierTypes.putIfAbsent(figures, "amplifier " + (amplifierTypes.size() + 1));
        return object(
                "type", "Edfa",
                "type_variety", requireNonNull(amplifierTypes.get(figures)),
                "operational", object("gain_target", amplifier.gainDb(), "tilt_target", 0, "out_voa", 0));
    }

    private double lossDbPerKm(Link link) {
        return requireNonNullElse(link.lossDbPerKm(), parameters.lossDbPerKm());
    }

    private static Map<String, Object> joint(double lossDb) {
        return object("type", "Fused", "params", object("loss", lossDb));
    }

    private static Map<String, Object> connection(String from, String to) {
        return object("from_node", from, "to_node", to);
    }

    private static String roadm(String node) {
        return "roadm " + node;
    }
}
