package io.wattpath.formats.traffic;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.input.UniqueNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.RowStatus;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.formats.table.Way;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A list of pairs with their rates, and perhaps their ids and rules. */
final class PairTable {
    static final List<Column> REQUIRED = List.of(Column.FROM, Column.TO, RowRates.RATE);

    private static final Column ID = Column.text("id", "demandid serviceid requestid routeid");

    /** Stands for the id where rows refer to each other. Elsewhere names may repeat. */
    private static final Column NAME = Column.text("name", "")
            .like("^(demand|service|circuit|request) (name|id|no|ref)$|^(circuit|ref|reference)$");

    /** What describes a demand's present route or its ports, which a plan decides anew. */
    static final Pattern HARMLESS = Header.words(
            "km|length|distance|hops|capacity|speed|(port|line|interface) (rate|bandwidth)|class|cos|qos|dscp|system");

    /**
     * Traffic one way.
     *
     * @param id empty for the default
     */
    record Flow(Table.Entry row, String id, String from, String to, double gbps, UnaryOperator<Demand> rules) {}

    private static final List<UnaryOperator<Demand>> NO_RULES =
            List.of(UnaryOperator.identity(), UnaryOperator.identity());

    private record Row(Table.Entry entry, String name, String from, String to, RowRates.Rates rates) {}

    private final Table table;
    private final NodeNames nodes;
    private final RowRules rules;
    private final ImportOptions options;
    private final Findings findings;

    PairTable(Table table, Scenario network, ImportOptions options, Findings findings) {
        this.table = table;
        this.nodes = new NodeNames(network);
        this.rules = new RowRules(network, nodes);
        this.options = options;
        this.findings = findings;
    }

    /** The header of a list of pairs that also names {@code more}. A column of {@code 100GE} needs no name. */
    static Optional<Sheet.Row> header(Sheet sheet, List<Column> more, ImportOptions options) {
        List<Column> ends =
                Stream.concat(Stream.of(Column.FROM, Column.TO), more.stream()).toList();
        return Stream.of(RowRates.RATE, RowRates.TOTAL)
                .flatMap(rate ->
                        Table.header(
                                sheet,
                                Stream.concat(ends.stream(), Stream.of(rate)).toList(),
                                options)
                                .stream())
                .findFirst()
                .or(() -> Table.header(sheet, ends, options)
                        .filter(header -> sheet.top().stream()
                                .filter(row -> row.line() > header.line())
                                .limit(1)
                                .flatMap(row -> row.filled().stream())
                                .anyMatch(RowRates.RATE.clues().values())));
    }

    static List<Column> columns(Sheet.Row header) {
        return Stream.of(
                        List.of(Column.FROM, Column.TO, ID, NAME),
                        RowRates.columns(header),
                        RowRules.COLUMNS,
                        RowStatus.COLUMNS)
                .flatMap(List::stream)
                .toList();
    }

    void addTo(DemandList demands) {
        flows(false)
                .forEach(flow ->
                        demands.add(flow.row().line(), flow.id(), flow.from(), flow.to(), flow.gbps(), flow.rules()));
    }

    /** The traffic of the rows that count. In a time series, {@code overTime}, a pair comes again and again. */
    List<Flow> flows(boolean overTime) {
        RowRules.checkSpelling(table.header(), options, findings);
        table.refuseUnknownColumns(HARMLESS);
        table.refuseOthers(rules::holdsRoutes);
        List<Row> rows = rows(overTime);
        boolean needIds = !overTime && RowRules.referToRows(table);
        UniqueNames defaults = new UniqueNames();
        List<List<String>> ids = new ArrayList<>();
        Map<String, List<String>> idsByName = new HashMap<>();
        for (Row row : rows) {
            List<String> own = ids(row, needIds, defaults);
            ids.add(own);
            idsByName.put(NodeNames.fold(own.get(0)), own);
        }
        boolean hasRules = RowRules.COLUMNS.stream().anyMatch(table::has);
        List<Flow> flows = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<String> own = ids.get(i);
            List<UnaryOperator<Demand>> eachWay = hasRules ? rules.of(row.entry(), own, idsByName) : NO_RULES;
            row.rates()
                    .out()
                    .ifPresent(gbps ->
                            flows.add(new Flow(row.entry(), own.get(0), row.from(), row.to(), gbps, eachWay.get(0))));
            row.rates()
                    .back()
                    .ifPresent(gbps -> flows.add(new Flow(
                            row.entry(), own.get(own.size() - 1), row.to(), row.from(), gbps, eachWay.get(1))));
        }
        return flows;
    }

    private List<Row> rows(boolean overTime) {
        Map<Table.Entry, RowStatus> counted = new LinkedHashMap<>(RowStatus.of(table, findings));
        counted.forEach((entry, status) -> {
            if (status != RowStatus.LIVE) {
                findings.warn(
                        status == RowStatus.DOWN
                                ? "inactive rows are left out, on lines"
                                : "planned traffic is carried too (--where keeps some rows), on lines",
                        String.valueOf(entry.line()));
            }
        });
        counted.values().removeIf(RowStatus.DOWN::equals);
        if (!overTime) {
            RowStatus.refuseSeveralPeriods(table, counted.keySet(), findings);
        }
        RowRates rates = new RowRates(table, options);
        List<Row> rows = new ArrayList<>();
        for (Table.Entry entry : counted.keySet()) {
            Optional<String> from = nodes.find(entry.end(Column.FROM), cause -> entry.error(Column.FROM, cause));
            Optional<String> to = nodes.find(entry.end(Column.TO), cause -> entry.error(Column.TO, cause));
            RowRates.Rates own = rates.of(entry);
            String name = entry.text(table.has(ID) || !RowRules.referToRows(table) ? ID : NAME);
            if (from.isPresent() && to.isPresent()) {
                rows.add(new Row(entry, name, from.get(), to.get(), own));
            }
        }
        if (!overTime && options.last(Hint.TRAFFIC_DIRECTION).isEmpty()) {
            refuseCountingTwice(rows);
        }
        boolean titledBoth = rates.leavesWayOpen()
                && Stream.concat(table.remarks(), Stream.of(table.label(RowRates.RATE)))
                        .anyMatch(Way::saysBoth);
        return titledBoth ? bothWaysIfListedOnce(rows) : rows;
    }

    private List<Row> bothWaysIfListedOnce(List<Row> rows) {
        Set<List<String>> pairs =
                rows.stream().map(row -> List.of(row.from(), row.to())).collect(Collectors.toSet());
        if (rows.stream().anyMatch(row -> pairs.contains(List.of(row.to(), row.from())))) {
            return rows;
        }
        findings.warn("each rate flows both ways, as the heading says; --traffic-direction one-way stops that");
        return rows.stream()
                .map(row -> new Row(
                        row.entry(),
                        row.name(),
                        row.from(),
                        row.to(),
                        new RowRates.Rates(row.rates().out(), row.rates().out(), true)))
                .toList();
    }

    /** Two rows that mirror each other and both flow both ways may be two circuits, or one that is listed twice. */
    private void refuseCountingTwice(List<Row> rows) {
        Set<List<Object>> seen = new HashSet<>();
        for (Row row : rows) {
            if (row.rates().mirrored() && row.name().isEmpty() && !row.entry().has(NAME)) {
                if (seen.contains(List.of(row.to(), row.from(), row.rates()))) {
                    findings.error(
                            row.entry().line(),
                            "",
                            row.from() + " and " + row.to() + " have a bidirectional row in each direction; give "
                                    + "--traffic-direction one-way if that is the same traffic, or both-ways if it is more");
                    return;
                }
                seen.add(List.of(row.from(), row.to(), row.rates()));
            }
        }
    }

    /** The id of a row's demand, and then that of its way back if it has both. Empty stands for the default. */
    private static List<String> ids(Row row, boolean needed, UniqueNames defaults) {
        List<String> ids = new ArrayList<>();
        for (boolean back : List.of(false, true)) {
            if ((back ? row.rates().back() : row.rates().out()).isPresent()) {
                String plain = back ? Demand.defaultId(row.to(), row.from()) : Demand.defaultId(row.from(), row.to());
                ids.add(
                        !row.name().isEmpty()
                                ? row.name() + (ids.isEmpty() ? "" : " back")
                                : needed ? defaults.take(plain) : "");
            }
        }
        return ids;
    }
}
