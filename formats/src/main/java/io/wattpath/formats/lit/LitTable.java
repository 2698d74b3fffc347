package io.wattpath.formats.lit;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.RowStatus;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of lit lightpaths in a text table or a worksheet, one a row. Wattpath's own export is one. */
final class LitTable {
    private static final Column ID = Column.text(
            "id",
            "lightpath lightpathid circuit circuitid och ochid ochname name service serviceid servicename wave waveid trail label");
    private static final Column ROUTE =
            Column.text("route", "path nodes sites hops via routing opticalpath passthrough");
    private static final Column LINKS = Column.text("links", "linkids fibres fibers sections oms");
    private static final Column CENTER = Column.text(
            "frequency",
            "centerthz centrethz freq frequencythz frequencyghz frequencymhz frequencyhz freqthz freqghz thz center centre centerfrequency"
                    + " centrefrequency centralfrequency centerfreq centrefreq centerfrequencythz txfrequency wavelength wavelengthnm lambda lambdanm nm");
    private static final Column SLOT = Column.text("gridN", "n slotn");
    private static final Column ITU_CHANNEL = Column.text("ituChannel", "itu ituch ituchannelnumber");
    private static final Column CHANNEL = Column.text("channel", "ch chan channelnumber channelno chno channelid");
    private static final Column MODE = Column.text(
            "mode", "operationalmode opmode transpondermode transceivermode trxmode linemode format application");
    private static final Column TYPE = Column.text(
            "transceiver", "transponder transpondertype transceivertype trxtype optic optics module pluggable");
    private static final Column SUBCARRIERS = Column.of("subcarriers", Quantity.NUMBER, "subcarriercount");
    private static final Column LAUNCH =
            Column.text("launchDbm", "launch launchpower launchpowerdbm power powerdbm channelpower dbm");
    private static final Column MODULE_POWER =
            Column.text("txPower", "txpowerdbm outputpower outputpowerdbm targetoutputpower txdbm");
    private static final Column LOAD = Column.of(
                    "load",
                    Quantity.RATE,
                    "gbps loadgbps traffic trafficgbps used usedgbps carried peak peakload peaktraffic peakgbps throughput loadaz")
            .notByUnit();
    private static final Column BACK_LOAD = Column.of(
                    "backLoad", Quantity.RATE, "backgbps loadback loadza reverseload returnload")
            .notByUnit();
    private static final Column LINE_RATE = Column.of(
                    "lineRate",
                    Quantity.RATE,
                    "capacitygbps capacity rate rategbps linerategbps bitrate speed datarate bandwidth")
            .notByUnit();
    private static final Column UTILISATION = Column.text("utilisation", "utilization util usage fill");
    private static final Column DIRECTION = Column.text("direction", "directionality");
    private static final Column BOTH_WAYS = Column.text("bidirectional", "bidir duplex bothways");
    private static final Column DEMANDS = Column.text("demands", "demands");
    private static final Column PINNED = Column.text("pinned", "pin locked frozen donottouch");

    /** What the export works out from the rest. Their names tell an export from an operator's list. */
    private static final List<Column> DERIVED = Stream.of(
                    "snrDb", "marginDb", "widthGhz", "slotGhz", "gridM", "watts", "km")
            .map(name -> Column.text(name, name.toLowerCase(Locale.ROOT)))
            .toList();

    /** What is measured on a lightpath, or follows from its mode and route. The audit works these out itself. */
    private static final Pattern MEASURED = Header.words(
            "o?snr|gsnr|margin|ber|q|fec|rx|received?|cd|pmd|dgd|dispersion|length|distance|km|hops|latency|delay|width|spacing"
                    + "|baud|gbd|gbaud|symbol|m|port|shelf|slot|card|rack|watts|temperature");

    private static final List<Column> PLACES = List.of(CENTER, SLOT, ITU_CHANNEL, CHANNEL);
    private static final Pattern RIDER = Pattern.compile("(.+)=(\\d{1,9}(?:\\.\\d+)?)");
    private static final Pattern SIGNED = Pattern.compile("(?i)([+-]?\\d{0,3}[.,]?\\d+(?:e-\\d{1,3})?) ?(dBm|%)?");

    private final Table table;
    private final Physics physics;
    private final LitOptions options;
    private final Findings findings;
    private final SiteLists sites;
    private final ModeNames modes;
    private final boolean exported;
    private final boolean inPercent;
    private final List<Table.Entry> rows;

    LitTable(
            Sheet sheet,
            Scenario network,
            Physics physics,
            LitOptions options,
            ImportOptions reading,
            Findings findings) {
        this.physics = physics;
        this.options = options;
        this.findings = findings;
        Sheet.Row header = header(sheet, reading).orElseThrow();
        List<Column> columns = new ArrayList<>(List.of(
                ID,
                Column.FROM,
                Column.TO,
                ROUTE,
                LINKS,
                MODE,
                TYPE,
                SUBCARRIERS,
                LAUNCH,
                MODULE_POWER,
                LOAD,
                BACK_LOAD,
                LINE_RATE,
                UTILISATION,
                DIRECTION,
                BOTH_WAYS,
                PINNED));
        columns.addAll(PLACES);
        columns.addAll(DERIVED);
        columns.add(DEMANDS);
        columns.add(RowStatus.STATUS);
        table = Table.under(sheet, header, columns, reading, findings);
        exported = DERIVED.stream().allMatch(table::has);
        table.refuseUnknownColumns(MEASURED);
        findings.understood(table.account());
        rows = new ArrayList<>();
        RowStatus.of(table, findings).forEach((row, status) -> {
            if (holdsUnits(row)) {
                findings.unused("the units on line " + row.line());
            } else if (status == RowStatus.LIVE) {
                rows.add(row);
            } else {
                findings.warn("rows that are planned or down are not lit, on lines", String.valueOf(row.line()));
            }
        });
        inPercent = rows.stream().anyMatch(row -> !row.text(UTILISATION).matches("(0([.,]\\d*)?|1([.,]0*)?)?"));
        sites = new SiteLists(network);
        modes = new ModeNames(physics.transponder(), options, findings);
        if (table.has(MODULE_POWER) && !table.has(LAUNCH)) {
            findings.warn(
                    "the modules' own output power is not the launch power, which the ROADM sets, so it is not used");
        }
    }

    /** The row that names a lightpath's ends or route, and its place in the spectrum. */
    static Optional<Sheet.Row> header(Sheet sheet, ImportOptions reading) {
        return PLACES.stream()
                .flatMap(place -> Stream.of(List.of(Column.FROM, Column.TO, place), List.of(ROUTE, place)))
                .flatMap(required -> Table.header(sheet, required, reading).stream())
                .findFirst();
    }

    boolean exported() {
        return exported;
    }

    List<ListedLightpath> read() {
        List<ListedLightpath> listed = new ArrayList<>();
        for (Table.Entry row : rows) {
            int errors = findings.errorCount();
            ListedLightpath lightpath = new ListedLightpath(
                    row.has(ID) ? text(row, ID) : "row-" + row.line(),
                    cause -> row.error(row.has(ROUTE) ? ROUTE : Column.FROM, cause));
            route(row, lightpath);
            lightpath.centerThz = center(row);
            lightpath.launchDbm = row.has(LAUNCH) ? Double.valueOf(signed(row, LAUNCH, "a power in dBm")) : null;
            lightpath.direction = direction(row);
            lightpath.pinned = row.flag(PINNED);
            for (String entry : text(row, DEMANDS).split(" \\| ", -1)) {
                Matcher rider = RIDER.matcher(entry);
                if (rider.matches()) {
                    lightpath.gbpsByDemand.put(rider.group(1), Double.valueOf(rider.group(2)));
                }
            }
            lightpath.gbps = loadOf(row, LOAD);
            lightpath.backGbps = loadOf(row, BACK_LOAD);
            modes.find(
                            text(row, TYPE),
                            text(row, MODE),
                            row.number(LINE_RATE, Double.NaN),
                            cause -> row.error(MODE, cause))
                    .ifPresent(mode -> signal(row, mode, lightpath));
            if (findings.errorCount() == errors && lightpath.signal != null && !lightpath.sites.isEmpty()) {
                listed.add(lightpath);
            }
        }
        return listed;
    }

    private static boolean holdsUnits(Table.Entry row) {
        return Stream.of(Column.FROM, Column.TO, ROUTE, CENTER, LAUNCH)
                        .allMatch(column -> row.text(column).matches("(?i)[(\\[]?(-?|[tgm]?hz|nm|dbm)[)\\]]?"))
                && row.has(CENTER);
    }

    private void route(Table.Entry row, ListedLightpath lightpath) {
        List<String> route = new ArrayList<>();
        if (row.has(ROUTE)) {
            route.addAll(sites.nodes(text(row, ROUTE), cause -> row.error(ROUTE, cause)));
        }
        if (row.has(Column.FROM) || row.has(Column.TO) || !row.has(ROUTE)) {
            Optional<String> from = sites.node(text(row, Column.FROM), cause -> row.error(Column.FROM, cause));
            Optional<String> to = sites.node(text(row, Column.TO), cause -> row.error(Column.TO, cause));
            if (from.isEmpty() || to.isEmpty()) {
                return;
            }
            if (route.indexOf(to.get()) == 0 && route.indexOf(from.get()) > 0) {
                Collections.reverse(route);
            }
            if (route.indexOf(from.get()) != 0) {
                route.add(0, from.get());
            }
            if (route.size() == 1 || !route.get(route.size() - 1).equals(to.get())) {
                route.add(to.get());
            }
        }
        lightpath.sites = route;
        lightpath.routeListed = row.has(ROUTE);
        lightpath.links = row.has(LINKS) ? sites.links(text(row, LINKS), cause -> row.error(LINKS, cause)) : List.of();
    }

    private double center(Table.Entry row) {
        Column column = PLACES.stream()
                .filter(row::has)
                .findFirst()
                .orElse(PLACES.stream().filter(table::has).findFirst().orElseThrow());
        Consumer<String> error = cause -> row.error(column, cause);
        if (!row.has(column)) {
            error.accept("is empty; a lit lightpath needs its frequency or channel");
            return Double.NaN;
        } else if (column.equals(CENTER)) {
            return Frequencies.center(row.text(column), error);
        }
        return column.equals(SLOT)
                ? Frequencies.slot(signed(row, SLOT, "a slot number"))
                : Frequencies.channel(row.text(column), options.channelGrid(), column.equals(ITU_CHANNEL), error);
    }

    private void signal(Table.Entry row, Mode mode, ListedLightpath lightpath) {
        Transponder transponder = physics.transponder();
        Double gbps = lightpath.gbps;
        if (!transponder.hasCatalogue() && !row.has(SUBCARRIERS) && gbps == null) {
            row.error(SUBCARRIERS, "mode " + mode.name() + " needs its sub-carriers or its load");
        } else if (!transponder.hasCatalogue()
                && row.has(SUBCARRIERS)
                && row.whole(SUBCARRIERS) < Transponder.MIN_SUBCARRIERS) {
            row.error(SUBCARRIERS, "must be at least " + Transponder.MIN_SUBCARRIERS);
        }
        Signal signal = row.has(SUBCARRIERS)
                ? transponder.signal(mode, row.whole(SUBCARRIERS))
                : transponder.narrowest(
                        mode, Math.min(Objects.requireNonNullElse(gbps, 0.0), transponder.capacityGbps(mode)));
        lightpath.signal = signal;
        if (gbps == null && row.has(UTILISATION)) {
            lightpath.gbps = signal.capacityGbps() * share(row);
        }
        if (Stream.of(lightpath.gbps, lightpath.backGbps)
                .anyMatch(each -> each != null && each > signal.capacityGbps() + 1e-3)) {
            row.error(
                    LOAD,
                    "is more than the " + Text.number(signal.capacityGbps()) + " Gb/s of mode " + mode.name()
                            + "; check the mode, or give the unit with --rate-unit");
        }
    }

    /** A column that nowhere passes 1, and has no percent signs, holds shares. */
    private double share(Table.Entry row) {
        double value = signed(row, UTILISATION, "a percentage");
        if (value < 0) {
            row.error(UTILISATION, "must be at least 0");
        }
        return row.text(UTILISATION).endsWith("%") || inPercent ? value / 100 : value;
    }

    private @Nullable Double loadOf(Table.Entry row, Column column) {
        Double gbps = row.optionalNumber(column);
        if (gbps != null && gbps < 0) {
            row.error(column, "must be at least 0, got " + row.text(column));
        }
        return gbps;
    }

    private LitOptions.@Nullable Direction direction(Table.Entry row) {
        if (row.has(DIRECTION)) {
            String word = row.text(DIRECTION).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
            if (word.matches("bi(dir(ectional)?)?|both(ways)?|duplex|twoway")) {
                return LitOptions.Direction.BOTH_WAYS;
            } else if (!word.matches("uni(dir(ectional)?)?|oneway|simplex|az|forward")) {
                row.error(DIRECTION, "must be bidirectional or one-way, got \"" + row.text(DIRECTION) + "\"");
            }
            return LitOptions.Direction.ONE_WAY;
        } else if (row.has(BOTH_WAYS)) {
            return row.flag(BOTH_WAYS) ? LitOptions.Direction.BOTH_WAYS : LitOptions.Direction.ONE_WAY;
        }
        return exported ? LitOptions.Direction.ONE_WAY : null;
    }

    private static double signed(Table.Entry row, Column column, String what) {
        Matcher parts = SIGNED.matcher(row.text(column).replace('\u2212', '-'));
        if (!parts.matches()) {
            row.error(column, "must be " + what + ", got \"" + row.text(column) + "\"");
            return Double.NaN;
        }
        return Double.parseDouble(parts.group(1).replace(',', '.'));
    }

    /** Without the apostrophe that keeps a spreadsheet from running text as a formula. */
    static String text(Table.Entry row, Column column) {
        return row.text(column).replaceFirst("^'(?=[=+@-])", "");
    }
}
