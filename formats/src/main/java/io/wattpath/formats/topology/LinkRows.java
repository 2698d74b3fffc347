package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.RowStatus;
import io.wattpath.formats.table.Table;
import io.wattpath.formats.table.Way;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row says of its link. The rows of tables, the cells of matrices and the edges of graphs all come here. */
final class LinkRows {
    private static final String AS_THE_CROW_FLIES =
            "air|aerial|straight|great circle|gc|geodesic|haversine|crow|euclid(ean|ian)|geo|geographic|direct|luftlinie";

    static final Column KM = Column.of(
                    "length", Quantity.LENGTH, "distance dist linklength fibrelength fiberlength len")
            .like("length|distance|dist|mileage|longueur|lange|laenge|entfernung|distanz|distancia|lunghezza")
            .unless(
                    "per|costs?|price|loss|attenuation|wave|max|maximum|min|avg|average|units?$|type|id|reach|slack|source$")
            .weakly(AS_THE_CROW_FLIES + "|span (length|distance|km)");

    /** A length to some and a routing metric to others. */
    static final Column WEIGHT = Column.of("weight", Quantity.LENGTH, "").notByUnit();

    private static final Column SPANS = Column.text("spans", "spanskm spanlengths spanlengthskm spancount")
            .like("^(no|nr|nb|num|number|n)( of)? spans$");
    private static final Column HUTS = Column.of("inlineAmplifiers", Quantity.NUMBER, "ilas ilacount")
            .like("^((no|nr|nb|num|number|n)( of)? )?(ilas?|in ?line amp(lifier)?s|huts)$");
    private static final Column PAIRS = Column.of("quantity", Quantity.NUMBER, "qty count multiplicity")
            .like(
                    "^((no|nr|nb|num|number|n)( of)? )?(lit )?((fib(re|er) )?pairs|parallel( links)?)$|^(no|nr|num|number) of links$");
    private static final Column DOWN = Column.text("down", "outofservice failed");
    private static final Column ALWAYS_ON = Column.text("alwaysOn", "");
    private static final String LOSS_WORDS = "loss|losses|attenuation|att|atten|dampfung|affaiblissement|spanloss";
    private static final String DESIGNED_LOSS =
            "(design|designed|planned|engineered|nominal|expected|calculated|theoretical|budget|max) .*(" + LOSS_WORDS
                    + ")|loss budget";
    private static final String BACK = "reverse|back|backward|[zb] (to )?a|za|ba|west";
    private static final String NO_FIBRE_LOSS =
            "packet|return|max|budget|limit|margin|date|connectors?|splices?|patch|extra|additional|1310";
    private static final Column LOSS_PER_KM = Column.of(
                    "lossDbPerKm", Quantity.NUMBER, "lossdbkm attenuationdbkm attenuationdbperkm dbkm dbperkm alpha")
            .like("db (per )?km|(" + LOSS_WORDS + ") (per km|coef|coeff|coefficient)|lineic")
            .unless(NO_FIBRE_LOSS);
    private static final Column LOSS = Column.of("lossDb", Quantity.NUMBER, "db")
            .like(LOSS_WORDS + "|(otdr|measured|total|span) db")
            .unless(NO_FIBRE_LOSS + "|km|coef|coeff|coefficient|lineic|per|" + BACK)
            .orHolding(text -> text.matches("[\\d.,]+ ?dB"))
            .weakly(DESIGNED_LOSS);
    private static final Column LOSS_BACK = Column.of("lossBackDb", Quantity.NUMBER, "")
            .like("(" + LOSS_WORDS + ") (.* )?(" + BACK + ")|(" + BACK + ") (.* )?(" + LOSS_WORDS + ")");
    private static final Column FIBRE = Column.text("fibreType", "fibertype typevariety")
            .like("fib(re|er) (type|standard|kind)")
            .orHolding(text -> text.matches("(?i)(ITU-T )?G\\.? ?65\\d.{0,12}|s?smf.{0,6}|nz-?ds?f|e?-?leaf"));
    private static final Column RISK_GROUPS = Column.text("riskGroups", "riskgroup srlg srlgs srg")
            .like(
                    "(srlg|srg|risk|cable|duct|conduit|trench|sheath|corridor|bridge|tunnel|kabel|trasse|cavo|cabo)(s|ids?|no|nr|ref|name)?"
                            + "|right of way|fate|(failure|fault) (group|domain)s?")
            .unless(
                    "length|distance|km|type|count|size|diameter|fibres|fibers|capacity|loss|status|level|score|owner|operator|vendor|manufacturer|model|costs?|year|age|date")
            .many();

    static final List<Column> COLUMNS = Stream.of(
                    List.of(Column.FROM, Column.TO, KM, WEIGHT, SPANS, HUTS, PAIRS, DOWN, ALWAYS_ON),
                    List.of(LOSS_PER_KM, LOSS, LOSS_BACK, FIBRE, RISK_GROUPS),
                    Way.COLUMNS,
                    RowStatus.COLUMNS)
            .flatMap(List::stream)
            .toList();

    /** What follows from a plan or describes the cable, and so changes none. */
    static final Pattern HARMLESS = Header.words(AS_THE_CROW_FLIES + "|" + DESIGNED_LOSS
            + "|capacity|bandwidth|bw|speed|[kmgt]bps|rate|traffic|load|utili[sz]ation|delay|latency|rtt|metric|igp|ospf|isis|te|hops"
            + "|fib(re|er)s|strands|cores|fib(re|er) count|year|buried|underground|submarine|internal|width");

    /** Links that have such a word in common share no cable. */
    private static final Pattern NO_RISK = Pattern.compile(
            "(?i)tb[acd]|unknown|\\?+|no|false|low|medium|high|aerial|buried|underground|overhead|submarine|leased|owned|adss|opgw");

    /** Weights up to this are hop counts or costs. */
    private static final double SMALL_WEIGHT = 10;

    /** More pairs than this are what the cable holds, not what is equipped. */
    private static final int EQUIPPED_PAIRS = 8;

    private final Table table;
    private final Draft draft;
    private final ImportOptions options;
    private final Findings findings;
    private final boolean weightsWait;
    private final Map<Table.Entry, RowStatus> rows;
    private final Map<Table.Entry, Double> lengths = new LinkedHashMap<>();

    /** If {@code weighted}, a weight may stand for the length where no column gives one. */
    LinkRows(Table table, boolean weighted, Draft draft, ImportOptions options, Findings findings) {
        this.table = table;
        this.draft = draft;
        this.options = options;
        this.findings = findings;
        rows = RowStatus.of(table, findings);
        RowStatus.refuseSeveralPeriods(table, rows.keySet(), findings);
        Column column = table.has(KM) || !weighted ? KM : WEIGHT;
        rows.keySet().stream().filter(row -> row.isFilled(column)).forEach(row -> lengths.put(row, row.number(column)));
        if (table.assumedUnit(column)
                && options.all(Hint.COLUMN).stream().noneMatch(hint -> hint.endsWith("=" + table.label(column)))) {
            doubtLengths(column);
        }
        weightsWait = !table.has(KM) && !weighted;
        if (table.has(WEIGHT) && table.has(KM)) {
            findings.unused("columns", table.label(WEIGHT));
        }
        draft.checkLengths(table.assumedUnit(column));
    }

    /** The rows that count. */
    Set<Table.Entry> rows() {
        return rows.keySet();
    }

    /** Whether some column gives lengths. */
    boolean hasLengths() {
        return table.has(KM) || table.has(SPANS) || !lengths.isEmpty();
    }

    /** Stops where some links are built and others only planned, since either network may be meant. */
    void refusePlannedBesideBuilt() {
        if (rows.containsValue(RowStatus.LIVE)) {
            rows.keySet().stream()
                    .filter(row -> rows.get(row) == RowStatus.PLANNED)
                    .limit(1)
                    .forEach(row -> row.texts(RowStatus.STATUS)
                            .forEach((label, text) -> row.error(
                                    label,
                                    "this link's status is \"" + text + "\", and others are built; "
                                            + Table.hint(Hint.IGNORE_COLUMN, label) + " reads every row, and "
                                            + Table.hint(Hint.WHERE, label + "=VALUE") + " those with a value")));
        }
    }

    /** Whether a column such as {@code shares duct with} names other links, in place of the risks. */
    boolean namesPartners() {
        return table.labels(RISK_GROUPS).stream().anyMatch(label -> new Header(label).has(Header.words("with|as")));
    }

    /** Adds the links of a row, between two keys of the draft. */
    List<Edge> add(Table.Entry row, String fromKey, String toKey) {
        Optional<Way> way = Way.of(row);
        boolean back = way.equals(Optional.of(Way.BACKWARD));
        int pairs = row.isFilled(PAIRS) ? row.whole(PAIRS) : 1;
        if (pairs < 0 || pairs > EQUIPPED_PAIRS) {
            row.refuse(
                    PAIRS,
                    "must be the number of equipped fibre pairs, from 0 to " + EQUIPPED_PAIRS + ", got " + pairs);
            return List.of();
        }
        List<Edge> edges = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            draft.edge(row.line(), back ? toKey : fromKey, back ? fromKey : toKey)
                    .ifPresent(edge -> {
                        edge.oneWay = way.isPresent() && way.get() != Way.BOTH;
                        describe(edge, row);
                        edges.add(edge);
                    });
        }
        return edges;
    }

    private void describe(Edge edge, Table.Entry row) {
        edge.km = lengths.get(row);
        edge.weight = weightsWait ? Decimals.parse(row.text(WEIGHT)) : Double.NaN;
        edge.down = row.flag(DOWN) || rows.get(row) == RowStatus.DOWN;
        if (rows.get(row) == RowStatus.PLANNED) {
            findings.warn("planned links are taken as built", edge.ends());
        }
        edge.alwaysOn = row.flag(ALWAYS_ON);
        edge.lossDbPerKm = known(row.number(LOSS_PER_KM, Double.NaN)).orElse(null);
        // Meters show a loss as a negative gain.
        edge.measuredLoss = Stream.of(LOSS, LOSS_BACK)
                .map(column -> new Edge.Loss(Math.abs(row.number(column, Double.NaN)), table.label(column)))
                .filter(loss -> loss.db() > 0)
                .max(Comparator.comparingDouble(Edge.Loss::db))
                .orElse(null);
        readSpans(edge, row);
        FibreKinds.read(row.isFilled(FIBRE) ? row.text(FIBRE) : "", edge, findings, cause -> row.refuse(FIBRE, cause));
        Map<String, String> risks = row.texts(RISK_GROUPS);
        risks.forEach((label, text) -> {
            // Cable 1 and duct 1 are two risks.
            String kind = label.replaceFirst("[ _]*\\d+$", "");
            boolean several = table.labels(RISK_GROUPS).stream().anyMatch(other -> !other.startsWith(kind));
            if (text.matches("(?i)yes|true")) {
                row.error(
                        label,
                        "says that a risk is shared, but not with which links; " + Table.hint(Hint.IGNORE_COLUMN, label)
                                + " leaves the column out");
            }
            (text.matches("[\\d ]+") ? Stream.of(text.split(" ")) : Table.items(text))
                    .filter(group -> !NO_RISK.matcher(group).matches())
                    .forEach(group ->
                            edge.riskGroups.add(several && group.matches("\\d+") ? kind + " " + group : group));
        });
    }

    /** A count of equal spans, or the list of their lengths. */
    private void readSpans(Edge edge, Table.Entry row) {
        if (row.isFilled(HUTS)) {
            edge.spanCount = Math.max(0, row.whole(HUTS)) + 1;
        }
        if (!row.isFilled(SPANS)) {
            return;
        }
        List<Double> spans = Stream.of(row.text(SPANS)
                        .replaceAll("[\\[\\]]|km", "")
                        .strip()
                        .split(row.text(SPANS).matches(".*[|;+/].*") ? " ?[|;+/] ?" : ", ?| "))
                .map(span -> Decimals.parse(span.replace(',', '.')))
                .toList();
        boolean listsLengths = spans.size() > 1
                || new Header(table.label(SPANS)).has(Header.words("km|lengths"))
                || spans.contains(edge.km);
        if (spans.isEmpty()
                || spans.stream().anyMatch(span -> !(span > 0))
                || (!listsLengths && spans.get(0) % 1 != 0)) {
            row.refuse(SPANS, "must be a count or lengths such as 80|75, got \"" + row.text(SPANS) + "\"");
        } else if (listsLengths) {
            edge.spansKm = spans;
            edge.km = edge.km == null
                    ? Decimals.round(
                            spans.stream().mapToDouble(Double::doubleValue).sum(), 6)
                    : edge.km;
        } else {
            edge.spanCount = spans.get(0).intValue();
        }
    }

    /** Numbers that are all 1 count hops, and weights that are small or all alike are costs. */
    private void doubtLengths(Column column) {
        Collection<Double> values = lengths.values();
        boolean weights = column.equals(WEIGHT);
        boolean ones = values.stream().allMatch(value -> value == 1);
        boolean costs = weights
                && values.size() > 1
                && (values.stream().distinct().count() == 1
                        || values.stream().allMatch(value -> value <= SMALL_WEIGHT));
        String label = table.label(column);
        String asLength = Table.hint(Hint.COLUMN, "length=" + label);
        if (values.stream().anyMatch(value -> value.isNaN())) {
            return;
        } else if (costs || ones) {
            lengths.clear();
            draft.lengthsAreMissingSince(
                    "\"" + label + "\" holds hop counts or weights (" + asLength + " takes them as km)");
        } else if (weights && options.defaultKm() != null && lengths.size() == rows.size()) {
            throw findings.fatal(
                    lengths.keySet().iterator().next().line(),
                    "the weights could be km, or costs beside --default-km; give " + asLength + " or "
                            + Table.hint(Hint.IGNORE_COLUMN, label));
        }
    }

    private static Optional<Double> known(double value) {
        return Optional.of(value).filter(number -> !number.isNaN());
    }
}
