package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the photonic layer of a T-API topology: its ROADMs, and the links between them. */
public final class Tapi {
    /** TransportPCE writes this for a length or a loss that it does not know. */
    private static final double UNKNOWN = 9999;

    private final Draft draft;
    private final Findings findings;
    private final Map<String, Element> nodes = new LinkedHashMap<>();
    private final Map<List<String>, Element> points = new HashMap<>();
    private final Element topology;

    private Tapi(Element topology, Findings findings) {
        this.topology = topology;
        this.draft = new Draft(findings);
        this.findings = findings;
        for (Element node : topology.all("node")) {
            nodes.put(node.textAt("uuid"), node);
            node.all("owned-node-edge-point")
                    .forEach(point -> points.put(List.of(node.textAt("uuid"), point.textAt("uuid")), point));
        }
    }

    public static boolean recognises(Element root) {
        return !YangTree.topologies(root, "uuid").isEmpty();
    }

    /** Of several topologies, such as a full and an abstracted one, it reads that with the most fibres. */
    public static Draft read(Element root, ImportOptions options, Findings findings) {
        Tapi reader = YangTree.topologies(root, "uuid").stream()
                .map(topology -> new Tapi(topology, findings))
                .max(Comparator.<Tapi, Boolean>comparing(
                                each -> each.fibres().stream().anyMatch(each::joinsRoadms))
                        .thenComparingInt(each -> each.fibres().size()))
                .orElseThrow();
        reader.read();
        reader.draft.pairDirectionsAsTold(options);
        return reader.draft;
    }

    private void read() {
        List<Element> fibres = fibres();
        if (fibres.isEmpty()) {
            throw findings.fatal(
                    topology.line(), "has no PHOTONIC_MEDIA link between two nodes; export the full topology");
        }
        Set<String> linked =
                fibres.stream().flatMap(link -> ends(link).stream()).collect(Collectors.toSet());
        nodes.forEach((uuid, node) -> {
            if (linked.contains(uuid) || isRoadm(node)) {
                draft.node(
                        node.line(),
                        uuid,
                        name(node).replaceFirst("\\+PHOTONIC_MEDIA.*", ""),
                        figure(node, "latitude"),
                        figure(node, "longitude"));
                if (type(node).matches("(?i)ila|ola|amplifier")) {
                    draft.transceivers(uuid, 0);
                }
            } else {
                findings.unused("transponders and their links");
            }
        });
        Set<Object> seen = new HashSet<>();
        for (Element link : fibres) {
            boolean oneWay = YangTree.plain(link.textAt("direction")).equals("UNIDIRECTIONAL");
            List<List<String>> keys =
                    link.all("node-edge-point").stream().map(Tapi::key).toList();
            // One fibre may be listed for its OTS and again for its OMS.
            if (keys.stream().anyMatch(key -> key.get(1).isEmpty()) || seen.add(oneWay ? keys : new HashSet<>(keys))) {
                draft.edge(link.line(), ends(link).get(0), ends(link).get(1)).ifPresent(edge -> {
                    edge.oneWay = oneWay;
                    describe(edge, link);
                });
            }
        }
        draft.account("the photonic layer of the T-API topology \"" + name(topology) + "\"");
    }

    /** The photonic links; where some join two ROADMs, those that lead to a transponder are patch cords. */
    private List<Element> fibres() {
        List<Element> photonic = topology.all("link").stream()
                .filter(link -> ends(link).size() == 2
                        && (layers(link).isEmpty() || layers(link).contains("PHOTONIC_MEDIA")))
                .toList();
        return photonic.stream().anyMatch(this::joinsRoadms)
                ? photonic.stream()
                        .filter(link ->
                                ends(link).stream().map(nodes::get).allMatch(node -> node == null || isRoadm(node)))
                        .toList()
                : photonic;
    }

    private boolean joinsRoadms(Element link) {
        return ends(link).stream().map(nodes::get).allMatch(node -> node != null && isRoadm(node));
    }

    /** A node that also has electrical layers is a transponder, unless it says that it is a ROADM. */
    private static boolean isRoadm(Element node) {
        return type(node).isEmpty()
                ? layers(node).stream().allMatch("PHOTONIC_MEDIA"::equals)
                : !type(node).matches("(?i).*(pdr|ponder|switch|router|terminal|transceiver).*");
    }

    private void describe(Edge edge, Element link) {
        edge.down = YangTree.plain(link.textAt("operational-state")).equals("DISABLED")
                || YangTree.plain(link.textAt("administrative-state")).equals("LOCKED");
        link.all("risk-characteristic", "risk-identifier-list").forEach(risk -> edge.riskGroups.add(risk.text()));
        // Each end describes the fibre in both directions, and the worst of them counts.
        Optional<List<Edge.Span>> spans = Stream.concat(
                        Stream.of(link),
                        link.all("node-edge-point").stream()
                                .map(end -> points.get(key(end)))
                                .filter(Objects::nonNull))
                .flatMap(owner -> YangTree.find(owner, "ots-impairments"))
                .map(way -> YangTree.find(way, "ots-fiber-span-impairments")
                        .map(span -> new Edge.Span(figure(span, "length"), figure(span, "total-loss")))
                        .toList())
                .filter(way -> !way.isEmpty() && way.stream().allMatch(span -> span.km() > 0))
                .max(Comparator.comparingDouble(way -> way.stream()
                        .mapToDouble(span -> span.lossDb() > 0 ? span.lossDb() : 0)
                        .sum()));
        if (!edge.takeSpans(spans.orElse(List.of()))) {
            edge.km = namedLength(link).orElse(null);
        }
    }

    /** Controllers also give a length as a field of their own, a name or a cost. */
    private Optional<Double> namedLength(Element link) {
        Map<String, String> values = new LinkedHashMap<>();
        link.children().forEach(field -> values.put(field.name(), field.text()));
        link.all("name").forEach(name -> values.put(name.textAt("value-name"), name.textAt("value")));
        link.all("cost-characteristic")
                .forEach(cost -> values.put(cost.textAt("cost-name"), cost.textAt("cost-value")));
        return values.entrySet().stream()
                .filter(value ->
                        !value.getValue().isEmpty() && new Header(value.getKey()).has(Header.words("length|distance")))
                .findFirst()
                .map(value -> draft.number(
                                link.line(), value.getKey(), value.getValue().replaceFirst(" ?km$", ""))
                        * new Header(value.getKey())
                                .factor(Quantity.LENGTH)
                                .orElse(BigDecimal.ONE)
                                .doubleValue());
    }

    private double figure(Element parent, String name) {
        double value = draft.number(
                parent.line(),
                name,
                Optional.of(YangTree.text(parent, name))
                        .filter(text -> !text.isEmpty())
                        .orElseGet(() -> named(parent, name).orElse("")));
        return value == UNKNOWN ? Double.NaN : value;
    }

    private static List<String> key(Element end) {
        return List.of(end.textAt("node-uuid"), end.textAt("node-edge-point-uuid"));
    }

    private static List<String> ends(Element link) {
        return link.all("node-edge-point", "node-uuid").stream()
                .map(Element::text)
                .toList();
    }

    private static List<String> layers(Element owner) {
        return owner.all("layer-protocol-name").stream()
                .map(layer -> YangTree.plain(layer.text()))
                .toList();
    }

    private static String type(Element node) {
        return named(node, ".*type").orElse("");
    }

    private static String name(Element owner) {
        return named(owner, ".*name.*")
                .or(() -> named(owner, "(?!.*(type|itude)).*"))
                .orElse(owner.textAt("uuid"));
    }

    /** The first of an object's names whose kind matches a pattern. */
    private static Optional<String> named(Element owner, String kind) {
        return owner.all("name").stream()
                .filter(name -> name.textAt("value-name").matches("(?i)" + kind))
                .map(name -> name.textAt("value"))
                .findFirst();
    }
}
