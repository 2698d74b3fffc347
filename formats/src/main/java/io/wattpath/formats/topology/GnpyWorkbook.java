package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads GNPy's Excel topology, in which the rows of Links lead through in-line amplifier and fused sites. */
public final class GnpyWorkbook {
    private static final double DEFAULT_KM = 80;

    private static final Column CITY = Column.text("City", "");
    private static final Column TYPE = Column.text("Type", "");
    private static final Column LATITUDE = Column.of("Latitude", Quantity.NUMBER, "");
    private static final Column LONGITUDE = Column.of("Longitude", Quantity.NUMBER, "");
    private static final Column DISTANCE = Column.of("Distance", Quantity.LENGTH, "");
    private static final Column ATTENUATION = Column.of("lineic att", Quantity.NUMBER, "");
    private static final Column CONNECTOR_IN = Column.of("Con_in", Quantity.NUMBER, "");
    private static final Column CONNECTOR_OUT = Column.of("Con_out", Quantity.NUMBER, "");
    private static final Column AMPLIFIER = Column.text("amp type", "");

    /** Columns come twice: first for the way from A to Z, then for the way back. */
    private static final int EAST = 1;

    private static final int WEST = 2;

    /** One direction of a row of Links. */
    private record Hop(Table.Entry row, String from, String to, int side) {}

    private final List<Sheet> sheets;
    private final ImportOptions options;
    private final Findings findings;
    private final Map<String, Table.Entry> sites = new LinkedHashMap<>();
    private final Map<String, List<Hop>> leaving = new HashMap<>();
    private final Set<String> roadms = new LinkedHashSet<>();

    /** Each site and neighbour toward which the Eqpt sheet puts a joint in place of an amplifier. */
    private final Set<List<String>> unamplified = new HashSet<>();

    private GnpyWorkbook(List<Sheet> sheets, ImportOptions options, Findings findings) {
        this.sheets = sheets;
        this.options = options;
        this.findings = findings;
    }

    public static boolean recognises(List<Sheet> sheets) {
        return sheet(sheets, "Links").isPresent()
                && sheet(sheets, "Nodes")
                        .flatMap(nodes -> Table.header(nodes, List.of(CITY)))
                        .isPresent();
    }

    public static Draft read(List<Sheet> sheets, ImportOptions options, Findings findings) {
        GnpyWorkbook reader = new GnpyWorkbook(sheets, options, findings);
        reader.readSites();
        reader.readHops();
        reader.findRoadms();
        reader.readEquipment();
        return reader.draft();
    }

    /** The sheets that are left for traffic. */
    public static List<Sheet> others(List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> Stream.of("Nodes", "Links", "Eqpt").noneMatch(sheet.name()::equalsIgnoreCase))
                .toList();
    }

    private void readSites() {
        for (Table.Entry site : rows("Nodes", List.of(CITY), List.of(TYPE, LATITUDE, LONGITUDE))) {
            if (!site.has(CITY) || sites.put(site.text(CITY), site) != null) {
                site.error(CITY, site.has(CITY) ? "\"" + site.text(CITY) + "\" is listed twice" : "is empty");
            }
        }
    }

    private void readHops() {
        for (Table.Entry row : rows(
                "Links",
                List.of(Column.FROM, Column.TO),
                bothSides(DISTANCE, ATTENUATION, CONNECTOR_IN, CONNECTOR_OUT))) {
            Optional<String> a = site(row, Column.FROM);
            Optional<String> z = site(row, Column.TO);
            if (a.isPresent() && a.equals(z)) {
                findings.warn("links from a node to itself are left out", a.get());
            } else if (a.isPresent() && z.isPresent()) {
                leaving.computeIfAbsent(a.get(), site -> new ArrayList<>()).add(new Hop(row, a.get(), z.get(), EAST));
                leaving.computeIfAbsent(z.get(), site -> new ArrayList<>()).add(new Hop(row, z.get(), a.get(), WEST));
            }
        }
    }

    /** As in GNPy, a site between exactly two links is in line unless it is typed ROADM, and any other is a ROADM. */
    private void findRoadms() {
        sites.forEach((name, site) -> {
            String type = site.text(TYPE).toUpperCase(Locale.ROOT);
            boolean typedInLine = type.equals("ILA") || type.equals("FUSED");
            if (type.equals("ROADM") || hops(name).size() != 2) {
                roadms.add(name);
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

    private void readEquipment() {
        if (sheet(sheets, "Eqpt")
                .flatMap(sheet -> Table.header(sheet, List.of(Column.FROM, Column.TO)))
                .isEmpty()) {
            return;
        }
        for (Table.Entry row : rows("Eqpt", List.of(Column.FROM, Column.TO), bothSides(AMPLIFIER))) {
            Optional<String> a = site(row, Column.FROM);
            Optional<String> z = site(row, Column.TO);
            for (Hop hop : hops(a.orElse(""))) {
                int side = Optional.of(hop.to()).equals(z) ? EAST : WEST;
                if (row.text(AMPLIFIER.occurrence(side)).equalsIgnoreCase("fused")) {
                    unamplified.add(List.of(hop.from(), hop.to()));
                }
            }
            findings.unused("amplifier types");
        }
    }

    private Draft draft() {
        Draft draft = new Draft(findings);
        sites.forEach((name, site) -> {
            if (roadms.contains(name)) {
                draft.node(
                        site.line(), name, name, site.number(LATITUDE, Double.NaN), site.number(LONGITUDE, Double.NaN));
            }
        });
        Set<String> passed = new HashSet<>(roadms);
        roadms.forEach(roadm -> hops(roadm).forEach(first -> walk(first, draft, passed)));
        sites.keySet().stream()
                .filter(name -> !passed.contains(name))
                .forEach(name -> findings.warn("sites that no ROADM leads to are left out", name));
        return draft;
    }

    private void walk(Hop first, Draft draft, Set<String> passed) {
        FibreLine line = new FibreLine();
        Hop hop = first;
        addFibre(hop, line);
        while (!roadms.contains(hop.to())) {
            String site = hop.to();
            passed.add(site);
            List<Hop> both = hops(site);
            hop = both.get(both.get(0).row().line() == hop.row().line() ? 1 : 0);
            if (Objects.requireNonNull(sites.get(site)).text(TYPE).equalsIgnoreCase("FUSED")) {
                line.joint(FibreLine.JOINT_DB);
            } else if (unamplified.contains(List.of(site, hop.to()))) {
                line.joint(0);
            } else {
                line.amplifier();
            }
            addFibre(hop, line);
        }
        draft.edge(first.row().line(), first.from(), hop.to()).ifPresent(edge -> line.describe(edge, findings));
    }

    private void addFibre(Hop hop, FibreLine line) {
        if (!hop.row().has(DISTANCE.occurrence(EAST))) {
            findings.warn(
                    "rows with no distance are given " + Text.number(DEFAULT_KM) + " km, as in GNPy; see lines",
                    String.valueOf(hop.row().line()));
        }
        if (!hop.row().has(ATTENUATION.occurrence(EAST))) {
            findings.warn("rows with no attenuation are given " + FibreLine.FIBRE_DB_PER_KM + " dB/km, as in GNPy");
        }
        line.fibre(
                value(hop, DISTANCE, DEFAULT_KM),
                value(hop, ATTENUATION, FibreLine.FIBRE_DB_PER_KM),
                value(hop, CONNECTOR_IN, 0) + value(hop, CONNECTOR_OUT, 0),
                0);
    }

    /** The way back is like the way out wherever its cell is empty. */
    private static double value(Hop hop, Column column, double otherwise) {
        Column own = column.occurrence(hop.row().has(column.occurrence(hop.side())) ? hop.side() : EAST);
        double value = hop.row().number(own, otherwise);
        if (value < 0) {
            hop.row().error(own, "must not be negative, got " + Text.number(value));
        }
        return value;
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

    private List<Table.Entry> rows(String name, List<Column> required, List<Column> optional) {
        Sheet sheet = sheet(sheets, name).orElseThrow();
        Sheet.Row header = Table.header(sheet, required)
                .orElseThrow(() -> findings.fatal(0, "sheet " + name + " has no header with Node A and Node Z"));
        return Table.under(
                        sheet,
                        header,
                        Stream.concat(required.stream(), optional.stream()).toList(),
                        options,
                        findings)
                .entries();
    }

    private static List<Column> bothSides(Column... columns) {
        return Stream.of(columns)
                .flatMap(column -> Stream.of(column.occurrence(EAST), column.occurrence(WEST)))
                .toList();
    }

    private static Optional<Sheet> sheet(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
