package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.table.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads NetworkX's node-link JSON, with TopoHub's demands. */
public final class NodeLink {
    private NodeLink() {}

    public static boolean recognises(Value root) {
        Value edges = root.first("edges", "links");
        boolean ours = root.has("demands") || root.has("parameters") || root.has("formatVersion");
        return !ours
                && root.has("nodes")
                && edges.isList()
                && (root.has("edges") || edges.items().stream().anyMatch(edge -> edge.has("source")));
    }

    public static Draft read(Value root, ImportOptions options) {
        Findings findings = root.findings();
        Draft draft = new Draft(findings);
        AttributeGraph builder = new AttributeGraph(draft, options, findings);
        root.noteUnused("", List.of("directed", "multigraph", "graph", "nodes", "edges", "links"));
        Value graph = root.get("graph");
        Map<String, String> attributes = graph.isObject() ? attributes(graph) : new HashMap<>();
        attributes.remove("demands");
        builder.graph(attributes);

        List<String> ids = new ArrayList<>();
        for (Value node : root.get("nodes").items()) {
            Value id = node.isObject() ? node.first("id", "name") : node;
            ids.add(id.isPresent() ? key(id) : String.valueOf(ids.size()));
            builder.node(node.line(), ids.get(ids.size() - 1), node.isObject() ? attributes(node) : Map.of());
        }
        List<Value> edges = root.first("edges", "links").items();
        // NetworkX 1 and D3 refer to a node by its place in the list.
        boolean byPlace = ids.stream().noneMatch(id -> id.matches("\\d+"))
                && edges.stream().allMatch(edge -> edge.get("source").isNumber());
        boolean directed = root.get("directed").flag();
        for (Value edge : edges) {
            Map<String, String> values = attributes(edge);
            edge.fields().forEach((name, part) -> {
                if (part.isObject()
                        && !List.of("source", "target", "from", "to").contains(name)) {
                    values.remove(name);
                    attributes(part).forEach((inner, text) -> values.put(name + "." + inner, text));
                }
            });
            builder.edge(
                    edge.line(),
                    end(edge.first("source", "from"), byPlace, ids),
                    end(edge.first("target", "to"), byPlace, ids),
                    directed,
                    values);
        }
        builder.finish(root.has("directed"));
        addDemands(graph.get("demands"), directed, draft, options);
        return draft;
    }

    private static void addDemands(Value bySource, boolean directed, Draft draft, ImportOptions options) {
        if (!bySource.isObject()) {
            if (bySource.isPresent()) {
                bySource.findings().unused("graph demands");
            }
            return;
        }
        BigDecimal factor =
                options.last(Hint.RATE_UNIT).flatMap(Quantity.RATE::factor).orElse(BigDecimal.ONE);
        if (options.last(Hint.RATE_UNIT).isEmpty()) {
            bySource.findings().warn("the demands name no unit, so they are taken as Gb/s; --rate-unit gives another");
        }
        bySource.fields()
                .forEach((source, byTarget) -> byTarget.fields().forEach((target, rate) -> {
                    draft.demand(
                            rate.line(),
                            source,
                            target,
                            Sndlib.inGbps(rate.number(), factor),
                            UnaryOperator.identity());
                }));
        if (!directed) {
            draft.demands().mirrorIfListedOnce();
        }
    }

    private static String end(Value end, boolean byPlace, List<String> ids) {
        int place = byPlace && end.isNumber() ? end.whole() : -1;
        return place >= 0 && place < ids.size() ? ids.get(place) : end.isPresent() ? key(end) : "";
    }

    /** An id may be a tuple, as in a grid. */
    private static String key(Value id) {
        return id.isList()
                ? id.items().stream().map(NodeLink::key).collect(Collectors.joining(","))
                : id.isNumber() ? id.text().replaceFirst("\\.0$", "") : id.text();
    }

    private static Map<String, String> attributes(Value object) {
        Map<String, String> attributes = new LinkedHashMap<>();
        object.fields().forEach((name, value) -> {
            if (name.equals("pos") && value.isList() && value.items().size() == 2) {
                attributes.put("x", value.items().get(0).text(""));
                attributes.put("y", value.items().get(1).text(""));
            } else if (value.isList() && value.items().stream().noneMatch(item -> item.isObject() || item.isList())) {
                attributes.put(
                        name, value.items().stream().map(item -> item.text("")).collect(Collectors.joining("|")));
            } else {
                attributes.put(name, value.isObject() || value.isList() ? "[]" : value.text(""));
            }
        });
        return attributes;
    }
}
