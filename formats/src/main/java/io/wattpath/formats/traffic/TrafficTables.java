package io.wattpath.formats.traffic;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Optional;

/** Finds the traffic in a table or a workbook, whichever shape it has. */
public final class TrafficTables {
    private final NodeNames nodes;
    private final ImportOptions options;
    private final Findings findings;

    public TrafficTables(Scenario network, ImportOptions options, Findings findings) {
        this.nodes = new NodeNames(network);
        this.options = options;
        this.findings = findings;
    }

    /** Reads the first sheet that holds traffic; of a time series, the busiest step. */
    public DemandList demands(List<Sheet> sheets) {
        DemandList demands = new DemandList(findings);
        for (Sheet sheet : sheets) {
            if (readHeaded(sheet, demands) || readBare(sheet, demands)) {
                noteOthers(sheets, sheet);
                return demands;
            }
        }
        throw unrecognised(sheets, PairTable.REQUIRED, "a header such as from,to,gbps, or a matrix of node names");
    }

    public TimeSeries series(List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            Optional<TimeSeries> series = series(sheet).or(() -> bareSeries(sheet));
            if (series.isPresent()) {
                noteOthers(sheets, sheet);
                return series.get();
            }
        }
        throw unrecognised(
                sheets,
                List.of(TimeSeries.TIME, Column.FROM, Column.TO, PairTable.RATE),
                "a header such as time,from,to,gbps");
    }

    /** Reads a sheet whose header shows it to be traffic, and says whether it was. */
    public boolean readHeaded(Sheet sheet, DemandList demands) {
        Optional<TimeSeries> series = series(sheet);
        if (series.isPresent()) {
            series.get().addBusiestTo(demands);
            return true;
        }
        Optional<Sheet.Row> header = Table.header(sheet, PairTable.REQUIRED);
        if (header.isPresent()) {
            PairTable.checkSpelling(header.get(), findings);
            PairTable.read(Table.under(sheet, header.get(), PairTable.COLUMNS, options, findings), nodes, demands);
            return true;
        }
        MatrixTable matrix = new MatrixTable(sheet, nodes, options, findings);
        Optional<Sheet.Row> names = matrix.header();
        names.ifPresent(row -> matrix.read(row, demands));
        return names.isPresent();
    }

    private boolean readBare(Sheet sheet, DemandList demands) {
        MatrixTable matrix = new MatrixTable(sheet, nodes, options, findings);
        if (matrix.isBare()) {
            matrix.readBare(demands);
            return true;
        }
        if (startsWithPair(sheet, 0)) {
            PairTable.read(Table.bare(sheet, PairTable.REQUIRED, options, findings), nodes, demands);
            return true;
        }
        Optional<TimeSeries> series = bareSeries(sheet);
        series.ifPresent(found -> found.addBusiestTo(demands));
        return series.isPresent();
    }

    private Optional<TimeSeries> series(Sheet sheet) {
        TimeSeries series = new TimeSeries(nodes, options, findings);
        for (Column time : List.of(TimeSeries.TIME, TimeSeries.DATE)) {
            Optional<Sheet.Row> header = Table.header(sheet, List.of(time, Column.FROM, Column.TO, PairTable.RATE));
            if (header.isPresent()) {
                return Optional.of(
                        series.readLong(Table.under(sheet, header.get(), TimeSeries.COLUMNS, options, findings)));
            }
            header = Table.header(sheet, List.of(time)).filter(series::namesPairs);
            if (header.isPresent()) {
                return Optional.of(series.readWide(sheet, header.get()));
            }
        }
        return Optional.empty();
    }

    private Optional<TimeSeries> bareSeries(Sheet sheet) {
        List<Column> columns = List.of(TimeSeries.TIME, Column.FROM, Column.TO, PairTable.RATE);
        return startsWithPair(sheet, 1)
                ? Optional.of(new TimeSeries(nodes, options, findings)
                        .readLong(Table.bare(sheet, columns, options, findings)))
                : Optional.empty();
    }

    /** Whether the first row ends with two nodes and a number, from the given column on. */
    private boolean startsWithPair(Sheet sheet, int column) {
        return sheet.rows().stream()
                .limit(1)
                .anyMatch(row -> row.size() == column + 3
                        && (nodes.find(row.text(column)).isPresent()
                                || nodes.find(row.text(column + 1)).isPresent())
                        && Numbers.looksNumeric(row.text(column + 2)));
    }

    private void noteOthers(List<Sheet> sheets, Sheet used) {
        sheets.stream()
                .filter(sheet ->
                        !sheet.name().equals(used.name()) && !sheet.rows().isEmpty())
                .forEach(sheet -> findings.unused("sheet " + sheet.name()));
    }

    /** Names what the likeliest header lacks. */
    private InvalidInputException unrecognised(List<Sheet> sheets, List<Column> required, String wanted) {
        for (Sheet sheet : sheets) {
            for (Column missing : required) {
                Optional<Sheet.Row> header = Table.header(
                        sheet,
                        required.stream()
                                .filter(column -> !column.equals(missing))
                                .toList());
                if (header.isPresent()) {
                    return findings.fatal(
                            header.get().line(),
                            "has no \"" + missing.name() + "\" column among "
                                    + Findings.some(header.get().filled()) + "; it needs " + wanted);
                }
            }
        }
        return findings.fatal(
                0,
                "holds no traffic between this network's nodes (" + Findings.some(nodes.ids()) + "); it needs "
                        + wanted);
    }
}
