package io.wattpath.formats.traffic;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the Service sheet of a GNPy workbook. */
public final class GnpyServiceSheet {
    /** GNPy reads a fixed range of each sheet, and people keep their sums beside it. */
    public static final Pattern NO_HEADER = Pattern.compile("^$");

    private static final Column ID = Column.text("route id", "");
    private static final Column SOURCE = Column.text("Source", "");
    private static final Column DESTINATION = Column.text("Destination", "");
    private static final Column TRANSCEIVER = Column.text("TRX type", "");
    private static final Column APART = Column.text("routing: disjoint from", "");
    private static final Column PATH = Column.text("routing: path", "");
    private static final Column LOOSE = Column.text("routing: is loose?", "");
    private static final Column RATE = Column.of("path bandwidth", Quantity.RATE, "");
    private static final List<Column> REQUIRED = List.of(ID, SOURCE, DESTINATION, TRANSCEIVER);

    private GnpyServiceSheet() {}

    /** The first of some sheets that has GNPy's header for services. */
    public static Optional<Sheet> find(List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> Table.header(sheet, REQUIRED).isPresent())
                .findFirst();
    }

    /** The names in a cell, which GNPy parts with a bar. */
    public static List<String> list(String cell) {
        return Stream.of(cell.split("\\|"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public static void add(
            Sheet sheet,
            Scenario network,
            GnpyPlaces places,
            ImportOptions options,
            Findings findings,
            DemandList demands) {
        List<Column> columns = new ArrayList<>(REQUIRED);
        columns.addAll(List.of(APART, PATH, LOOSE, RATE));
        Stream.of("Mode", "System: spacing", "System: input power (dBm)", "System: nb of channels")
                .forEach(plannersChoice -> columns.add(Column.text(plannersChoice, "")));
        Table table = Table.under(sheet, Table.header(sheet, REQUIRED).orElseThrow(), columns, options, findings);
        table.refuseUnknownColumns(NO_HEADER);
        List<Table.Entry> rows = table.entries();
        GnpyServices services = new GnpyServices(network, places, findings);
        for (Table.Entry row : rows) {
            boolean loose = !row.has(LOOSE) || row.flag(LOOSE);
            if (!row.has(RATE)) {
                findings.warn("requests with no path bandwidth carry nothing", row.text(ID));
            }
            services.add(
                    row.line(),
                    row.text(ID),
                    name(row, SOURCE, row.text(SOURCE)),
                    name(row, DESTINATION, row.text(DESTINATION)),
                    row.number(RATE, 0),
                    list(row.text(PATH)).stream()
                            .map(element -> new GnpyServices.Hop(name(row, PATH, element), loose, false))
                            .toList());
        }
        for (Table.Entry row : rows) {
            if (row.has(APART) && !row.has(ID)) {
                row.error(ID, "is empty, and a request needs an id to be kept apart from another");
            } else if (row.has(APART)) {
                services.keepApart(
                        Stream.concat(list(row.text(APART)).stream(), Stream.of(row.text(ID)))
                                .map(id -> name(row, APART, id))
                                .toList(),
                        Protection.NODE);
            }
        }
        services.addTo(demands);
    }

    private static GnpyServices.Name name(Table.Entry row, Column column, String text) {
        return new GnpyServices.Name(text, cause -> row.error(column, cause));
    }
}
