package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.topology.Draft;
import io.wattpath.formats.traffic.DemandList;
import io.wattpath.formats.traffic.GnpyPlaces;
import io.wattpath.formats.traffic.GnpyRequests;
import io.wattpath.formats.traffic.GnpyServiceSheet;
import io.wattpath.formats.traffic.TrafficTables;
import io.wattpath.formats.traffic.TrafficTree;
import io.wattpath.operations.replay.Trace;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads traffic between the nodes of a network, in any supported format, which it recognises by content. It throws
 * {@link InvalidInputException} with every fault that a file has.
 */
public final class TrafficReader {
    private TrafficReader() {}

    /** Reads pairs, a matrix or requests, or the busiest step of a time series, scaled if the options say so. */
    public static Imported<List<Demand>> demands(NamedBytes file, Scenario network, ImportOptions options) {
        Readings readings = new Readings();
        DemandList demands = read(file, network, GnpyPlaces.NONE, options, readings.of(file));
        List<Demand> read = demands.onto(network, options.totalTbps()).demands();
        readings.refuseIdleHints(options);
        return readings.result(read);
    }

    /** Reads the same files as changes to the network's traffic, in which a rate of 0 counts and rules have no place. */
    public static Imported<List<RateChange>> rates(NamedBytes file, Scenario network, ImportOptions options) {
        Readings readings = new Readings();
        Findings findings = readings.of(file);
        DemandList demands = read(file, network, GnpyPlaces.NONE, options, findings);
        List<RateChange> rates = new ArrayList<>(demands.zeros());
        for (Demand demand : demands.onto(network, options.totalTbps()).demands()) {
            if (!demand.equals(Demand.of(demand.id(), demand.from(), demand.to(), demand.gbps()))) {
                findings.error(0, demand.id(), "has rules, which take replacing the whole traffic");
            }
            boolean named = !demand.id().equals(Demand.defaultId(demand.from(), demand.to()));
            rates.add(new RateChange(named ? demand.id() : null, demand.from(), demand.to(), demand.gbps()));
        }
        readings.refuseIdleHints(options);
        return readings.result(rates);
    }

    static DemandList read(
            NamedBytes file, Scenario network, GnpyPlaces places, ImportOptions options, Findings findings) {
        Document document = Document.parse(file, options, findings);
        DemandList demands = new DemandList(findings);
        Optional<Sheet> services =
                document instanceof Document.Tables tables ? GnpyServiceSheet.find(tables.sheets()) : Optional.empty();
        if (services.isPresent()) {
            GnpyServiceSheet.add(services.get(), network, places, options, findings, demands);
        } else if (document instanceof Document.Tree tree && GnpyRequests.recognises(tree.root())) {
            GnpyRequests.add(tree.root(), network, places, demands);
        } else if (document instanceof Document.Tables tables) {
            demands = new TrafficTables(network, options, findings).demands(tables.sheets());
        } else if (document instanceof Document.Tree tree) {
            demands = TrafficTree.read(tree.root(), network);
        } else {
            Draft draft = NetworkReader.draft(document, options, findings)
                    .filter(read -> !read.demands().isEmpty() || findings.errorCount() > 0)
                    .orElseThrow(() -> findings.fatal(0, "holds no traffic in a known format"));
            demands = ofOtherNetwork(draft, new NodeNames(network), findings);
        }
        if (demands.totalGbps() == 0) {
            findings.warn("holds no traffic above 0");
        }
        return demands;
    }

    /** Reads a time series, in order of time. A rate holds until a later step changes it. */
    public static Imported<Trace> trace(NamedBytes file, Scenario network, ImportOptions options) {
        Findings findings = new Findings(file.name());
        if (!(Document.parse(file, options, findings) instanceof Document.Tables tables)) {
            throw findings.fatal(0, "is not a time series: that is a table with a header such as time,from,to,gbps");
        }
        return findings.result(new TrafficTables(network, options, findings)
                .series(tables.sheets())
                .trace());
    }

    /** Matches nodes by name. Net2Plan's matrices name none of them, and go by order. */
    private static DemandList ofOtherNetwork(Draft draft, NodeNames nodes, Findings findings) {
        List<String> own = draft.nodeNames();
        List<String> ids = nodes.ids();
        if (own.size() == ids.size()
                && own.stream()
                        .allMatch(name ->
                                name.matches("(Node )?\\d+") && nodes.find(name).isEmpty())) {
            findings.warn("its nodes have only numbers, so they are taken in the network's order");
            return draft.demands().between((line, name) -> Optional.of(ids.get(own.indexOf(name))));
        }
        Map<String, Optional<String>> found = new HashMap<>();
        return draft.demands()
                .between((line, name) ->
                        found.computeIfAbsent(name, key -> nodes.find(name, cause -> findings.error(line, "", cause))));
    }
}
