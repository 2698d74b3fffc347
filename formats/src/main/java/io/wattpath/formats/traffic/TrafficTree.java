package io.wattpath.formats.traffic;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Traffic in JSON or YAML: Wattpath's own demands, or GNPy's service requests. */
public final class TrafficTree {
    private TrafficTree() {}

    public static DemandList read(Value root, Scenario network) {
        DemandList demands = new DemandList(root.findings());
        NodeNames nodes = new NodeNames(network);
        if (GnpyJson.section(root, "path-request").isPresent()) {
            addRequests(root, nodes, demands);
        } else if (root.isList() || root.has("demands")) {
            if (root.isObject()) {
                FormatVersion.check(root);
                root.noteUnused("", List.of("formatVersion", "name", "demands"));
            }
            (root.isList() ? root : root.get("demands")).items().forEach(item -> addOwn(item, nodes, demands));
        } else {
            throw root.findings().fatal(0, "holds no traffic: it has neither \"demands\" nor GNPy's \"path-request\"");
        }
        return demands;
    }

    /** Adds the service requests of a GNPy document, if it has any. */
    public static void addRequests(Value root, NodeNames nodes, DemandList demands) {
        GnpyJson.section(root, "path-request").ifPresent(services -> {
            if (!services.get("synchronization").items().isEmpty()) {
                root.findings()
                        .warn("disjointness between requests is not kept; use a demand's protection in its place");
            }
            services.get("path-request").items().forEach(request -> addRequest(request, nodes, demands));
        });
    }

    private static void addRequest(Value request, NodeNames nodes, DemandList demands) {
        Optional<String> from = site(request.first("source", "src-tp-id"), nodes);
        Optional<String> to = site(request.first("destination", "dst-tp-id"), nodes);
        Value bandwidth = request.get("path-constraints").get("te-bandwidth");
        double gbps = bandwidth.get("path_bandwidth").number() / 1e9;
        request.noteUnused(
                "request",
                List.of(
                        "request-id",
                        "source",
                        "destination",
                        "src-tp-id",
                        "dst-tp-id",
                        "bidirectional",
                        "path-constraints"));
        bandwidth.noteUnused("request", List.of("path_bandwidth", "technology"));
        String id = request.get("request-id").text("");
        if (from.isPresent() && to.isPresent()) {
            demands.add(request.line(), id, from.get(), to.get(), gbps, UnaryOperator.identity());
            if (request.get("bidirectional").flag()) {
                demands.add(
                        request.line(),
                        id.isEmpty() ? "" : id + " back",
                        to.get(),
                        from.get(),
                        gbps,
                        UnaryOperator.identity());
            }
        }
    }

    private static Optional<String> site(Value uid, NodeNames nodes) {
        return nodes.find(uid.text()).or(() -> nodes.find(GnpyJson.siteName(uid.text()), uid::error));
    }

    private static void addOwn(Value item, NodeNames nodes, DemandList demands) {
        ScenarioTree.checkSpelling(item, "demand", ScenarioTree.DEMAND_FIELDS);
        Optional<Demand> read = ScenarioTree.demand(item);
        Optional<String> from = nodes.find(item.get("from").text(), item.get("from")::error);
        Optional<String> to = nodes.find(item.get("to").text(), item.get("to")::error);
        if (read.isPresent() && from.isPresent() && to.isPresent()) {
            Demand demand = read.get();
            demands.add(
                    item.line(),
                    item.get("id").text(""),
                    from.get(),
                    to.get(),
                    demand.gbps(),
                    made -> DemandList.withRulesOf(demand, made));
        }
    }
}
