package io.wattpath.formats.traffic;

import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Optional;

/** Traffic in JSON or YAML: Wattpath's own demands. */
public final class TrafficTree {
    private TrafficTree() {}

    public static DemandList read(Value root, Scenario network) {
        DemandList demands = new DemandList(root.findings());
        NodeNames nodes = new NodeNames(network);
        if (root.isList() || root.has("demands")) {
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
