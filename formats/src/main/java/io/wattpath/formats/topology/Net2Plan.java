package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Protection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads Net2Plan's .n2p files. The unversioned dialect has one {@code physicalTopology} and numbers nodes by their
 * place; the versioned one has layers and ids.
 */
public final class Net2Plan {
    private static final Pattern FIBRE_LAYER = Pattern.compile("(?i)wdm|optical|fib(re|er)");
    private static final Set<String> READ =
            Set.of("node", "layer", "link", "demand", "srg", "physicalTopology", "demandSet", "layerCouplingDemand");

    private final Element root;
    private final ImportOptions options;
    private final Findings findings;
    private final Draft draft;

    /** Stand-ins for "any node", which the NIW library adds to its files. */
    private final Set<String> virtualNodes = new HashSet<>();

    private Net2Plan(Element root, ImportOptions options, Findings findings) {
        this.options = options;
        this.root = root;
        this.findings = findings;
        this.draft = new Draft(findings);
    }

    public static boolean recognises(Element root) {
        return root.name().equals("network")
                && (!root.all("layer").isEmpty()
                        || !root.all("physicalTopology").isEmpty());
    }

    public static Draft read(Element root, ImportOptions options, Findings findings) {
        Net2Plan reader = new Net2Plan(root, options, findings);
        reader.draft.name(root.attribute("name"));
        reader.noteUnused(root);
        if (root.all("layer").isEmpty()) {
            reader.readUnversioned();
        } else {
            reader.readLayers();
        }
        return reader.draft;
    }

    private void readUnversioned() {
        List<Element> nodes = root.all("physicalTopology", "node");
        IntStream.range(0, nodes.size()).forEach(place -> node(nodes.get(place), String.valueOf(place)));
        root.all("physicalTopology", "link").forEach(link -> link(link, "linkLengthInKm"));
        root.all("demandSet", "demandEntry").forEach(demand -> demand(demand, "offeredTrafficInErlangs", "Erlang"));
    }

    private void readLayers() {
        root.all("node").forEach(node -> node(node, node.attribute("id")));
        Element fibres = fibreLayer();
        Map<String, Edge> edges = new HashMap<>();
        fibres.all("link")
                .forEach(link -> link(link, "lengthInKm").ifPresent(edge -> edges.put(link.attribute("id"), edge)));
        for (Element group : root.all("srg")) {
            Stream.of(group.attribute("links").split(" "))
                    .filter(edges::containsKey)
                    .map(edges::get)
                    .forEach(edge -> edge.riskGroups.add("srg-" + group.attribute("id")));
            if (!group.attribute("nodes").isEmpty()) {
                findings.unused("the nodes of risk groups");
            }
        }
        Set<String> lightpaths = couplings("lowerLayerDemandId");
        for (Element layer : root.all("layer")) {
            noteUnused(layer);
            if (layer.line() != fibres.line() || !layer.attributes().equals(fibres.attributes())) {
                findings.warn(
                        "only the layer \"" + fibres.attribute("name")
                                + "\" is fibre; the links of other layers are left out",
                        layer.attribute("name"));
            }
            for (Element demand : layer.all("demand")) {
                if (lightpaths.contains(demand.attribute("id"))) {
                    findings.warn(
                            "demands that only carry an upper layer's links are left out; that layer's own are the traffic");
                } else {
                    demand(demand, "offeredTraffic", layer.attribute("demandTrafficUnitsName"));
                }
            }
        }
    }

    /** The layer named for it, or else the first whose links ride on no other. */
    private Element fibreLayer() {
        List<Element> layers = root.all("layer");
        Set<String> carried = couplings("upperLayerLinkId");
        return layers.stream()
                .filter(layer -> FIBRE_LAYER.matcher(layer.attribute("name")).find())
                .filter(layer -> !layer.attribute("name").regionMatches(true, 0, "ip", 0, 2))
                .findFirst()
                .or(() -> layers.stream()
                        .filter(layer -> !layer.all("link").isEmpty()
                                && layer.all("link").stream().noneMatch(link -> carried.contains(link.attribute("id"))))
                        .findFirst())
                .orElse(layers.get(0));
    }

    private Set<String> couplings(String attribute) {
        return root.all("layerCouplingDemand").stream()
                .map(coupling -> coupling.attribute(attribute))
                .collect(Collectors.toSet());
    }

    private void node(Element node, String key) {
        if (node.all("tag").stream().anyMatch(tag -> tag.attribute("value").contains("INDICATIONVIRTUAL"))) {
            virtualNodes.add(key);
            findings.unused("anycast nodes with their links and demands");
            return;
        }
        if (node.attribute("isUp").equals("false")) {
            findings.warn("nodes marked as failed are taken as working", node.attribute("name"));
        }
        findings.unused("node populations and attributes");
        draft.node(node.line(), key, node.attribute("name"), number(node, "yCoord"), number(node, "xCoord"));
    }

    private Optional<Edge> link(Element link, String length) {
        String from = link.attribute("originNodeId");
        String to = link.attribute("destinationNodeId");
        if (virtualNodes.contains(from) || virtualNodes.contains(to)) {
            return Optional.empty();
        }
        findings.unused("link capacities");
        Optional<Edge> added = draft.edge(link.line(), from, to);
        added.ifPresent(edge -> {
            edge.oneWay = true;
            edge.down = link.attribute("isUp").equals("false");
            edge.km = link.attribute(length).isEmpty() ? null : Decimals.round(number(link, length), 3);
        });
        return added;
    }

    private void demand(Element demand, String rate, String unit) {
        String from = demand.attribute("ingressNodeId");
        String to = demand.attribute("egressNodeId");
        if (virtualNodes.contains(from) || virtualNodes.contains(to)) {
            return;
        }
        double gbps = Sndlib.inGbps(
                draft.requiredNumber(demand.line(), rate, demand.attribute(rate)),
                Sndlib.rateFactor(unit, options, findings));
        double delayMs = number(demand, "maximumAcceptableE2EWorstCaseLatencyInMs");
        if (demand.attribute("intendedRecoveryType").startsWith("PROTECTION")) {
            findings.warn("demands meant to be protected get 1+1 protection");
        }
        Protection protection =
                demand.attribute("intendedRecoveryType").startsWith("PROTECTION") ? Protection.LINK : Protection.NONE;
        // No cap is written as -1, or as the largest double.
        draft.demand(
                demand.line(),
                from,
                to,
                gbps,
                made -> made.withProtection(protection).withMaxDelayMs(delayMs > 0 && delayMs < 1e6 ? delayMs : null));
    }

    private double number(Element element, String attribute) {
        return draft.number(element.line(), attribute, element.attribute(attribute));
    }

    private void noteUnused(Element parent) {
        parent.children().stream()
                .filter(child -> !READ.contains(child.name())
                        && !(child.children().isEmpty() && child.attributes().isEmpty()))
                .forEach(child -> findings.unused("<" + child.name() + ">"));
    }
}
