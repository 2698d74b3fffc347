package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads GNPy's JSON topology, by walking its elements from each ROADM to the next. */
public final class GnpyElements {
    private static final List<String> TYPES =
            List.of("Transceiver", "Roadm", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");
    private static final List<String> FIBRE_FIELDS = List.of(
            "length",
            "length_units",
            "loss_coef",
            "loss_coef_per_frequency",
            "con_in",
            "con_out",
            "att_in",
            "lumped_losses");

    private record Walk(Value first, String from, String to, FibreLine line) {}

    private final Findings findings;
    private final Map<String, Value> elements = new LinkedHashMap<>();
    private final Map<String, Set<String>> next = new HashMap<>();
    private final Set<String> walked = new HashSet<>();

    private GnpyElements(Findings findings) {
        this.findings = findings;
    }

    /** Reads the object that has {@code elements}. */
    public static Draft read(Value topology) {
        GnpyElements reader = new GnpyElements(topology.findings());
        topology.noteUnused("", List.of("network_name", "elements", "connections"));
        reader.index(topology);
        Draft draft = reader.draft(reader.walkAll());
        draft.name(topology.get("network_name").text(""));
        return draft;
    }

    private void index(Value topology) {
        for (Value element : topology.get("elements").items()) {
            if (elements.put(element.get("uid").text(), element) != null) {
                element.get("uid").error("\"" + element.get("uid").text() + "\" is used twice");
            }
            if (!TYPES.contains(type(element))) {
                element.get("type").error(Text.unknown("type", type(element), TYPES));
            }
        }
        for (Value connection : topology.get("connections").required().items()) {
            String from = connection.get("from_node").oneOf("element", elements.keySet());
            String to = connection.get("to_node").oneOf("element", elements.keySet());
            if (elements.containsKey(to)) {
                next.computeIfAbsent(from, uid -> new LinkedHashSet<>()).add(to);
            }
        }
    }

    private List<Walk> walkAll() {
        List<Walk> walks = new ArrayList<>();
        elements.keySet().stream()
                .filter(this::isEnd)
                .forEach(from ->
                        successors(from).forEach(first -> walk(from, first).ifPresent(walks::add)));
        elements.keySet().stream()
                .filter(uid -> !isEnd(uid) && !walked.contains(uid))
                .forEach(uid -> findings.warn("elements that no ROADM leads to are left out", uid));
        return walks;
    }

    private Optional<Walk> walk(String from, String first) {
        FibreLine line = new FibreLine();
        String uid = first;
        while (!isEnd(uid)) {
            Set<String> onward = successors(uid);
            if (!walked.add(uid) || onward.size() > 1) {
                element(uid).error("lines meet or part at \"" + uid + "\", which only a ROADM can do");
                return Optional.empty();
            }
            pass(element(uid), line);
            if (onward.isEmpty()) {
                findings.warn("lines that lead to no ROADM are left out; they end at", uid);
                return Optional.empty();
            }
            uid = onward.iterator().next();
        }
        return Optional.of(new Walk(element(first), from, uid, line));
    }

    private void pass(Value element, FibreLine line) {
        Value params = element.get("params");
        switch (type(element)) {
            case "Fiber", "RamanFiber" -> {
                findings.unused(type(element).equals("Fiber") ? "fibre types" : "Raman pumps");
                params.noteUnused("fibre", FIBRE_FIELDS);
                line.fibre(
                        km(params),
                        dbPerKm(params),
                        params.get("con_in").number(0) + params.get("con_out").number(0),
                        params.get("att_in").number(0)
                                + params.get("lumped_losses").items().stream()
                                        .mapToDouble(lump -> lump.get("loss").number())
                                        .sum());
            }
            case "Fused" -> line.joint(params.get("loss").number(FibreLine.JOINT_DB));
            default -> {
                findings.unused("amplifier types and settings");
                line.amplifier();
            }
        }
    }

    private static double km(Value params) {
        double length = params.get("length").number();
        if (length < 0) {
            params.get("length").error("must not be negative, got " + Text.number(length));
        }
        Value units = params.get("length_units");
        return units.isPresent() && units.oneOf("unit", List.of("km", "m")).equals("m") ? length / 1000 : length;
    }

    /** Of a loss that is given by frequency, the value nearest the middle of the band. */
    private double dbPerKm(Value params) {
        Value loss = params.get("loss_coef");
        NavigableMap<Double, Double> byDistance = new TreeMap<>();
        double centreHz = Parameters.DEFAULTS.bandCenterThz() * 1e12;
        for (Value point : params.get("loss_coef_per_frequency").items()) {
            byDistance.put(
                    Math.abs(point.get("frequency").number() - centreHz),
                    point.get("loss_coef_value").number());
        }
        List<Value> frequencies = loss.get("frequency").items();
        List<Value> values = loss.get("value").items();
        for (int i = 0; i < Math.min(frequencies.size(), values.size()); i++) {
            byDistance.put(
                    Math.abs(frequencies.get(i).number() - centreHz),
                    values.get(i).number());
        }
        if (!byDistance.isEmpty()) {
            findings.warn(
                    "of a loss given by frequency, the value nearest " + Text.number(centreHz / 1e12) + " THz is used");
            return byDistance.firstEntry().getValue();
        }
        if (!loss.isPresent()) {
            findings.warn("fibres with no loss_coef are given " + FibreLine.FIBRE_DB_PER_KM + " dB/km");
        }
        return loss.number(FibreLine.FIBRE_DB_PER_KM);
    }

    /** A transceiver at a ROADM is part of it, and names it, since requests name transceivers. Any other is a node. */
    private Draft draft(List<Walk> walks) {
        Map<String, String> roadmOf = new HashMap<>();
        Map<String, Set<String>> transceiversAt = new HashMap<>();
        for (Walk walk : walks) {
            if (!walk.line().hasFibre() && isRoadm(walk.from()) != isRoadm(walk.to())) {
                String roadm = isRoadm(walk.from()) ? walk.from() : walk.to();
                String transceiver = isRoadm(walk.from()) ? walk.to() : walk.from();
                roadmOf.put(transceiver, roadm);
                transceiversAt.computeIfAbsent(roadm, uid -> new HashSet<>()).add(transceiver);
            }
        }
        Draft draft = new Draft(findings);
        elements.forEach((uid, element) -> {
            if (isEnd(uid) && !roadmOf.containsKey(uid)) {
                Set<String> own = transceiversAt.getOrDefault(uid, Set.of());
                Value location = element.get("metadata").get("location");
                draft.node(
                        element.line(),
                        uid,
                        GnpyJson.siteName(own.size() == 1 ? own.iterator().next() : uid),
                        location.get("latitude").number(Double.NaN),
                        location.get("longitude").number(Double.NaN));
                if (element.has("params")) {
                    findings.unused("ROADM settings");
                }
            }
        });
        for (Walk walk : walks) {
            String from = roadmOf.getOrDefault(walk.from(), walk.from());
            String to = roadmOf.getOrDefault(walk.to(), walk.to());
            if (walk.line().hasFibre() || !from.equals(to)) {
                draft.edge(walk.first().line(), from, to)
                        .ifPresent(edge -> walk.line().describe(edge, findings));
            }
        }
        return draft;
    }

    private Set<String> successors(String uid) {
        return next.getOrDefault(uid, Set.of());
    }

    private Value element(String uid) {
        return Objects.requireNonNull(elements.get(uid));
    }

    private boolean isRoadm(String uid) {
        return type(element(uid)).equals("Roadm");
    }

    private boolean isEnd(String uid) {
        return isRoadm(uid) || type(element(uid)).equals("Transceiver");
    }

    /** Without the module that the YANG form puts before it. */
    private static String type(Value element) {
        String type = element.get("type").text();
        return type.substring(type.indexOf(':') + 1);
    }
}
