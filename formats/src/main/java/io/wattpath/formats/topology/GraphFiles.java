package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads GML and GraphML, as the Topology Zoo, NetworkX and graph editors write them. */
public final class GraphFiles {
    /** Stands for an attribute that is a block, such as a node's drawing. */
    private static final String BLOCK = "[]";

    private static final int LONGEST_LIST = 10_000;

    private GraphFiles() {}

    public static Draft gml(Element document, ImportOptions options, Findings findings) {
        Element graph = onlyGraph(document, findings);
        Draft draft = new Draft(findings);
        AttributeGraph builder = new AttributeGraph(draft, options, findings);
        Map<String, String> attributes = gmlAttributes(graph);
        attributes.keySet().removeAll(List.of("node", "edge"));
        builder.graph(attributes);
        graph.all("node").forEach(node -> builder.node(node.line(), node.textAt("id"), gmlAttributes(node)));
        boolean directed = graph.textAt("directed").equals("1");
        graph.all("edge")
                .forEach(edge -> builder.edge(
                        edge.line(), edge.textAt("source"), edge.textAt("target"), directed, gmlAttributes(edge)));
        builder.finish(!graph.textAt("directed").isEmpty()
                || graph.textAt("multigraph").equals("1"));
        return draft;
    }

    public static Draft graphMl(Element document, ImportOptions options, Findings findings) {
        Element graph = onlyGraph(document, findings);
        Draft draft = new Draft(findings);
        AttributeGraph builder = new AttributeGraph(draft, options, findings);
        Map<String, Element> keys = new LinkedHashMap<>();
        document.all("key").forEach(key -> keys.put(key.attribute("id"), key));
        List<Element> defaults = keys.values().stream()
                .filter(key -> !key.textAt("default").isEmpty())
                .toList();
        builder.graph(data(graph, keys, defaults));
        graph.all("node").forEach(node -> builder.node(node.line(), node.attribute("id"), data(node, keys, defaults)));
        String directedByDefault = String.valueOf(graph.attribute("edgedefault").equals("directed"));
        for (Element edge : graph.all("edge")) {
            boolean directed = edge.attributes()
                    .getOrDefault("directed", directedByDefault)
                    .equals("true");
            builder.edge(
                    edge.line(),
                    edge.attribute("source"),
                    edge.attribute("target"),
                    directed,
                    data(edge, keys, defaults));
        }
        builder.finish(!graph.attribute("edgedefault").isEmpty());
        if (!graph.all("hyperedge").isEmpty() || !graph.all("node", "graph").isEmpty()) {
            findings.unused("hyperedges and nested graphs");
        }
        return draft;
    }

    private static Element onlyGraph(Element document, Findings findings) {
        List<Element> graphs = document.all("graph");
        if (graphs.isEmpty()) {
            throw findings.fatal(0, "holds no graph");
        }
        if (graphs.size() > 1) {
            findings.unused("every graph but the first");
        }
        return graphs.get(0);
    }

    private static Map<String, String> gmlAttributes(Element block) {
        Map<String, String> attributes = new LinkedHashMap<>();
        // NetworkX writes a list by repeating its key, and marks one of a single item.
        boolean lists = block.name().equals("edge");
        block.children().stream()
                .filter(child -> !child.text().equals("_networkx_list_start"))
                .forEach(child -> attributes.merge(
                        child.name(),
                        child.children().isEmpty() ? child.text() : BLOCK,
                        (first, next) -> lists && first.length() < LONGEST_LIST && !next.equals(BLOCK)
                                ? first + "|" + next
                                : first));
        // NetworkX writes a tuple by repeating its key.
        List<Element> position = block.all("pos");
        if (position.size() == 2) {
            attributes.remove("pos");
            attributes.put("x", position.get(0).text());
            attributes.put("y", position.get(1).text());
        }
        return attributes;
    }

    private static Map<String, String> data(Element owner, Map<String, Element> keys, List<Element> defaults) {
        Map<String, String> attributes = new LinkedHashMap<>();
        defaults.stream()
                .filter(key -> List.of(owner.name(), "all", "").contains(key.attribute("for")))
                .forEach(key -> attributes.put(nameOf(key), key.textAt("default")));
        for (Element data : owner.all("data")) {
            Element key = keys.get(data.attribute("key"));
            attributes.put(
                    key == null ? data.attribute("key") : nameOf(key),
                    data.children().isEmpty() ? data.text() : BLOCK);
            // yEd keeps a node's label inside its drawing.
            data.children().stream()
                    .map(shape -> shape.textAt("NodeLabel"))
                    .filter(label -> !label.isEmpty())
                    .forEach(label -> attributes.putIfAbsent("label", label));
        }
        return attributes;
    }

    private static String nameOf(Element key) {
        return key.attributes().getOrDefault("attr.name", key.attribute("id"));
    }
}
