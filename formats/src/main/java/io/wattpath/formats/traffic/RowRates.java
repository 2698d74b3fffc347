package io.wattpath.formats.traffic;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Numbers;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.formats.table.Way;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How much a row of traffic sends each way: its rate, times its count, in its direction. */
final class RowRates {
    private static final String RATE_WORDS =
            "traffic|demand|bandwidth|bw|rate|bitrate|throughput|load|forecast|peak|debit|verkehr|trafic|trafico|traffico|bandbreite|datenrate";
    private static final String BACK = "reverse|rev|return|back|backward|rx|inbound|[zb] (to )?a|za|ba";
    private static final String NO_RATE =
            "id|name|no$|number$|type|class|units?$|costs?|price|eur|usd|per (?!direction|circuit|service|channel)\\w+|factor|growth|date|status|priority|(?<!(per|each) )direction|(year|period)$|baud|symbol|scenario|comments?|notes?";

    static final Column RATE = Column.of(
                    "rate",
                    Quantity.RATE,
                    "traffic demand bandwidth bitrate datarate offeredtraffic trafficdemand demandvalue pathbandwidth load throughput bw")
            .like(
                    RATE_WORDS
                            + "|^(forward|fwd|a to [zb]|a [zb]|tx|outbound)$|^(fy |q [1-4] )?20\\d\\d( q [1-4])?$|^(year|y|q|fy) \\d+$|\\d+ (g|ge|gb e|gig e)|(o[dt]uc?|stm|oc) \\d+")
            .unless(NO_RATE + "|" + BACK + "|total|aggregate")
            .weakly("^(value|amount|volume)|capacity|speed|(port|line|interface) (rate|bandwidth)")
            .orHolding(text -> Numbers.isFigure(text) && text.matches("(?i).*(\\d ?[gt]|[gmt]b).*|(o[dt]u|stm|oc).*"));
    static final Column TOTAL = Column.of("total", Quantity.RATE, "")
            .like("total|aggregate")
            .unless(NO_RATE + "|km|length|distance|loss|delay|latency|circuits|channels|services")
            .notByUnit();
    private static final Column RATE_BACK = Column.of("rateBack", Quantity.RATE, "")
            .like("^(" + BACK + ")$|(" + BACK + ") .*(" + RATE_WORDS + "|[kmgt]?bps|capacity)|(" + RATE_WORDS
                    + "|[kmgt]?bps|capacity) (.* )?(" + BACK + ")")
            .unless(NO_RATE.replace("(?<!(per|each) )direction|", ""))
            .notByUnit();

    private static final String THINGS =
            "(circuits|services|channels|wavelengths|waves|lambdas|connections|lightpaths|demands|links|ports|interfaces|units|instances|lines|clients)";
    private static final Column COUNT = Column.of(
                    "quantity",
                    Quantity.NUMBER,
                    "qty count multiplicity multiplier pcs pieces anzahl menge quantite nombre cantidad")
            .like(
                    "qty|quantity|^((no|nr|nb|num|number|n|total)( of)? )?" + THINGS
                            + "$|^(no|nr|nb|num|number) of \\w+$|^(circuit|service|channel|wavelength|wave|lambda|connection|demand|port) count$")
            .unless("hops|spans|slots|fib(re|er)s|users|customers|\\d+ (g|ge|gb e)");

    /** What a row sends from its source, and back to it. Either is empty if it sends nothing that way. */
    record Rates(Optional<Double> out, Optional<Double> back, boolean mirrored) {}

    private final Table table;
    private final List<Column> services;
    private final Optional<Way> given;
    private boolean askedForCount;

    RowRates(Table table, ImportOptions options) {
        this.table = table;
        services = services(table.header()).stream().filter(table::has).toList();
        given = options.last(Hint.TRAFFIC_DIRECTION).flatMap(Way::of);
    }

    static List<Column> columns(Sheet.Row header) {
        List<Column> columns = new ArrayList<>(List.of(RATE, RATE_BACK, TOTAL, COUNT));
        columns.addAll(Way.COLUMNS);
        columns.addAll(services(header));
        return columns;
    }

    Rates of(Table.Entry entry) {
        double count = entry.has(COUNT) ? entry.number(COUNT, 0) : 1;
        if (count < 0) {
            entry.error(COUNT, "must not be negative, got " + Text.number(count));
        }
        if (count > 1 && entry.text(RATE).matches(Decimals.format(count) + " ?[xX×*].*")) {
            entry.refuse(COUNT, "may repeat the count in \"" + entry.text(RATE) + "\", or multiply it");
        }
        Optional<Double> back =
                entry.isFilled(RATE_BACK) ? Optional.of(times(entry.number(RATE_BACK), count)) : Optional.empty();
        double out = out(entry, count, back);
        if (table.assumedUnit(RATE) && !table.has(COUNT) && out > 0 && out % 1 == 0) {
            refuseCountOfService(entry, out);
        }
        Way way = given.or(() -> Way.of(entry)).orElse(Way.FORWARD);
        if (back.isPresent() || way == Way.FORWARD) {
            return new Rates(Optional.of(out), back, false);
        }
        return new Rates(way == Way.BOTH ? Optional.of(out) : Optional.empty(), Optional.of(out), way == Way.BOTH);
    }

    /** Whether neither the user nor a column says which way rows flow. */
    boolean leavesWayOpen() {
        return given.isEmpty() && !table.has(RATE_BACK) && Way.COLUMNS.stream().noneMatch(table::has);
    }

    private double out(Table.Entry entry, double count, Optional<Double> back) {
        if (services.isEmpty() && !table.has(RATE) && table.has(TOTAL)) {
            return entry.number(TOTAL);
        }
        double each = !services.isEmpty()
                ? services.stream()
                        .mapToDouble(service -> entry.number(service, 0))
                        .sum()
                : back.isPresent() ? entry.number(RATE, 0) : entry.number(RATE);
        double out = times(each, count);
        for (Column sum : services.isEmpty() ? List.of(TOTAL) : List.of(TOTAL, RATE)) {
            double stated = entry.isUnsaved(sum) ? out : entry.number(sum, out);
            if (differ(stated, out) && differ(stated, out + back.orElse(out))) {
                entry.refuse(
                        sum, "is " + Text.number(stated) + " Gb/s, but the row's other cells make " + Text.number(out));
            }
        }
        return out;
    }

    /** A 4 beside {@code 100GE} may be four such services, or 4 Gb/s on such a port. */
    private void refuseCountOfService(Table.Entry entry, double number) {
        entry.otherTexts().forEach((label, text) -> {
            if (!askedForCount
                    && !new Header(label).has(PairTable.HARMLESS)
                    && text.chars().anyMatch(Character::isDigit)
                    && Quantity.RATE
                            .factor(text)
                            .filter(gbps -> number < gbps.doubleValue())
                            .isPresent()) {
                askedForCount = true;
                entry.error(
                        RATE,
                        Text.number(number) + " could be Gb/s, or a count of the " + text + " beside it; give "
                                + "--rate-unit Gb/s, or " + Table.hint(Hint.COLUMN, "quantity=" + table.label(RATE))
                                + " and " + Table.hint(Hint.COLUMN, "rate=" + label));
            }
        });
    }

    private static boolean differ(double first, double second) {
        return Math.abs(first - second) > 0.01 * Math.abs(first);
    }

    private static double times(double gbps, double count) {
        return count == 1 ? gbps : Decimals.round(gbps * count, 9);
    }

    /** A column of counts for each of several kinds of service, such as {@code 10GE} and {@code 100GE}. */
    private static List<Column> services(Sheet.Row header) {
        List<Integer> cells = IntStream.range(0, Math.min(header.size(), 100))
                .filter(index -> new Header(header.text(index)).service().isPresent())
                .boxed()
                .toList();
        long kinds = cells.stream()
                .map(index -> new Header(header.text(index)).service())
                .distinct()
                .count();
        return kinds < 2 || kinds < cells.size()
                ? List.of()
                : cells.stream()
                        .map(index -> Column.at(index, header.text(index), Quantity.RATE))
                        .toList();
    }
}
