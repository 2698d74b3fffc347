package io.wattpath.formats.traffic;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Matrix;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Sheets;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the traffic in a table or a workbook, whichever shape it has. */
public final class TrafficTables {
    private static final List<Column> BARE_SERIES = List.of(TimeSeries.TIME, Column.FROM, Column.TO, RowRates.RATE);
    private static final Predicate<Sheet> NAMED_FOR_NETWORK =
            Sheets.named("links?|fib(re|er)s?|spans|topology|distances?|lengths?|km|latency|delays?|costs?|prices?");

    private final Scenario network;
    private final NodeNames nodes;
    private final ImportOptions options;
    private final Findings findings;

    public TrafficTables(Scenario network, ImportOptions options, Findings findings) {
        this.network = network;
        this.nodes = new NodeNames(network);
        this.options = options;
        this.findings = findings;
    }

    /** Reads the sheet that holds traffic; of a time series, the busiest step. */
    public DemandList demands(List<Sheet> sheets) {
        DemandList demands = new DemandList(findings);
        if (readNamed(sheets, demands)) {
            return demands;
        }
        Sheet sheet = choose(sheets, each -> isHeaded(each) || isBare(each))
                .orElseThrow(() -> unrecognised(
                        sheets, PairTable.REQUIRED, "a header such as from,to,gbps, or a matrix of node names"));
        read(sheet, demands);
        noteOthers(sheets, sheet);
        return demands;
    }

    public TimeSeries series(List<Sheet> sheets) {
        Sheet sheet = choose(sheets, each -> seriesHeader(each).isPresent() || startsWithPair(each, 1))
                .orElseThrow(() -> unrecognised(sheets, BARE_SERIES, "a header such as time,from,to,gbps"));
        noteOthers(sheets, sheet);
        TimeSeries series = series(sheet);
        findings.understood(series.account());
        return series;
    }

    /** Reads the traffic among the sheets that a network's workbook has left over, if any holds some. */
    public void readAmong(List<Sheet> sheets, DemandList demands) {
        if (readNamed(sheets, demands)) {
            return;
        }
        Optional<Sheet> sheet = choose(
                sheets.stream().filter(each -> Sheets.isOffered(each, options)).toList(),
                each -> isHeaded(each) && !NAMED_FOR_NETWORK.test(each));
        sheet.ifPresent(found -> read(found, demands));
        Sheets.noteUnused(
                sheets.stream()
                        .filter(each -> !sheet.map(Sheet::name).equals(Optional.of(each.name())))
                        .toList(),
                findings);
    }

    /** Adds up the sheets of traffic that the user names, if there are several. */
    private boolean readNamed(List<Sheet> sheets, DemandList demands) {
        List<Sheet> named = sheets.stream()
                .filter(sheet -> Sheets.isNamed(sheet, options))
                .filter(sheet -> isHeaded(sheet) && !NAMED_FOR_NETWORK.test(sheet) && !hasLengths(sheet))
                .toList();
        if (named.size() < 2) {
            return false;
        }
        List<String> accounts = new ArrayList<>();
        for (Sheet sheet : named) {
            Sheets.noteChosen(sheet, options, findings);
            accounts.add(readShape(sheet, demands));
        }
        findings.understood(String.join("; ", accounts) + ": " + demands.account());
        Sheets.noteUnused(
                sheets.stream().filter(sheet -> !named.contains(sheet)).toList(), findings);
        return true;
    }

    private Optional<Sheet> choose(List<Sheet> sheets, Predicate<Sheet> holds) {
        return Sheets.choose(
                sheets,
                "traffic",
                holds,
                List.of(NAMED_FOR_NETWORK.negate(), sheet -> !hasLengths(sheet)),
                options,
                findings);
    }

    private boolean hasLengths(Sheet sheet) {
        return matrix(sheet).stream()
                        .flatMap(matrix -> Stream.of(matrix.corner()))
                        .anyMatch(corner ->
                                new Header(corner).factor(Quantity.LENGTH).isPresent())
                || PairTable.header(sheet, List.of(Column.of("length", Quantity.LENGTH, "distance")), options)
                        .isPresent();
    }

    private boolean isHeaded(Sheet sheet) {
        return PairTable.header(sheet, List.of(), options).isPresent()
                || seriesHeader(sheet).isPresent()
                || matrix(sheet).isPresent();
    }

    private boolean isBare(Sheet sheet) {
        return Matrix.bare(sheet, nodes.ids()).isPresent() || startsWithPair(sheet, 0) || startsWithPair(sheet, 1);
    }

    private void read(Sheet sheet, DemandList demands) {
        String account = readShape(sheet, demands);
        findings.understood(account + ": " + demands.account());
    }

    private String readShape(Sheet sheet, DemandList demands) {
        Optional<Sheet.Row> header = PairTable.header(sheet, List.of(), options).filter(row -> !isPair(row));
        if (seriesHeader(sheet).isEmpty()) {
            if (header.isPresent()) {
                return readPairs(
                        Table.under(sheet, header.get(), PairTable.columns(header.get()), options, findings), demands);
            }
            Optional<Matrix> matrix = matrix(sheet).or(() -> bareMatrix(sheet));
            if (matrix.isPresent()) {
                return new MatrixTable(matrix.get(), options, findings).addTo(demands, nodes);
            } else if (startsWithPair(sheet, 0)) {
                return readPairs(Table.bare(sheet, PairTable.REQUIRED, options, findings), demands);
            }
        }
        TimeSeries series = series(sheet);
        series.addBusiestTo(demands);
        return series.account();
    }

    /** Where sites are called A and B, a first row of traffic can look like a header. */
    private boolean isPair(Sheet.Row row) {
        return row.size() == 3
                && nodes.find(row.text(0)).isPresent()
                && nodes.find(row.text(1)).isPresent()
                && Numbers.isFigure(row.text(2));
    }

    private String readPairs(Table table, DemandList demands) {
        new PairTable(table, network, options, findings).addTo(demands);
        return table.account();
    }

    private Optional<Matrix> matrix(Sheet sheet) {
        return Matrix.find(sheet, name -> nodes.find(name).isPresent()).or(() -> Matrix.namedAbove(sheet));
    }

    private Optional<Matrix> bareMatrix(Sheet sheet) {
        Optional<Matrix> matrix = Matrix.bare(sheet, nodes.ids());
        if (matrix.isPresent()) {
            findings.warn("the matrix names no nodes, so rows and columns are taken in the network's order");
        }
        return matrix;
    }

    private Optional<Sheet.Row> seriesHeader(Sheet sheet) {
        TimeSeries series = new TimeSeries(network, options, findings);
        return Stream.of(TimeSeries.TIME, TimeSeries.DATE)
                .flatMap(time -> PairTable.header(sheet, List.of(time), options)
                        .or(() -> Table.header(sheet, List.of(time), options).filter(series::namesPairs))
                        .stream())
                .findFirst();
    }

    private TimeSeries series(Sheet sheet) {
        TimeSeries series = new TimeSeries(network, options, findings);
        Optional<Sheet.Row> header = seriesHeader(sheet);
        if (header.isEmpty()) {
            return series.readLong(Table.bare(sheet, BARE_SERIES, options, findings));
        } else if (PairTable.header(sheet, List.of(), options).isEmpty()) {
            return series.readWide(sheet, header.get());
        }
        List<Column> columns = Stream.concat(
                        Stream.of(TimeSeries.TIME, TimeSeries.DATE), PairTable.columns(header.get()).stream())
                .toList();
        return series.readLong(Table.under(sheet, header.get(), columns, options, findings));
    }

    /** Whether the first row ends with two nodes and a number, from the given column on. */
    private boolean startsWithPair(Sheet sheet, int column) {
        return sheet.rows().stream()
                .limit(1)
                .anyMatch(row -> row.size() == column + 3
                        && (nodes.find(row.text(column)).isPresent()
                                || nodes.find(row.text(column + 1)).isPresent())
                        && (Numbers.looksNumeric(row.text(column + 2)) || Numbers.isFigure(row.text(column + 2))));
    }

    private void noteOthers(List<Sheet> sheets, Sheet used) {
        Sheets.noteUnused(
                sheets.stream()
                        .filter(sheet -> !sheet.name().equals(used.name()))
                        .toList(),
                findings);
    }

    /** Names what the likeliest header lacks. */
    private InvalidInputException unrecognised(List<Sheet> sheets, List<Column> required, String wanted) {
        Sheets.refuseUnsaved(sheets, findings);
        for (Sheet sheet : sheets) {
            for (Column missing : required) {
                Optional<Sheet.Row> header = Table.header(
                        sheet,
                        required.stream()
                                .filter(column -> !column.equals(missing))
                                .toList(),
                        options);
                if (header.isPresent()) {
                    return findings.fatal(
                            header.get().line(),
                            "has no \"" + missing.name() + "\" column among "
                                    + Findings.many(header.get().filled()) + "; say which it is with --column "
                                    + missing.name() + "=HEADER");
                }
            }
        }
        return findings.fatal(
                0,
                "holds no traffic between this network's nodes (" + Findings.some(nodes.ids()) + "); it needs " + wanted
                        + ". Name other headers with --column from=HEADER, to=HEADER and rate=HEADER");
    }
}
