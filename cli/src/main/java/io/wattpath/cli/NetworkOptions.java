package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.Equipment;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.NetworkFiles;
import io.wattpath.formats.NetworkReader;
import io.wattpath.planner.network.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A network's traffic and rules, as every command takes them. */
abstract class NetworkOptions {
    @Option(
            names = "--traffic",
            paramLabel = "FILE",
            description = "Traffic in place of the network's own: CSV, TSV, Excel or GNPy service requests.")
    private @Nullable Path traffic;

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "A table of the sites: name, latitude, longitude, transceivers.")
    private @Nullable Path sites;

    @Option(
            names = "--total-tbps",
            paramLabel = "X",
            description = "Scale the traffic to this total, or make a gravity matrix if there is none.")
    private @Nullable Double totalTbps;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed of the search and of a gravity matrix (default: ${DEFAULT-VALUE}).")
    private long seed = ImportOptions.defaults().seed();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Option(
            names = "--route-factor",
            paramLabel = "X",
            description = "Fibre km for each great-circle km, where a link has no length (default: ${DEFAULT-VALUE}).")
    private double routeFactor = ImportOptions.defaults().routeFactor();

    @Option(
            names = "--default-km",
            paramLabel = "X",
            description = "Length of a link that has neither a length nor coordinates.")
    private @Nullable Double defaultKm;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, where a table leaves 01/02/2026 in doubt.")
    private ImportOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, where a table leaves 1,234 in doubt.")
    private ImportOptions.@Nullable DecimalMark decimalMark;

    @Mixin
    private final HintOptions hints = new HintOptions();

    private boolean readsLitList;
    private Set<String> usedHints = Set.of();

    /** The network's file, or the name of an example. */
    abstract Path network();

    /** Files that are the traffic or the sites, by their content. */
    List<Path> furtherFiles() {
        return List.of();
    }

    /** Whether the command reads another table with these options. */
    boolean readsMore() {
        return readsLitList;
    }

    /** Says, before {@link #read}, that the hints may be meant for a list of lit lightpaths. */
    void expectLitList() {
        readsLitList = true;
    }

    NamedBytes openNetwork() {
        return Inputs.open(network());
    }

    /** Reads the files and prints what they were understood to hold. */
    Scenario read(Terminal terminal) {
        Equipment equipment = rules.equipment(terminal);
        ImportOptions options = importOptions();
        NetworkFiles files = new NetworkFiles(
                openNetwork(),
                traffic == null ? null : Inputs.open(traffic),
                sites == null ? null : Inputs.open(sites),
                readsMore());
        for (Path file : furtherFiles()) {
            files = files.and(Inputs.open(file), options);
        }
        Imported<Scenario> imported = NetworkReader.read(files, options, equipment.expecting(rules::withSettings));
        usedHints = imported.usedHints();
        return rules.apply(equipment, Inputs.accept(imported, terminal), terminal);
    }

    /** Takes the file that follows the network. A hint that named nothing in either is an error. */
    <T> T acceptLast(Imported<T> imported, Terminal terminal) {
        imported.refuseIdleHints(importOptions(), usedHints);
        return Inputs.accept(imported, terminal);
    }

    ImportOptions importOptions() {
        return new ImportOptions(totalTbps, seed, routeFactor, defaultKm, dateOrder, decimalMark, hints.hints());
    }

    long seed() {
        return seed;
    }

    /** The files that this reads, and any {@code others}: none of them may be overwritten. */
    List<Path> filesAnd(@Nullable Path... others) {
        List<Path> files = new ArrayList<>(List.of(network()));
        files.addAll(furtherFiles());
        files.addAll(rules.files());
        Stream.concat(Stream.of(traffic, sites), Stream.of(others))
                .filter(Objects::nonNull)
                .forEach(files::add);
        return files;
    }
}
