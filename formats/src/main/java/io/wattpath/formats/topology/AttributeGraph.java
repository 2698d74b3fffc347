package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.RowStatus;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes a network of nodes and edges with free attributes, as GML, GraphML and node-link JSON have them. The edges are
 * read as a table with a column for each attribute.
 */
final class AttributeGraph {
    private static final List<String> LABELS = List.of("label", "name", "city");
    private static final List<String> LATITUDES = List.of("latitude", "lat");
    private static final List<String> LONGITUDES = List.of("longitude", "lon", "lng", "long");
    private static final List<String> TRANSCEIVERS = List.of("transceivers", "transponders");
    private static final String STATUS = "status";
    private static final Set<String> NO_VALUE = Set.of("", "nan", "none", "null");
    private static final Set<String> STRUCTURE = Set.of("id", "key", "source", "target", "directed", "multigraph");

    /** The Topology Zoo's mark of a link that its map shows as planned. Its networks are those maps, whole. */
    private static final String ZOO_STATUS = "LinkStatus";

    /** Beside those of any link, what analyses and drawing programs leave on an edge. */
    private static final Pattern HARMLESS = Header.words(
            LinkRows.HARMLESS.pattern()
                    + "|type|value|size|betweenness|centrality|ecmp|flow|^[rgb]$|opacity|thickness|style|graphics|geometry|viz|selected|visible|suid");

    private record Entry(int line, String source, String target, boolean directed, Map<String, String> attributes) {}

    private final Draft draft;
    private final ImportOptions options;
    private final Findings findings;
    private final List<Entry> entries = new ArrayList<>();

    /** Such as {@code Units: km}, from the graph's own attributes. */
    private final List<String> notes = new ArrayList<>();

    AttributeGraph(Draft draft, ImportOptions options, Findings findings) {
        this.draft = draft;
        this.options = options;
        this.findings = findings;
    }

    void graph(Map<String, String> attributes) {
        Attributes graph = new Attributes(attributes);
        draft.name(graph.take(List.of("name", "label", "network")).orElse(""));
        graph.take(List.of("lengthunit", "lengthunits", "distanceunit", "distanceunits", "unit", "units"))
                .ifPresent(unit -> notes.add("in " + unit.substring(unit.indexOf(':') + 1)));
        if (!graph.unused.isEmpty()) {
            findings.unused("the graph's other attributes");
        }
    }

    void node(int line, String id, Map<String, String> attributes) {
        Attributes node = new Attributes(attributes);
        String label = node.take(LABELS).orElse("");
        double lat = node.number(line, LATITUDES);
        double lon = node.number(line, LONGITUDES);
        if (Double.isNaN(lat) && Double.isNaN(lon)) {
            lat = node.number(line, List.of("y"));
            lon = node.number(line, List.of("x"));
            if (!Double.isNaN(lat + lon)) {
                draft.coordinatesAre(Geography.Kind.UNSTATED);
            }
        }
        draft.node(line, id, label, lat, lon);
        double transceivers = node.number(line, TRANSCEIVERS);
        if (transceivers == (int) transceivers) {
            draft.transceivers(id, (int) transceivers);
        } else if (!Double.isNaN(transceivers)) {
            findings.error(line, "transceivers", "must be a whole number");
        }
        if (options.all(Hint.IGNORE_COLUMN).contains(STATUS)) {
            findings.applied(Hint.IGNORE_COLUMN, STATUS);
        } else {
            node.first(List.of(STATUS))
                    .map(node.values::get)
                    .filter(word -> RowStatus.of(word).equals(Optional.of(RowStatus.GONE)))
                    .ifPresent(word -> findings.error(
                            line,
                            STATUS,
                            "the node \"" + id + "\" is " + word + "; " + Table.hint(Hint.IGNORE_COLUMN, STATUS)
                                    + " plans with it all the same"));
        }
        node.unused.values().forEach(name -> findings.unused("node " + name));
    }

    void edge(int line, String source, String target, boolean directed, Map<String, String> attributes) {
        Map<String, String> own = new LinkedHashMap<>(attributes);
        own.keySet()
                .removeIf(name -> STRUCTURE.contains(name.toLowerCase(Locale.ROOT))
                        || name.equalsIgnoreCase("from")
                        || name.equalsIgnoreCase("to"));
        if (own.getOrDefault("label", "").matches("[\\d.]+ ?(km|mi|miles)")
                && own.keySet().stream().noneMatch(name -> new Header(name).names(LinkRows.KM))) {
            own.put("length", own.remove("label"));
        }
        entries.add(new Entry(line, source, target, directed, own));
    }

    /**
     * Reads the edges, once all have been given.
     *
     * @param saysWhetherDirected false if an edge may be a link or one direction of it
     */
    void finish(boolean saysWhetherDirected) {
        Set<String> names = new LinkedHashSet<>();
        entries.forEach(entry -> names.addAll(entry.attributes().keySet()));
        FileLimits.checkTree(
                findings,
                0,
                1,
                (int) Math.min(Integer.MAX_VALUE, (long) names.size() * entries.size()),
                FileLimits.VALUES);
        boolean directed = entries.stream().anyMatch(Entry::directed);
        List<String> header = new ArrayList<>(directed ? List.of("from", "to", "directed") : List.of("from", "to"));
        header.addAll(names);
        List<Sheet.Row> rows = new ArrayList<>();
        for (Entry entry : entries) {
            List<Sheet.Cell> cells = new ArrayList<>(List.of(verbatim(entry.source()), verbatim(entry.target())));
            if (directed) {
                cells.add(verbatim(String.valueOf(entry.directed())));
            }
            names.forEach(name -> cells.add(cell(entry.attributes().getOrDefault(name, ""))));
            rows.add(new Sheet.Row(entry.line(), cells));
        }
        Sheet sheet = new Sheet("", List.of(), false, false, Set.of(), notes, List.of());
        Table table = Table.of(sheet, Sheet.Row.ofTexts(0, header), rows, LinkRows.COLUMNS, options, findings);
        LinkRows links =
                new LinkRows(table, !draft.hasCoordinates() || draft.mayBeDrawing(options), draft, options, findings);
        table.refuseUnknownColumns(HARMLESS);
        if (!names.contains(ZOO_STATUS)) {
            links.refusePlannedBesideBuilt();
        }
        links.rows().forEach(row -> links.add(row, row.text(Column.FROM), row.text(Column.TO)));
        if (directed || saysWhetherDirected) {
            draft.pairDirectionsAsTold(options);
        } else {
            draft.pairDirections(false, options);
        }
        draft.account("a graph whose edges have " + table.account());
    }

    private static Sheet.Cell verbatim(String text) {
        return new Sheet.Cell(text, false, "", "");
    }

    private static Sheet.Cell cell(String text) {
        return Double.isFinite(Decimals.parse(text)) ? Sheet.Cell.number(text.strip()) : Sheet.Cell.of(text);
    }

    /** Attributes by their names in lower case and without separators. */
    private final class Attributes {
        private final Map<String, String> values = new HashMap<>();
        private final Map<String, String> unused = new LinkedHashMap<>();

        Attributes(Map<String, String> given) {
            given.forEach((name, value) -> {
                String key = name.toLowerCase(Locale.ROOT).replaceAll("[ _()-]", "");
                if (!NO_VALUE.contains(value.toLowerCase(Locale.ROOT)) && !STRUCTURE.contains(key)) {
                    values.put(key, value);
                    unused.put(key, name);
                }
            });
        }

        Optional<String> first(List<String> keys) {
            return keys.stream().filter(values::containsKey).findFirst();
        }

        Optional<String> take(List<String> keys) {
            Optional<String> key = first(keys);
            key.ifPresent(unused::remove);
            return key.map(values::get);
        }

        double number(int line, List<String> keys) {
            return draft.number(line, first(keys).orElse(""), take(keys).orElse(""));
        }
    }
}
