package io.wattpath.formats.traffic;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.formats.table.Times;
import io.wattpath.operations.replay.Trace;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rates over time: a row for each time and pair, or a row for each time with a column for each pair. */
public final class TimeSeries {
    static final Column TIME =
            Column.text("time", "timestamp datetime timeutc timestamputc ts epoch unixtime when zeit t");
    static final Column DATE = Column.text("date", "day datum");

    private static final Pattern ARROW = Pattern.compile(" ?(?:-+>|=>|>|→| to |[-_/:]) ?");

    private record Key(@Nullable String id, String from, String to) {}

    private final NavigableMap<Instant, Map<Key, Double>> steps = new TreeMap<>();
    private final Map<Key, UnaryOperator<Demand>> rules = new HashMap<>();
    private final Scenario network;
    private final NodeNames nodes;
    private final ImportOptions options;
    private final Findings findings;
    private String account = "";

    TimeSeries(Scenario network, ImportOptions options, Findings findings) {
        this.network = network;
        this.nodes = new NodeNames(network);
        this.options = options;
        this.findings = findings;
    }

    /** Reads a row for each time and pair. */
    TimeSeries readLong(Table table) {
        Map<Table.Entry, List<PairTable.Flow>> flows = new PairTable(table, network, options, findings)
                .flows(true).stream()
                        .collect(Collectors.groupingBy(PairTable.Flow::row, LinkedHashMap::new, Collectors.toList()));
        forEachTime(table, flows.keySet(), (entry, time) -> {
            for (PairTable.Flow flow : flows.getOrDefault(entry, List.of())) {
                Key key = new Key(flow.id().isEmpty() ? null : flow.id(), flow.from(), flow.to());
                rules.put(key, flow.rules());
                time.ifPresent(at -> put(entry.line(), at, key, flow.gbps()));
            }
        });
        account = table.account() + ", in " + steps.size() + " steps";
        return this;
    }

    /** Whether a header has columns named like {@code Paris>London}. */
    boolean namesPairs(Sheet.Row header) {
        return header.filled().stream().anyMatch(name -> pair(name).isPresent());
    }

    /** Reads a column for each pair. An empty cell leaves a rate as it was. */
    TimeSeries readWide(Sheet sheet, Sheet.Row header) {
        Map<Column, Key> pairs = new LinkedHashMap<>();
        List<Column> columns = new ArrayList<>(List.of(TIME, DATE));
        for (int index = 0; index < header.size(); index++) {
            String name = header.text(index);
            Column column = Column.at(index, name, Quantity.RATE);
            pair(name).ifPresent(key -> pairs.put(column, key));
            if (!pairs.containsKey(column) && (name.contains(">") || name.contains("→"))) {
                ARROW.splitAsStream(name)
                        .forEach(end ->
                                nodes.find(end, cause -> findings.error(header.line(), sheet.place(name), cause)));
            }
        }
        columns.addAll(pairs.keySet());
        Table table = Table.under(sheet, header, columns, options, findings);
        table.refuseUnknownColumns(Header.words("total|sum"));
        forEachTime(
                table,
                table.entries(),
                (entry, time) -> pairs.forEach((column, key) -> {
                    if (time.isPresent() && entry.has(column)) {
                        put(entry.line(), time.get(), key, entry.number(column));
                    }
                }));
        account = table.account() + ", and a column for each of " + pairs.size() + " pairs"
                + table.unitOf(columns.get(2)) + ", in " + steps.size() + " steps";
        return this;
    }

    /** Which sheet, which column as what, and how many steps. */
    String account() {
        return account;
    }

    public Trace trace() {
        List<Trace.Sample> trace = new ArrayList<>();
        steps.forEach((time, rates) -> {
            List<RateChange> changes = new ArrayList<>();
            rates.forEach((key, gbps) -> changes.add(new RateChange(key.id(), key.from(), key.to(), gbps)));
            trace.add(new Trace.Sample(time, changes));
        });
        return new Trace(trace);
    }

    /** Adds the rates that hold when the total is highest. */
    void addBusiestTo(DemandList demands) {
        Map<Key, Double> rates = new LinkedHashMap<>();
        Instant busiest = steps.firstKey();
        double total = 0;
        double highest = 0;
        for (Map.Entry<Instant, Map<Key, Double>> step : steps.entrySet()) {
            for (Map.Entry<Key, Double> rate : step.getValue().entrySet()) {
                total += rate.getValue() - Objects.requireNonNullElse(rates.put(rate.getKey(), rate.getValue()), 0.0);
            }
            if (total > highest) {
                highest = total;
                busiest = step.getKey();
            }
        }
        if (steps.size() > 1) {
            findings.warn("is a time series of " + steps.size() + " steps; the busiest, " + busiest + ", is used");
        }
        rates.clear();
        steps.headMap(busiest, true).values().forEach(rates::putAll);
        rates.forEach((key, gbps) -> demands.add(
                0,
                Objects.requireNonNullElse(key.id(), ""),
                key.from(),
                key.to(),
                gbps,
                rules.getOrDefault(key, UnaryOperator.identity())));
    }

    private void forEachTime(
            Table table, Collection<Table.Entry> entries, BiConsumer<Table.Entry, Optional<Instant>> action) {
        Times times =
                new Times(entries.stream().map(TimeSeries::timeText).collect(Collectors.toSet()), options, findings);
        Map<String, Optional<Instant>> read = new HashMap<>();
        for (Table.Entry entry : entries) {
            action.accept(
                    entry,
                    read.computeIfAbsent(
                            timeText(entry),
                            text -> times.read(text, cause -> entry.error(table.has(TIME) ? TIME : DATE, cause))));
        }
        findings.throwIfAny();
        if (steps.isEmpty()) {
            throw findings.fatal(table.header().line(), "has a header but no rates");
        }
    }

    /** Joins a date and a time of day that stand in two columns. */
    private static String timeText(Table.Entry entry) {
        String time = entry.text(TIME);
        if (entry.has(DATE) && time.matches("(\\d{1,2}:.*)?")) {
            return (entry.text(DATE).replace("T00:00:00", time.isEmpty() ? "T00:00:00" : "") + " " + time).strip();
        }
        return time;
    }

    private void put(int line, Instant time, Key key, double gbps) {
        String pair = Demand.defaultId(key.from(), key.to());
        if (gbps < 0 || gbps > Limits.DEMAND_GBPS) {
            findings.error(
                    line,
                    pair,
                    "must be from 0 to " + Text.number(Limits.DEMAND_GBPS) + " Gb/s, got " + Text.number(gbps));
        } else if (key.from().equals(key.to())) {
            findings.warn("traffic from a node to itself needs no fibre, and is left out", key.from());
        } else {
            Double earlier =
                    steps.computeIfAbsent(time, absent -> new LinkedHashMap<>()).put(key, gbps);
            if (earlier != null && earlier != gbps && !Double.isNaN(earlier + gbps)) {
                findings.error(line, pair, "has two rates at " + time + "; --where chooses among rows");
            }
        }
    }

    /** The two nodes of a header, whose own names may hold dashes. */
    private Optional<Key> pair(String header) {
        String name = header.replaceFirst(" ?[(\\[][^()\\[\\]]*(ps|/s)[)\\]]$", "");
        return ARROW.matcher(name.length() > 2 * Limits.NAME_LENGTH ? "" : name)
                .results()
                .flatMap(arrow -> nodes
                        .find(name.substring(0, arrow.start()))
                        .flatMap(from -> nodes.find(name.substring(arrow.end())).map(to -> new Key(null, from, to)))
                        .stream())
                .findFirst();
    }
}
