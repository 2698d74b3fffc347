package io.wattpath.formats.traffic;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.json.ProtectionWords;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.Optional;

/** A list of pairs with their rates, and perhaps their ids and rules. */
final class PairTable {
    static final Column RATE = Column.of(
            "rate",
            Quantity.RATE,
            "traffic demand bandwidth bitrate datarate offeredtraffic trafficdemand demandvalue pathbandwidth load volume throughput bw value amount capacity");
    static final Column ID = Column.text("id", "demandid serviceid requestid routeid");
    private static final Column PROTECTION = Column.text("protection", "protected");
    private static final Column DISJOINT = Column.text("disjoint", "disjointness diversity");
    private static final Column PRIORITY = Column.of("priority", Quantity.NUMBER, "prio");
    private static final Column MAX_DELAY =
            Column.of("maxDelay", Quantity.DELAY, "maxlatency maximumdelay maximumlatency delay latency");

    static final List<Column> REQUIRED = List.of(Column.FROM, Column.TO, RATE);
    static final List<Column> COLUMNS =
            List.of(Column.FROM, Column.TO, RATE, ID, PROTECTION, DISJOINT, PRIORITY, MAX_DELAY);

    private PairTable() {}

    static void read(Table table, NodeNames nodes, DemandList demands) {
        for (Table.Entry entry : table.entries()) {
            Optional<String> from = node(entry, Column.FROM, nodes);
            Optional<String> to = node(entry, Column.TO, nodes);
            double gbps = entry.number(RATE);
            Protection protection = protection(entry);
            int priority = entry.has(PRIORITY) ? entry.whole(PRIORITY) : 0;
            double delayMs = entry.number(MAX_DELAY, Double.NaN);
            if (from.isPresent() && to.isPresent()) {
                demands.add(
                        entry.line(),
                        entry.text(ID),
                        from.get(),
                        to.get(),
                        gbps,
                        demand -> demand.withProtection(protection)
                                .withPriority(priority)
                                .withMaxDelayMs(Double.isNaN(delayMs) ? null : delayMs));
            }
        }
    }

    static Optional<String> node(Table.Entry entry, Column column, NodeNames nodes) {
        return nodes.find(entry.text(column), cause -> entry.error(column, cause));
    }

    /** A rule in a column whose header is nearly right must not be lost with it. */
    static void checkSpelling(Sheet.Row header, Findings findings) {
        List<String> rules = List.of("protection", "priority", "disjoint", "maxDelayMs");
        for (String name : header.filled()) {

            if (name.length() >= 7
                    && Text.nearest(name, rules).isPresent()
                    && COLUMNS.stream().noneMatch(new Header(name)::names)) {
                findings.error(header.line(), "", Text.unknown("column", name, rules));
            }
        }
    }

    private static Protection protection(Table.Entry entry) {
        String word = entry.yesOrNo(PROTECTION)
                .map(yes -> yes ? "1+1" : "")
                .orElse(entry.text(PROTECTION).replace(" ", ""));
        try {
            return ProtectionWords.parse(word, entry.text(DISJOINT).replace(" ", ""));
        } catch (InvalidInputException e) {
            e.problems()
                    .forEach(problem ->
                            entry.error(problem.place().equals("disjoint") ? DISJOINT : PROTECTION, problem.cause()));
            return Protection.NONE;
        }
    }
}
