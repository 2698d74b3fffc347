package io.wattpath.formats.topology;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a plain table with a row for each link. Its nodes are the names that the rows use. */
public final class LinkTable {
    private static final Column KM =
            Column.of("length", Quantity.LENGTH, "distance dist linklength fibrelength fiberlength len");
    private static final Column ID = Column.text("id", "linkid link");
    private static final Column ONE_WAY = Column.text("oneWay", "unidirectional directed");
    private static final Column DOWN = Column.text("down", "outofservice");
    private static final Column ALWAYS_ON = Column.text("alwaysOn", "");
    private static final Column LOSS =
            Column.of("lossDbPerKm", Quantity.NUMBER, "lossdbkm attenuationdbkm attenuationdbperkm dbkm dbperkm");
    private static final Column RISK_GROUPS = Column.text("riskGroups", "riskgroup srlg srlgs srg");
    private static final Column FROM_LAT = coordinate("fromLat", "source src a", "lat latitude");
    private static final Column FROM_LON = coordinate("fromLon", "source src a", "lon lng longitude");
    private static final Column TO_LAT = coordinate("toLat", "target destination dst z b", "lat latitude");
    private static final Column TO_LON = coordinate("toLon", "target destination dst z b", "lon lng longitude");
    private static final List<Column> COLUMNS = List.of(
            Column.FROM,
            Column.TO,
            KM,
            ID,
            ONE_WAY,
            DOWN,
            ALWAYS_ON,
            LOSS,
            RISK_GROUPS,
            FROM_LAT,
            FROM_LON,
            TO_LAT,
            TO_LON);

    private LinkTable() {}

    /** The sheet that lists links: the first with lengths, or else the first with two ends. */
    public static Optional<Sheet> sheet(List<Sheet> sheets) {
        return Stream.of(List.of(Column.FROM, Column.TO, KM), List.of(Column.FROM, Column.TO))
                .flatMap(required -> sheets.stream()
                        .filter(sheet -> Table.header(sheet, required).isPresent()))
                .findFirst()
                .or(() -> sheets.stream().filter(LinkTable::isBare).findFirst());
    }

    public static Draft read(Sheet sheet, ImportOptions options, Findings findings) {
        Table table = Table.header(sheet, List.of(Column.FROM, Column.TO))
                .filter(header -> !isBare(sheet))
                .map(header -> Table.under(sheet, header, COLUMNS, options, findings))
                .orElseGet(() -> Table.bare(sheet, List.of(Column.FROM, Column.TO, KM), options, findings));
        if (!table.has(KM) && !table.has(FROM_LAT) && options.defaultKm() == null) {
            throw findings.fatal(
                    table.header().line(),
                    "has no \"km\" column among " + Findings.some(table.header().filled())
                            + "; add one or give --default-km. If this is traffic, give it with --traffic, beside a network");
        }
        Draft draft = new Draft(findings);
        List<Table.Entry> rows = table.entries();
        Map<String, String> spellings = commonestSpellings(rows, findings);
        for (Table.Entry row : rows) {
            Optional<String> from = end(row, List.of(Column.FROM, FROM_LAT, FROM_LON), spellings, draft);
            Optional<String> to = end(row, List.of(Column.TO, TO_LAT, TO_LON), spellings, draft);
            Double km = table.has(FROM_LAT) || options.defaultKm() != null
                    ? row.optionalNumber(KM)
                    : Double.valueOf(row.number(KM));
            if (from.isPresent() && to.isPresent()) {
                draft.edge(row.line(), from.get(), to.get()).ifPresent(edge -> describe(edge, km, row));
            }
        }
        if (!table.has(ONE_WAY) && !table.has(ID)) {
            draft.takeAsDirectionsIfListedTwice();
        }
        return draft;
    }

    private static void describe(Edge edge, @Nullable Double km, Table.Entry row) {
        edge.km = km;
        edge.id = row.text(ID);
        edge.oneWay = row.flag(ONE_WAY);
        edge.down = row.flag(DOWN);
        edge.alwaysOn = row.flag(ALWAYS_ON);
        double loss = row.number(LOSS, Double.NaN);
        edge.lossDbPerKm = Double.isNaN(loss) ? null : loss;
        Stream.of(row.text(RISK_GROUPS).split("[|;,]"))
                .map(String::strip)
                .filter(group -> !group.isEmpty())
                .forEach(edge.riskGroups::add);
    }

    /** The node at one end, from the columns of its name, latitude and longitude. */
    private static Optional<String> end(
            Table.Entry row, List<Column> columns, Map<String, String> spellings, Draft draft) {
        if (!row.has(columns.get(0))) {
            row.error(columns.get(0), "is empty");
            return Optional.empty();
        }
        String name = Objects.requireNonNull(spellings.get(NodeNames.fold(row.text(columns.get(0)))));
        if (!draft.hasNode(name)) {
            draft.node(
                    row.line(),
                    name,
                    name,
                    row.number(columns.get(1), Double.NaN),
                    row.number(columns.get(2), Double.NaN));
        }
        return Optional.of(name);
    }

    private static Map<String, String> commonestSpellings(List<Table.Entry> rows, Findings findings) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        rows.forEach(row ->
                Stream.of(Column.FROM, Column.TO).forEach(column -> counts.merge(row.text(column), 1, Integer::sum)));
        Map<String, String> commonest = new HashMap<>();
        counts.forEach((spelling, count) -> commonest.merge(NodeNames.fold(spelling), spelling, (earlier, later) -> {
            findings.warn("names that differ only in letter case are one node", earlier);
            return count > counts.getOrDefault(earlier, 0) ? later : earlier;
        }));
        List<String> repeated = commonest.values().stream()
                .filter(name -> counts.getOrDefault(name, 0) > 1)
                .limit(Limits.NODES)
                .toList();
        commonest.values().stream()
                .limit(Limits.NODES)
                .filter(name -> counts.getOrDefault(name, 0) == 1 && name.matches("\\D{5,40}"))
                .sorted()
                .forEach(name -> Text.nearest(name, repeated)
                        .ifPresent(near ->
                                findings.warn("names used only once may be misspelt", name + " (" + near + "?)")));
        return commonest;
    }

    private static boolean isBare(Sheet sheet) {
        return !sheet.rows().isEmpty()
                && sheet.top().stream().allMatch(row -> row.size() == 3)
                && Numbers.looksNumeric(sheet.rows().get(0).text(2));
    }

    private static Column coordinate(String name, String ends, String axes) {
        String own = name.substring(0, name.length() - 3);
        return Column.of(
                name,
                Quantity.NUMBER,
                Stream.of((own + " " + ends).split(" "))
                        .flatMap(end -> Stream.of(axes.split(" ")).flatMap(axis -> Stream.of(end + axis, axis + end)))
                        .collect(Collectors.joining(" ")));
    }
}
