package io.wattpath.formats.topology;

import static io.wattpath.formats.topology.GnpyRows.EAST;
import static io.wattpath.formats.topology.GnpyRows.WEST;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.Part;
import io.wattpath.formats.line.Roadm;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.formats.traffic.GnpyServiceSheet;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads GNPy's Excel topology, in which the rows of Links lead through in-line amplifier and fused sites. */
public final class GnpyWorkbook {
    private static final Column CITY = Column.text("City", "");
    private static final Column TYPE = Column.text("Type", "");
    private static final Column LATITUDE = Column.of("Latitude", Quantity.NUMBER, "");
    private static final Column LONGITUDE = Column.of("Longitude", Quantity.NUMBER, "");
    private static final Column BOOSTERS = Column.text("Booster_restriction", "");
    private static final Column PREAMPLIFIERS = Column.text("Preamp_restriction", "");
    private static final List<Column> ENDS = List.of(Column.text("Node A", ""), Column.text("Node Z", ""));
    private static final Column TARGET =
            Column.of("per degree target power", Quantity.NUMBER, "perdegreetargetpowerdbm");
    private static final Column ROADM_TYPE = Column.text("type_variety", "");

    /** One direction of a row of Links. */
    private record Hop(Table.Entry row, String from, String to, int side) {}

    private final List<Sheet> sheets;
    private final Library library;
    private final ImportOptions options;
    private final Findings findings;
    private final GnpyRows cells;
    private final Map<String, Table.Entry> sites = new LinkedHashMap<>();
    private final Map<String, List<Hop>> leaving = new HashMap<>();
    private final Map<String, Roadm> roadms = new LinkedHashMap<>();

    /** The rows of Eqpt and the targets of Roadms, by their site and the neighbour that they face. */
    private final Map<List<String>, Table.Entry> equipment = new HashMap<>();

    private final Map<List<String>, Double> targetsDbm = new HashMap<>();

    private GnpyWorkbook(List<Sheet> sheets, Library library, ImportOptions options, Findings findings) {
        this.sheets = sheets;
        this.library = library;
        this.options = options;
        this.findings = findings;
        this.cells = new GnpyRows(library, findings);
    }

    public static boolean recognises(List<Sheet> sheets) {
        return header(sheets, "Links", ENDS).isPresent()
                && header(sheets, "Nodes", List.of(CITY)).isPresent();
    }

    public static GnpyNetwork read(List<Sheet> sheets, Library library, ImportOptions options, Findings findings) {
        GnpyWorkbook reader = new GnpyWorkbook(sheets, library, options, findings);
        reader.readSites();
        reader.readHops();
        reader.findRoadms();
        reader.readEquipment();
        reader.readRoadms();
        return reader.network();
    }

    /** The sheets that are left for traffic. */
    public static List<Sheet> others(List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet ->
                        Stream.of("Nodes", "Links", "Eqpt", "Roadms").noneMatch(sheet.name()::equalsIgnoreCase))
                .toList();
    }

    private void readSites() {
        List<Column> optional = new ArrayList<>(List.of(TYPE, LATITUDE, LONGITUDE, BOOSTERS, PREAMPLIFIERS));
        Stream.of("State", "Country", "Region").forEach(label -> optional.add(Column.text(label, "")));
        for (Table.Entry site : rows("Nodes", List.of(CITY), optional)) {
            if (!site.has(CITY) || sites.put(site.text(CITY), site) != null) {
                site.error(CITY, site.has(CITY) ? "\"" + site.text(CITY) + "\" is listed twice" : "is empty");
            }
        }
    }

    private void readHops() {
        for (Table.Entry row : rows("Links", ENDS, GnpyRows.LINK_COLUMNS)) {
            ends(row).ifPresent(ends -> {
                String a = ends.get(0);
                String z = ends.get(1);
                if (a.equals(z)) {
                    findings.warn("links from a node to itself are left out", a);
                } else {
                    leaving.computeIfAbsent(a, site -> new ArrayList<>()).add(new Hop(row, a, z, EAST));
                    leaving.computeIfAbsent(z, site -> new ArrayList<>()).add(new Hop(row, z, a, WEST));
                }
            });
        }
    }

    /** As in GNPy, a site between exactly two links is in line unless it is typed ROADM, and any other is a ROADM. */
    private void findRoadms() {
        sites.forEach((name, site) -> {
            String type = site.text(TYPE).toUpperCase(Locale.ROOT);
            boolean typedInLine = type.equals("ILA") || type.equals("FUSED");
            if (type.equals("ROADM") || hops(name).size() != 2) {
                roadms.put(name, restricted(library.roadm("", cause -> {}), site));
                if (typedInLine) {
                    findings.warn("in-line sites that do not lie between two links are taken as ROADMs", name);
                }
            } else if (!typedInLine) {
                findings.warn("sites of no known Type between two links are taken as in-line amplifiers", name);
            }
        });
        if (roadms.size() < 2) {
            findings.throwIfAny();
            throw findings.fatal(0, "has fewer than two ROADMs; write ROADM in the Type column of the Nodes sheet");
        }
    }

    private Roadm restricted(Roadm roadm, Table.Entry site) {
        return site.has(BOOSTERS) || site.has(PREAMPLIFIERS)
                ? roadm.withRestrictions(types(site, BOOSTERS), types(site, PREAMPLIFIERS))
                : roadm;
    }

    private List<String> types(Table.Entry site, Column column) {
        return library.known(GnpyServiceSheet.list(site.text(column)), findings, cause -> site.error(column, cause));
    }

    private void readEquipment() {
        for (Table.Entry row : rows("Eqpt", ENDS, GnpyRows.EQUIPMENT_COLUMNS)) {
            neighbours(row).ifPresent(ends -> {
                boolean again = equipment.put(ends, row) != null;
                if (again
                        || (!roadms.containsKey(ends.get(0))
                                && hops(ends.get(0)).stream()
                                        .filter(hop -> !hop.to().equals(ends.get(1)))
                                        .anyMatch(hop -> equipment.containsKey(List.of(hop.from(), hop.to()))))) {
                    row.error(ENDS.get(0), "the amplifiers of " + ends.get(0) + " are given twice");
                }
            });
        }
    }

    private void readRoadms() {
        List<Column> optional = List.of(
                TARGET,
                ROADM_TYPE,
                Column.text("from degrees", ""),
                Column.text("from degree to degree impairment id", ""));
        for (Table.Entry row : rows("Roadms", ENDS, optional)) {
            neighbours(row).filter(ends -> roadms.containsKey(ends.get(0))).ifPresent(ends -> {
                if (row.has(ROADM_TYPE)) {
                    Roadm typed = library.roadm(row.text(ROADM_TYPE), cause -> row.error(ROADM_TYPE, cause));
                    roadms.put(ends.get(0), restricted(typed, Objects.requireNonNull(sites.get(ends.get(0)))));
                }
                Double targetDbm = GnpyRows.number(row, TARGET, -60, 30);
                if (targetDbm != null && equipment.containsKey(ends)) {
                    targetsDbm.put(ends, targetDbm);
                } else if (targetDbm != null) {
                    findings.warn(
                            "power targets of degrees that have no row in Eqpt are passed over, as in GNPy",
                            String.join(" to ", ends));
                }
            });
        }
    }

    private GnpyNetwork network() {
        GnpyNetwork network = new GnpyNetwork(library, findings);
        sites.forEach((name, site) -> {
            if (roadms.containsKey(name)) {
                double lat = site.number(LATITUDE, Double.NaN);
                network.site(site.line(), name, name, lat, site.number(LONGITUDE, Double.NaN), roadms.get(name));
            }
        });
        Set<String> passed = new HashSet<>(roadms.keySet());
        roadms.forEach((name, roadm) -> hops(name).forEach(first -> network.add(walk(roadm, first, passed))));
        sites.keySet().stream()
                .filter(name -> !passed.contains(name))
                .forEach(name -> findings.warn("sites that no ROADM leads to are left out", name));
        return network;
    }

    /** The elements get the names that GNPy gives them, for requests to ask for. */
    private GnpyNetwork.Way walk(Roadm start, Hop first, Set<String> passed) {
        List<Part> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> cables = new ArrayList<>();
        listed(first.from(), first.to(), EAST, names).ifPresent(parts::add);
        Hop hop = first;
        while (true) {
            String cable = GnpyRows.cable(hop.row(), hop.side());
            parts.add(cells.fibre(hop.row(), hop.side()));
            names.add("fiber (" + hop.from() + " → " + hop.to() + ")-" + cable);
            if (!cable.isEmpty()) {
                cables.add(cable);
            }
            if (roadms.containsKey(hop.to())) {
                break;
            }
            passed.add(hop.to());
            List<Hop> both = hops(hop.to());
            Hop onward = both.get(both.get(0).row().line() == hop.row().line() ? 1 : 0);
            parts.add(inLine(hop, onward, names));
            hop = onward;
        }
        listed(hop.to(), hop.from(), WEST, names).ifPresent(parts::add);
        double targetDbm = targetsDbm.getOrDefault(List.of(first.from(), first.to()), start.targetDbm());
        return new GnpyNetwork.Way(
                first.row().line(), first.from(), hop.to(), start.withTargetDbm(targetDbm), parts, names, cables);
    }

    private Part inLine(Hop arriving, Hop onward, List<String> names) {
        String site = arriving.to();
        boolean fused = Objects.requireNonNull(sites.get(site)).text(TYPE).equalsIgnoreCase("FUSED");
        names.add(site);
        Stream.of("east", "west").forEach(side -> names.add(side + (fused ? " fused spans in " : " edfa in ") + site));
        if (fused) {
            return new Part.Joint(Part.Joint.USUAL_DB);
        }
        return listed(site, onward.to(), EAST, names)
                .or(() -> listed(site, arriving.from(), WEST, names))
                .orElse(Part.Amplifier.OPEN);
    }

    /** What Eqpt puts at a site: east is toward the neighbour, and west from it. */
    private Optional<Part> listed(String site, String neighbour, int side, List<String> names) {
        Table.Entry row = equipment.get(List.of(site, neighbour));
        if (row != null) {
            names.add((side == EAST ? "east" : "west") + " edfa in " + site + " to " + neighbour);
        }
        return Optional.ofNullable(row).map(found -> cells.equipment(found, side));
    }

    private Optional<List<String>> neighbours(Table.Entry row) {
        return ends(row).filter(ends -> {
            boolean linked = hops(ends.get(0)).stream().anyMatch(hop -> hop.to().equals(ends.get(1)));
            if (!linked) {
                row.error(ENDS.get(1), "no row of Links joins " + String.join(" and ", ends));
            }
            return linked;
        });
    }

    private Optional<List<String>> ends(Table.Entry row) {
        List<String> ends =
                ENDS.stream().flatMap(column -> site(row, column).stream()).toList();
        return Optional.of(ends).filter(found -> found.size() == 2);
    }

    private Optional<String> site(Table.Entry row, Column column) {
        String name = row.text(column);
        Optional<String> found = sites.containsKey(name)
                ? Optional.of(name)
                : sites.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
        if (found.isEmpty()) {
            row.error(column, name.isEmpty() ? "is empty" : Text.unknown("node", name, sites.keySet()));
        }
        return found;
    }

    private List<Hop> hops(String site) {
        return leaving.getOrDefault(site, List.of());
    }

    /** None if the sheet or its header is absent. */
    private List<Table.Entry> rows(String name, List<Column> required, List<Column> optional) {
        List<Column> columns =
                Stream.concat(required.stream(), optional.stream()).toList();
        Optional<Table> table = header(sheets, name, required)
                .map(header -> Table.under(sheet(sheets, name).orElseThrow(), header, columns, options, findings));
        table.ifPresent(found -> found.refuseUnknownColumns(GnpyServiceSheet.NO_HEADER));
        return table.map(Table::entries).orElse(List.of());
    }

    private static Optional<Sheet.Row> header(List<Sheet> sheets, String name, List<Column> required) {
        return sheet(sheets, name).flatMap(sheet -> Table.header(sheet, required));
    }

    private static Optional<Sheet> sheet(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
