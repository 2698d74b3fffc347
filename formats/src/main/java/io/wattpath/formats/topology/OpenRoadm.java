package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.FrequencyRange;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads an {@code ietf-network} topology (RFC 8345) as OpenROADM controllers export it. The degrees and add/drop groups
 * of a ROADM are one node, and its {@code ROADM-TO-ROADM} links are the fibres.
 */
public final class OpenRoadm {
    private static final String SPECTRUM = "avail-freq-maps";
    private static final String FIBRE_TYPE = "fiber-type";

    private final Element root;
    private final Draft draft;
    private final ImportOptions options;
    private final Findings findings;
    private final Map<String, Element> parts = new HashMap<>();

    private OpenRoadm(Element root, ImportOptions options, Findings findings) {
        this.root = root;
        this.draft = new Draft(findings);
        this.options = options;
        this.findings = findings;
    }

    public static boolean recognises(Element root) {
        return YangTree.topologies(root, "node-id").stream()
                .anyMatch(network -> !network.all("network-id").isEmpty()
                        || !network.all("link", "link-id").isEmpty());
    }

    public static Draft read(Element root, ImportOptions options, Findings findings) {
        return new OpenRoadm(root, options, findings).read();
    }

    private Draft read() {
        List<Element> networks = YangTree.topologies(root, "node-id");
        Element network = networks.stream()
                .max(Comparator.<Element, Boolean>comparing(
                                each -> fibres(each).stream().anyMatch(OpenRoadm::isTyped))
                        .thenComparingInt(each -> fibres(each).size()))
                .orElseThrow();
        if (fibres(network).isEmpty()) {
            throw findings.fatal(network.line(), "has no ROADM-TO-ROADM link; export the openroadm-topology layer");
        }
        Map<String, Element> described = new HashMap<>();
        networks.forEach(each -> each.all("node").stream()
                .filter(node -> !YangTree.text(node, "latitude").isEmpty())
                .forEach(node -> described.put(node.textAt("node-id"), node)));
        for (Element node : network.all("node")) {
            parts.put(node.textAt("node-id"), node);
            String site = site(node.textAt("node-id"));
            if (!draft.hasNode(site)
                    && !YangTree.plain(node.textAt("node-type")).matches("XPONDER|TPDR|MUXPDR|SWITCH|REGEN.*")) {
                Element placed = Stream.concat(
                                Stream.of(site),
                                node.all("supporting-node", "node-ref").stream().map(Element::text))
                        .filter(described::containsKey)
                        .findFirst()
                        .map(described::get)
                        .orElse(node);
                draft.node(node.line(), site, site, number(placed, "latitude"), number(placed, "longitude"));
            }
        }
        for (Element link : fibres(network)) {
            String source = link.textAt("source", "source-node");
            String destination = link.textAt("destination", "dest-node");
            draft.edge(link.line(), site(source), site(destination)).ifPresent(edge -> {
                describe(edge, link);
                Stream.of(source, destination)
                        .flatMap(id -> Stream.ofNullable(parts.get(id)))
                        .forEach(degree -> reserve(edge, degree));
            });
        }
        findings.unused("transponders, and the links inside a ROADM");
        draft.pairDirectionsAsTold(options);
        draft.account("the ietf-network \"" + network.textAt("network-id") + "\", with a node for each ROADM");
        return draft;
    }

    private static List<Element> fibres(Element network) {
        List<Element> links = network.all("link");
        return links.stream().anyMatch(OpenRoadm::isTyped)
                ? links.stream()
                        .filter(link -> YangTree.plain(link.textAt("link-type")).equals("ROADM-TO-ROADM"))
                        .toList()
                : links;
    }

    private static boolean isTyped(Element link) {
        return !link.textAt("link-type").isEmpty();
    }

    /** The ROADM that a degree belongs to. */
    private String site(String id) {
        return Stream.ofNullable(parts.get(id))
                .flatMap(node -> node.all("supporting-node").stream())
                .filter(support -> support.textAt("network-ref").equals("openroadm-network"))
                .map(support -> support.textAt("node-ref"))
                .findFirst()
                .orElse(id.replaceFirst("-(DEG|SRG)\\d+$", ""));
    }

    private void describe(Edge edge, Element link) {
        edge.oneWay = true;
        edge.down = Stream.of("operational-state", "administrative-state")
                .anyMatch(state -> link.textAt(state).matches("outOfService|maintenance"));
        List<Element> sections = new ArrayList<>(link.all("OMS-attributes", "amplified-link", "amplified-link"));
        sections.sort(Comparator.comparingDouble(section -> Decimals.parse(section.textAt("section-elt-number"))));
        List<Edge.Span> spans = new ArrayList<>();
        for (Element holder : sections.isEmpty() ? link.all("OMS-attributes") : sections) {
            YangTree.find(holder, "span").forEach(span -> spans.add(span(span, edge)));
        }
        double km = number(link, "link-length");
        if (spans.size() == 1 && !(spans.get(0).km() > 0) && km > 0) {
            spans.set(0, new Edge.Span(km, spans.get(0).lossDb()));
        }
        if (!edge.takeSpans(spans) && km > 0) {
            edge.km = km;
        }
    }

    /** A span is a chain of stretches, each with its length in metres and its risk group. */
    private Edge.Span span(Element span, Edge edge) {
        double metres = 0;
        for (Element stretch : span.all("link-concatenation")) {
            metres += number(stretch, "SRLG-length");
            String group = stretch.textAt("SRLG-Id").replaceFirst("\\.0$", "");
            // A controller that knows no group writes 0 on every link.
            if (!group.isEmpty() && !group.equals("0")) {
                edge.riskGroups.add(group);
            }
            if (!stretch.textAt(FIBRE_TYPE).isEmpty() && !isIgnored(FIBRE_TYPE)) {
                FibreKinds.read(
                        YangTree.plain(stretch.textAt(FIBRE_TYPE)),
                        edge,
                        findings,
                        cause -> findings.error(
                                stretch.line(),
                                FIBRE_TYPE,
                                cause + "; " + Table.hint(Hint.IGNORE_COLUMN, FIBRE_TYPE) + " reads on"));
            }
        }
        double lossDb = Stream.of("spanloss-current", "spanloss-base", "engineered-spanloss")
                .map(name -> number(span, name))
                .filter(loss -> loss > 0)
                .findFirst()
                .orElse(Double.NaN);
        return new Edge.Span(metres / 1000, lossDb);
    }

    /** Spectrum that a degree has in use stays free of new lightpaths. A set bit, lowest first, is a free slot. */
    private void reserve(Edge edge, Element degree) {
        for (Element map : degree.all("degree-attributes", SPECTRUM)) {
            if (isIgnored(SPECTRUM) || map.textAt("freq-map").isEmpty()) {
                continue;
            }
            double startThz = Optional.of(number(map, "start-edge-freq"))
                    .filter(Double::isFinite)
                    .orElse(191.325);
            double slotThz = Optional.of(number(map, "freq-map-granularity"))
                            .filter(Double::isFinite)
                            .orElse(6.25)
                    / 1000;
            try {
                byte[] bytes = Base64.getDecoder().decode(map.textAt("freq-map"));
                BitSet used = BitSet.valueOf(bytes);
                used.flip(0, 8 * bytes.length);
                for (int first = used.nextSetBit(0); first >= 0; first = used.nextSetBit(used.nextClearBit(first))) {
                    edge.reserved.add(new FrequencyRange(
                            Decimals.round(startThz + first * slotThz, 6),
                            Decimals.round(startThz + used.nextClearBit(first) * slotThz, 6)));
                    findings.warn("spectrum in use is reserved; " + Table.hint(Hint.IGNORE_COLUMN, SPECTRUM)
                            + " plans on empty fibres");
                }
            } catch (IllegalArgumentException e) {
                findings.error(
                        map.line(),
                        SPECTRUM,
                        "is no map of optical spectrum; " + Table.hint(Hint.IGNORE_COLUMN, SPECTRUM)
                                + " leaves it out");
            }
        }
    }

    private boolean isIgnored(String field) {
        findings.applied(Hint.IGNORE_COLUMN, field);
        return options.all(Hint.IGNORE_COLUMN).contains(field);
    }

    private double number(Element parent, String name) {
        return draft.number(parent.line(), name, YangTree.text(parent, name));
    }
}
