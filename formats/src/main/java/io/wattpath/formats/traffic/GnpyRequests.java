package io.wattpath.formats.traffic;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Reads GNPy's service requests in JSON. */
public final class GnpyRequests {
    private static final List<String> FIELDS = List.of(
            "request-id",
            "source",
            "destination",
            "src-tp-id",
            "dst-tp-id",
            "bidirectional",
            "path-constraints",
            "explicit-route-objects");
    private static final List<String> HOP_TYPES = List.of("STRICT", "LOOSE");

    private GnpyRequests() {}

    public static boolean recognises(Value root) {
        return GnpyJson.section(root, "path-request").isPresent();
    }

    /** Adds the requests of a document, if it has any. */
    public static void add(Value root, Scenario network, GnpyPlaces places, DemandList demands) {
        GnpyJson.section(root, "path-request").ifPresent(section -> {
            GnpyServices services = new GnpyServices(network, places, root.findings());
            section.get("path-request").items().forEach(request -> addRequest(request, services));
            GnpyJson.items(section.get("synchronization")).forEach(entry -> addVector(entry.get("svec"), services));
            services.addTo(demands);
        });
    }

    private static void addRequest(Value request, GnpyServices services) {
        request.noteUnused("request", FIELDS);
        Value objects = request.get("explicit-route-objects");
        objects.fields().forEach((name, field) -> {
            if (!name.equals("route-object-include-exclude") && GnpyJson.isGiven(field)) {
                field.error("is a rule on the route that cannot be read; use route-object-include-exclude");
            }
        });
        services.add(
                request.line(),
                request.get("request-id").text(""),
                name(request.first("source", "src-tp-id")),
                name(request.first("destination", "dst-tp-id")),
                request.get("path-constraints")
                                .get("te-bandwidth")
                                .get("path_bandwidth")
                                .number()
                        / 1e9,
                GnpyJson.items(objects.get("route-object-include-exclude")).stream()
                        .sorted(Comparator.comparingDouble(
                                hop -> hop.get("index").number(0)))
                        .map(GnpyRequests::hop)
                        .toList());
    }

    private static GnpyServices.Hop hop(Value object) {
        Value hop = object.get("num-unnum-hop");
        String type = GnpyJson.word(hop.get("hop-type"), "STRICT").toUpperCase(Locale.ROOT);
        if (!HOP_TYPES.contains(type)) {
            hop.get("hop-type").error(Text.unknown("hop type", type, HOP_TYPES));
        }
        return new GnpyServices.Hop(
                name(hop.get("node-id")),
                type.equals("LOOSE"),
                GnpyJson.word(object.get("explicit-route-usage"), "").contains("exclude"));
    }

    /** GNPy keeps requests apart even where {@code relaxable} would let it give up. */
    private static void addVector(Value vector, GnpyServices services) {
        String kinds = vector.get("disjointness").text("link").toLowerCase(Locale.ROOT);
        services.keepApart(
                vector.get("request-id-number").required().items().stream()
                        .map(GnpyRequests::name)
                        .toList(),
                GnpyServices.disjointness(kinds.contains("node"), kinds.contains("srlg")));
    }

    private static GnpyServices.Name name(Value value) {
        return new GnpyServices.Name(value.text(), value::error);
    }
}
