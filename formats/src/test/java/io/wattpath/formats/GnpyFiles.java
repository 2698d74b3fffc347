package io.wattpath.formats;

import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes small GNPy networks and requests. JSON is given with single quotes. */
final class GnpyFiles {
    static final NamedBytes LIBRARY = Samples.file("gnpy-library.json");

    private final Map<String, String> elements = new LinkedHashMap<>();
    private final List<String> connections = new ArrayList<>();

    static String fibre(double km) {
        return fibre(km, "SSMF", "'loss_coef': 0.2");
    }

    static String fibre(double km, String type, String params) {
        return "'type': 'Fiber', 'type_variety': '%s', 'params': {'length': %s, 'length_units': 'km', %s}"
                .formatted(type, km, params);
    }

    static String amplifier(String type, String settings) {
        return "'type': 'Edfa', 'type_variety': '%s', 'operational': {%s}".formatted(type, settings);
    }

    static String request(String id, String from, String to, String... hops) {
        List<String> objects = new ArrayList<>();
        for (String hop : hops) {
            String[] words = hop.split(" ", 2);
            objects.add(
                    "{'index': %d, 'explicit-route-usage': 'route-%s-ero', 'num-unnum-hop': {'node-id': '%s', 'hop-type': '%s'}}"
                            .formatted(
                                    objects.size(),
                                    words[0].equals("NOT") ? "exclude" : "include",
                                    words[1],
                                    words[0].replace("NOT", "STRICT")));
        }
        return """
                {'request-id': '%s', 'source': '%s', 'destination': '%s', 'bidirectional': false,
                 'path-constraints': {'te-bandwidth': {'path_bandwidth': 1e11}},
                 'explicit-route-objects': {'route-object-include-exclude': %s}}""".formatted(id, from, to, objects);
    }

    static NamedBytes json(String name, String text) {
        return NamedBytes.of(name, text.replace('\'', '"'));
    }

    static Equipment equipment(NamedBytes library, NamedBytes... extras) {
        return Equipment.NONE
                .withCatalogue(library, List.of(extras), Map.of("*", 50.0))
                .value();
    }

    static Scenario read(NamedBytes network, Equipment equipment) {
        return equipment
                .apply(
                        NetworkReader.read(network, null, Samples.OPTIONS, equipment)
                                .value(),
                        UnaryOperator.identity())
                .value();
    }

    GnpyFiles element(String uid, String fields) {
        elements.put(uid, fields);
        return this;
    }

    GnpyFiles roadm(String site, String params) {
        return element("roadm " + site, "'type': 'Roadm', 'params': {" + params + "}");
    }

    GnpyFiles transceiver(String uid, String site) {
        element(uid, "'type': 'Transceiver'");
        return chain(uid, "roadm " + site, uid).chain("roadm " + site, uid, uid);
    }

    /** One way between two sites, which get a ROADM and a transceiver. Its elements are named {@code AB 1} and on. */
    GnpyFiles way(String from, String to, String... line) {
        for (String site : List.of(from, to)) {
            elements.putIfAbsent("roadm " + site, "'type': 'Roadm'");
            transceiver("trx " + site, site);
        }
        return chain("roadm " + from, "roadm " + to, from + to, line);
    }

    GnpyFiles link(String from, String to, double km) {
        return way(from, to, fibre(km)).way(to, from, fibre(km));
    }

    GnpyFiles chain(String from, String to, String name, String... line) {
        String previous = from;
        for (int i = 0; i <= line.length; i++) {
            String uid = i == line.length ? to : name + " " + (i + 1);
            if (i < line.length) {
                element(uid, line[i]);
            }
            connections.add("{'from_node': '%s', 'to_node': '%s'}".formatted(previous, uid));
            previous = uid;
        }
        return this;
    }

    NamedBytes file() {
        List<String> objects = new ArrayList<>();
        elements.forEach((uid, fields) -> objects.add("\n{'uid': '" + uid + "', " + fields + "}"));
        return json("net.json", "{'elements': " + objects + ",\n'connections': " + connections + "}");
    }
}
