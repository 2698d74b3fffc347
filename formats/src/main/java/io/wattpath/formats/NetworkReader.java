package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.LibraryFiles;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.topology.Draft;
import io.wattpath.formats.topology.GnpyElements;
import io.wattpath.formats.topology.GnpyNetwork;
import io.wattpath.formats.topology.GnpyWorkbook;
import io.wattpath.formats.topology.GraphFiles;
import io.wattpath.formats.topology.LinkTable;
import io.wattpath.formats.topology.Net2Plan;
import io.wattpath.formats.topology.NodeLink;
import io.wattpath.formats.topology.Sndlib;
import io.wattpath.formats.traffic.DemandList;
import io.wattpath.formats.traffic.GnpyPlaces;
import io.wattpath.formats.traffic.GnpyRequests;
import io.wattpath.formats.traffic.GnpyServiceSheet;
import io.wattpath.formats.traffic.Gravity;
import io.wattpath.formats.traffic.TrafficTables;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a network in any supported format, which it recognises by content. */
public final class NetworkReader {
    private static final String FORMATS =
            "a Wattpath scenario, GNPy, Net2Plan, GML, GraphML, SNDlib, node-link JSON, or a table with the header from,to,km";

    /** A network, and apart from it the traffic of its file, which is not yet scaled or held to the limits. */
    private record Source(Scenario network, DemandList demands, GnpyPlaces places) {
        Source(Scenario network, DemandList demands) {
            this(network, demands, GnpyPlaces.NONE);
        }
    }

    private final ImportOptions options;
    private final Library library;
    private final Findings findings;

    private NetworkReader(ImportOptions options, Library library, Findings findings) {
        this.library = library;
        this.options = options;
        this.findings = findings;
    }

    /** Reads a network with whatever traffic it holds, or throws {@link InvalidInputException} with every fault. */
    public static Imported<Scenario> read(NamedBytes network, ImportOptions options) {
        return read(network, null, options);
    }

    /** Reads a network, with the demands of {@code traffic}, if that is given, in place of its own. */
    public static Imported<Scenario> read(NamedBytes network, @Nullable NamedBytes traffic, ImportOptions options) {
        return read(network, traffic, options, Equipment.NONE);
    }

    /** Reads a network whose lines, if it is GNPy's, are designed from the library of some equipment. */
    public static Imported<Scenario> read(
            NamedBytes network, @Nullable NamedBytes traffic, ImportOptions options, Equipment equipment) {
        Findings findings = new Findings(network.name());
        NetworkReader reader = new NetworkReader(options, equipment.library(), findings);
        Source source = reader.source(Document.parse(network, findings));
        if (traffic == null) {
            return findings.result(reader.withOwnTraffic(source));
        }
        if (!source.demands().isEmpty()) {
            findings.warn("its own traffic is replaced by that of " + traffic.name());
        }
        List<String> warnings = new ArrayList<>(findings.result(source).warnings());
        Imported<List<Demand>> demands = TrafficReader.demands(traffic, source.network(), source.places(), options);
        warnings.addAll(demands.warnings());
        return new Imported<>(source.network().withDemands(demands.value()), warnings);
    }

    private Scenario withOwnTraffic(Source source) {
        DemandList demands = source.demands();
        if (demands.totalGbps() == 0 && options.totalTbps() == null) {
            findings.warn("has no traffic; give some with --traffic, or make a gravity matrix with --total-tbps");
        } else if (demands.totalGbps() == 0) {
            demands = new DemandList(findings);
            Gravity.addTo(demands, source.network(), options.seed());
            if (demands.isEmpty()) {
                throw findings.fatal(0, "has no links, so --total-tbps can make no traffic");
            }
            findings.warn("has no traffic, so a synthetic gravity matrix is made with seed " + options.seed()
                    + ", on at most " + Gravity.maxPairs(source.network()) + " pairs");
        }
        return demands.onto(source.network(), options.totalTbps());
    }

    private Source source(Document document) {
        if (document instanceof Document.Tree tree) {
            return ofTree(tree.root());
        } else if (document instanceof Document.Tables tables) {
            return ofTables(tables.sheets());
        }
        return finish(draft(document, findings).orElseThrow(this::unrecognised));
    }

    /** Reads the formats in which a file may hold links, traffic or both. */
    static Optional<Draft> draft(Document document, Findings findings) {
        if (document instanceof Document.Gml gml) {
            return Optional.of(GraphFiles.gml(gml.root(), findings));
        } else if (!(document instanceof Document.Xml xml)) {
            return Optional.empty();
        } else if (xml.root().name().equals("graphml")) {
            return Optional.of(GraphFiles.graphMl(xml.root(), findings));
        } else if (Sndlib.recognises(xml.root())) {
            return Optional.of(Sndlib.read(xml.root(), findings));
        } else {
            return Optional.of(xml.root()).filter(Net2Plan::recognises).map(root -> Net2Plan.read(root, findings));
        }
    }

    private Source ofTree(Value root) {
        Optional<Value> gnpy = root.has("nodes") ? Optional.empty() : GnpyJson.section(root, "elements");
        if (gnpy.isPresent()) {
            Source source = finish(GnpyElements.read(gnpy.get(), library.orThatOf(root)));
            GnpyRequests.add(root, source.network(), source.places(), source.demands());
            return source;
        }
        if (NodeLink.recognises(root)) {
            return finish(NodeLink.read(root));
        }
        if (!root.has("nodes") && !root.has("links")) {
            throw notANetwork(root);
        }
        Scenario scenario = ScenarioTree.read(root);
        DemandList demands = new DemandList(findings);
        scenario.demands().forEach(demands::keep);
        return new Source(scenario.withDemands(List.of()), demands);
    }

    private Source ofTables(List<Sheet> sheets) {
        Source source;
        List<Sheet> others;
        if (GnpyWorkbook.recognises(sheets)) {
            source = finish(GnpyWorkbook.read(sheets, library, options, findings));
            others = GnpyWorkbook.others(sheets);
        } else {
            Sheet links = LinkTable.sheet(sheets).orElseThrow(this::unrecognised);
            source = finish(LinkTable.read(links, options, findings));
            others = sheets.stream()
                    .filter(sheet -> !sheet.name().equals(links.name()))
                    .toList();
        }
        Optional<Sheet> services = GnpyServiceSheet.find(others);
        services.ifPresent(sheet ->
                GnpyServiceSheet.add(sheet, source.network(), source.places(), options, findings, source.demands()));
        TrafficTables traffic = new TrafficTables(source.network(), options, findings);
        for (Sheet sheet : others) {
            boolean isTraffic = services.map(sheet::equals)
                    .orElseGet(() -> source.demands().isEmpty() && traffic.readHeaded(sheet, source.demands()));
            if (!isTraffic && !sheet.rows().isEmpty()) {
                findings.unused("sheet " + sheet.name());
            }
        }
        return source;
    }

    private Source finish(Draft draft) {
        return new Source(draft.network(options), draft.demands());
    }

    private Source finish(GnpyNetwork gnpy) {
        Source bare = finish(gnpy.draft());
        return new Source(gnpy.equip(bare.network()), bare.demands(), gnpy.places(bare.network()));
    }

    private InvalidInputException notANetwork(Value root) {
        if (root.has("lightpaths")) {
            return findings.fatal(0, "is a plan, not a network");
        } else if (root.has("demands") || GnpyRequests.recognises(root)) {
            return findings.fatal(
                    0, "has traffic but no \"nodes\" or \"links\"; give it with --traffic, beside a network");
        } else if (root.has("catalogue") || new LibraryFiles().add("", root)) {
            return findings.fatal(0, "lists equipment, not a network; give it with --catalogue, beside a network");
        }
        return unrecognised();
    }

    private InvalidInputException unrecognised() {
        return findings.fatal(0, "is not a network in a known format: " + FORMATS);
    }
}
