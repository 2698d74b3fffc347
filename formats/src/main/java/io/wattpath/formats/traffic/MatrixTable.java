package io.wattpath.formats.traffic;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Matrix;
import io.wattpath.formats.table.Matrix.Crossing;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Way;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Traffic as a matrix. Its rows are the sources, unless its corner, its margins or a title say otherwise. */
final class MatrixTable {
    private static final String FROM =
            "(from|sources?|src|origins?|ingress|senders?|tx|a end|von|quelle|origine|origen|de|o|s)";
    private static final String TO =
            "(to|destinations?|dst|dest|targets?|egress|sinks?|receivers?|rx|[zb] end|nach|ziel|vers|destino|d)";
    private static final Pattern NAMES_FROM = Header.words(FROM);
    private static final Pattern NAMES_TO = Header.words(TO);

    /** Such as {@code from →}, which points along the row of column names, or {@code to ↓}. */
    private static final Pattern POINTS = Pattern.compile("(?i)(\\p{L}+) ?(→|->|↓)|(↓) ?(\\p{L}+)");

    private static final Pattern COLUMNS_SEND =
            Header.words("(columns?|cols?) (are |is )?(the )?" + FROM + "|rows? (are |is )?(the )?" + TO
                    + "(?! (the )?col)|" + FROM + " (are |is )?(in |as |by |across )?(the )?(columns?|top)|" + TO
                    + " (are |is )?(in |as |by )(the )?rows?");
    private static final Pattern ROWS_SEND = Header.words("rows? (are |is )?(the )?" + FROM + "|^(\\w+ )*?" + FROM
            + " (are |is )?(in |as |by )?(the )?rows?(?! (are |is )?(the )?" + TO + "$)");

    private static final Pattern SIDE_IN_BRACKETS = Pattern.compile("(?i)\\b" + FROM + " ?[(\\[](?<side>row|col)");

    private final Matrix matrix;
    private final ImportOptions options;
    private final Findings findings;

    MatrixTable(Matrix matrix, ImportOptions options, Findings findings) {
        this.matrix = matrix;
        this.options = options;
        this.findings = findings;
    }

    /** Adds the traffic, and gives an account of the matrix. */
    String addTo(DemandList demands, NodeNames nodes) {
        List<Crossing> cells = matrix.read(Quantity.RATE, nodes::find, options, findings);
        boolean columnsSend =
                options.last(Hint.MATRIX_SOURCES).map("columns"::equals).orElseGet(this::sourcesAreColumns);
        Map<List<String>, Crossing> byPair = new HashMap<>();
        cells.forEach(cell -> byPair.put(List.of(cell.row(), cell.column()), cell));
        boolean mirrored = isMirrored(cells, byPair);
        for (Crossing cell : cells) {
            String from = columnsSend ? cell.column() : cell.row();
            String to = columnsSend ? cell.row() : cell.column();
            if (!cell.blank()) {
                demands.add(cell.line(), from, to, cell.value());
            }
            if (mirrored && cell.value() > 0 && !hasOpposite(cell, byPair)) {
                demands.add(cell.line(), to, from, cell.value());
            }
        }
        return matrix.account()
                + (mirrored ? ", each rate both ways" : columnsSend ? ", sources in columns" : ", sources in rows");
    }

    /** Half a matrix may stand for the whole. */
    private boolean isMirrored(List<Crossing> cells, Map<List<String>, Crossing> byPair) {
        Optional<String> given = options.last(Hint.TRAFFIC_DIRECTION);
        List<Crossing> filled = cells.stream()
                .filter(cell -> cell.value() > 0 && !cell.row().equals(cell.column()))
                .toList();
        if (given.isPresent() || filled.stream().anyMatch(cell -> hasOpposite(cell, byPair))) {
            return given.equals(Optional.of("both-ways"));
        } else if (matrix.remarks().stream().anyMatch(Way::saysBoth)) {
            return true;
        }
        List<String> order = cells.stream().map(Crossing::row).distinct().toList();
        List<String> columns = cells.stream().map(Crossing::column).distinct().toList();
        Map<String, Integer> places = new HashMap<>();
        (columns.isEmpty() || order.contains(columns.get(0))
                        ? Stream.concat(order.stream(), columns.stream())
                        : Stream.concat(columns.stream(), order.stream()))
                .forEach(name -> places.putIfAbsent(name, places.size()));
        long sides = filled.stream()
                .map(cell -> places.getOrDefault(cell.row(), 0) < places.getOrDefault(cell.column(), 0))
                .distinct()
                .count();
        boolean otherHalfIsBlank = filled.stream()
                .map(cell -> byPair.get(List.of(cell.column(), cell.row())))
                .allMatch(opposite -> opposite == null || opposite.blank());
        if (filled.size() > 2
                && sides == 1
                && otherHalfIsBlank
                && columns.stream().anyMatch(order::contains)) {
            findings.error(
                    matrix.line(),
                    "",
                    "only one triangle of the matrix is filled, and the other half may mirror it; say whether it is "
                            + "symmetric with --traffic-direction both-ways or one-way");
        } else if (filled.size() > 1) {
            findings.warn("no pair has traffic both ways; --traffic-direction both-ways mirrors it");
        }
        return false;
    }

    private static boolean hasOpposite(Crossing cell, Map<List<String>, Crossing> byPair) {
        Crossing opposite = byPair.get(List.of(cell.column(), cell.row()));
        return opposite != null && opposite.value() > 0;
    }

    private boolean sourcesAreColumns() {
        for (String remark : matrix.remarks()) {
            Matcher side = SIDE_IN_BRACKETS.matcher(remark);
            if (side.find()) {
                return !side.group("side").equalsIgnoreCase("row");
            }
            for (String clause : remark.split("[,;.()]", -1)) {
                Header words = new Header(clause);
                if (words.has(ROWS_SEND) || words.has(COLUMNS_SEND)) {
                    return !words.has(ROWS_SEND);
                }
            }
        }
        String corner = matrix.corner();
        if (corner.matches("[ZB] ?[\\\\/] ?A")) {
            return true;
        }
        Matcher arrow = POINTS.matcher(corner.contains("↓") ? corner : "");
        while (arrow.find()) {
            Header word = new Header(arrow.group(1) == null ? arrow.group(4) : arrow.group(1));
            if (word.has(NAMES_FROM) || word.has(NAMES_TO)) {
                return word.has(NAMES_TO)
                        == (arrow.group(1) == null || arrow.group(2).equals("↓"));
            }
        }
        // In a corner the first word is that of the rows, and an arrow is no word.
        String phrase = new Header(corner.replaceAll("[/>→]", " ").replaceAll("(?i)(bits?|b) s\\b", "")).phrase();
        Matcher from = NAMES_FROM.matcher(phrase);
        Matcher to = NAMES_TO.matcher(phrase);
        boolean namesFrom = from.find();
        if (to.find()) {
            return !namesFrom || to.start() < from.start();
        }
        return !namesFrom
                && (matrix.sideWords().anyMatch(word -> only(word, NAMES_TO, NAMES_FROM))
                        || matrix.topWords().anyMatch(word -> only(word, NAMES_FROM, NAMES_TO)));
    }

    /** Whether a margin's text is a word or two for one end. */
    private static boolean only(String text, Pattern end, Pattern other) {
        Header words = new Header(text);
        return text.length() <= 20 && words.has(end) && !words.has(other);
    }
}
