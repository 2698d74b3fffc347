package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.Part;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GNPy's JSON topology, by walking its elements from each ROADM to the next. */
public final class GnpyElements {
    private static final List<String> TYPES =
            List.of("Transceiver", "Roadm", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");

    /** How GNPy names a fibre that it makes from a workbook's row, with the cable id last. */
    private static final Pattern FROM_WORKBOOK = Pattern.compile("fiber \\([^→]*+→.*?\\)-(.+?)(_\\(\\d+/\\d+\\))?");

    /** The elements between two ROADMs or transceivers, of which there may be none. */
    private record Walk(String from, List<String> uids, String to) {}

    private final Library library;
    private final Findings findings;
    private final GnpyNetwork network;
    private final Map<String, Value> elements = new LinkedHashMap<>();
    private final Map<String, Set<String>> next = new HashMap<>();
    private final Set<String> walked = new HashSet<>();
    private final Map<String, GnpyDegrees> roadms = new LinkedHashMap<>();

    /** The ROADM that a transceiver is plugged into, with no fibre between them. */
    private final Map<String, String> roadmOf = new LinkedHashMap<>();

    private GnpyElements(Library library, Findings findings) {
        this.library = library;
        this.findings = findings;
        this.network = new GnpyNetwork(library, findings);
    }

    /** Reads the object that has {@code elements}. */
    public static GnpyNetwork read(Value topology, Library library) {
        GnpyElements reader = new GnpyElements(library, topology.findings());
        topology.noteUnused("", List.of("network_name", "elements", "connections"));
        reader.index(topology);
        List<Walk> walks = reader.walkAll();
        walks.removeIf(reader::plugsIn);
        reader.addSites();
        walks.forEach(reader::addWay);
        reader.roadms.values().forEach(GnpyDegrees::warnOfUnusedTargets);
        reader.network.name(topology.get("network_name").text(""));
        return reader.network;
    }

    private void index(Value topology) {
        for (Value element : topology.get("elements").items()) {
            if (elements.put(element.get("uid").text(), element) != null) {
                element.get("uid").error("\"" + element.get("uid").text() + "\" is used twice");
            }
            String type = GnpyJson.word(element.get("type").required(), "");
            if (!TYPES.contains(type)) {
                element.get("type").error(Text.unknown("type", type, TYPES));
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
        List<String> uids = new ArrayList<>();
        String uid = first;
        while (!isEnd(uid)) {
            Set<String> onward = successors(uid);
            if (!walked.add(uid) || onward.size() > 1) {
                element(uid).error("lines meet or part at \"" + uid + "\", which only a ROADM can do");
                return Optional.empty();
            }
            uids.add(uid);
            if (onward.isEmpty()) {
                findings.warn("lines that lead to no ROADM are left out; they end at", uid);
                return Optional.empty();
            }
            uid = onward.iterator().next();
        }
        return Optional.of(new Walk(from, uids, uid));
    }

    /** Whether a walk only joins a transceiver to its ROADM, which it then notes. */
    private boolean plugsIn(Walk walk) {
        if (isRoadm(walk.from()) == isRoadm(walk.to()) || walk.uids().stream().anyMatch(this::isFibre)) {
            return false;
        }
        String roadm = isRoadm(walk.from()) ? walk.from() : walk.to();
        String transceiver = isRoadm(walk.from()) ? walk.to() : walk.from();
        String other = roadmOf.put(transceiver, roadm);
        if (other != null && !other.equals(roadm)) {
            element(transceiver).error("\"" + transceiver + "\" is plugged into both " + other + " and " + roadm);
        }
        walk.uids()
                .forEach(uid -> findings.warn("elements before a transceiver count as part of its ROADM's noise", uid));
        return true;
    }

    /**
     * Requests name transceivers, so a ROADM takes the name of its only one. A transceiver at the end of a fibre is a
     * node of its own, and a ROADM that would have the same name keeps its whole uid.
     */
    private void addSites() {
        Map<String, String> namesakes = new HashMap<>();
        roadmOf.forEach((transceiver, roadm) -> namesakes.merge(roadm, transceiver, (first, second) -> roadm));
        Set<String> remote = new HashSet<>();
        elements.keySet().stream()
                .filter(uid -> isEnd(uid) && !isRoadm(uid) && !roadmOf.containsKey(uid))
                .forEach(uid -> remote.add(GnpyJson.siteName(uid)));
        elements.forEach((uid, element) -> {
            if (isEnd(uid) && !roadmOf.containsKey(uid)) {
                String name = GnpyJson.siteName(namesakes.getOrDefault(uid, uid));
                GnpyDegrees degrees = isRoadm(uid) ? new GnpyDegrees(element, library) : null;
                Value location = element.get("metadata").get("location");
                network.site(
                        element.line(),
                        uid,
                        degrees != null && remote.contains(name) ? uid : name,
                        coordinate(location.get("latitude")),
                        coordinate(location.get("longitude")),
                        degrees == null ? null : degrees.roadm());
                if (degrees != null) {
                    roadms.put(uid, degrees);
                }
            }
        });
        roadmOf.forEach(network::alias);
    }

    private void addWay(Walk walk) {
        List<Part> parts = new ArrayList<>();
        List<String> cables = new ArrayList<>();
        for (String uid : walk.uids()) {
            parts.add(GnpyParts.read(element(uid), type(uid), library));
            Matcher named = FROM_WORKBOOK.matcher(uid);
            if (uid.length() < 500 && named.matches() && !named.group(1).startsWith("_(")) {
                cables.add(named.group(1));
            }
        }
        String first = walk.uids().isEmpty() ? walk.to() : walk.uids().get(0);
        GnpyDegrees start = roadms.get(walk.from());
        network.add(new GnpyNetwork.Way(
                element(first).line(),
                roadmOf.getOrDefault(walk.from(), walk.from()),
                roadmOf.getOrDefault(walk.to(), walk.to()),
                start == null ? null : start.toward(first, isFibre(first)),
                parts,
                walk.uids(),
                cables));
    }

    private static double coordinate(Value degrees) {
        return GnpyJson.isGiven(degrees) ? degrees.number() : Double.NaN;
    }

    private Set<String> successors(String uid) {
        return next.getOrDefault(uid, Set.of());
    }

    private Value element(String uid) {
        return Objects.requireNonNull(elements.get(uid));
    }

    private boolean isRoadm(String uid) {
        return type(uid).equals("Roadm");
    }

    private boolean isFibre(String uid) {
        return type(uid).endsWith("Fiber");
    }

    private boolean isEnd(String uid) {
        return isRoadm(uid) || type(uid).equals("Transceiver");
    }

    private String type(String uid) {
        return GnpyJson.word(element(uid).get("type"), "");
    }
}
