package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a network of nodes and edges with free attributes, as GML, GraphML and node-link JSON have them. */
final class AttributeGraph {
    private static final List<String> LABELS = List.of("label", "name", "city");
    private static final List<String> LATITUDES = List.of("latitude", "lat");
    private static final List<String> LONGITUDES = List.of("longitude", "lon", "lng", "long");
    private static final List<String> LENGTHS =
            List.of("km", "lengthkm", "distancekm", "distkm", "lengthinkm", "length", "distance", "dist", "len");
    private static final Set<String> NO_VALUE = Set.of("", "nan", "none", "null");

    private final Draft draft;
    private final Findings findings;

    AttributeGraph(Draft draft, Findings findings) {
        this.draft = draft;
        this.findings = findings;
    }

    void graph(Map<String, String> attributes) {
        Attributes graph = new Attributes(attributes);
        draft.name(graph.take(List.of("name", "label", "network")).orElse(""));
        if (!graph.unused.isEmpty()) {
            findings.unused("the graph's other attributes");
        }
    }

    void node(int line, String id, Map<String, String> attributes) {
        Attributes node = new Attributes(attributes);
        String label = node.take(LABELS).orElse("");
        double lat = node.number(line, LATITUDES);
        double lon = node.number(line, LONGITUDES);
        if (Double.isNaN(lat) && Double.isNaN(lon)) {
            lat = node.number(line, List.of("y"));
            lon = node.number(line, List.of("x"));
            if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
                findings.warn("x and y are taken as longitude and latitude where all of them could be");
            }
        }
        draft.node(line, id, label, lat, lon);
        node.noteUnused("node");
    }

    void edge(int line, String source, String target, boolean directed, Map<String, String> attributes) {
        Attributes values = new Attributes(attributes);
        List<String> lengths = values.first(LENGTHS).isEmpty() && !draft.hasCoordinates() ? List.of("weight") : LENGTHS;
        Optional<String> key = values.first(lengths);
        key.filter(name -> !name.endsWith("km"))
                .ifPresent(name -> findings.warn("each edge's \"" + name + "\" is taken as km"));
        double km = values.number(line, lengths);
        draft.edge(line, source, target).ifPresent(edge -> {
            edge.oneWay = directed;
            edge.km = key.isPresent() ? km : null;
        });
        values.noteUnused("edge");
    }

    /** Attributes by their names in lower case and without separators. */
    private final class Attributes {
        private final Map<String, String> values = new HashMap<>();
        private final Map<String, String> unused = new LinkedHashMap<>();

        Attributes(Map<String, String> given) {
            given.forEach((name, value) -> {
                String key = name.toLowerCase(Locale.ROOT).replaceAll("[ _()-]", "");
                if (!NO_VALUE.contains(value.toLowerCase(Locale.ROOT))
                        && !Set.of("id", "key", "source", "target", "directed", "multigraph")
                                .contains(key)) {
                    values.put(key, value);
                    unused.put(key, name);
                }
            });
        }

        Optional<String> first(List<String> keys) {
            return keys.stream().filter(values::containsKey).findFirst();
        }

        Optional<String> take(List<String> keys) {
            Optional<String> key = first(keys);
            key.ifPresent(unused::remove);
            return key.map(values::get);
        }

        double number(int line, List<String> keys) {
            return draft.number(line, first(keys).orElse(""), take(keys).orElse(""));
        }

        void noteUnused(String owner) {
            unused.values().forEach(name -> findings.unused(owner + " " + name));
        }
    }
}
