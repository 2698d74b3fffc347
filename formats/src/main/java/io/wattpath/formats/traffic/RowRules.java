package io.wattpath.formats.traffic;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.json.ProtectionWords;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Header;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row of traffic asks for beside its rate: protection, priority, a cap on delay, and a route. */
final class RowRules {
    private static final Column PROTECTION = Column.text("protection", "protected")
            .like(
                    "^(is |service )?(protection|protected|resilience|resiliency|redundancy|redundant|survivability)( type| scheme| level| class| mode| required)?$")
            .orHolding(text -> text.matches("(?i)1 ?\\+ ?[01]|(un)?protected|reroute"));
    private static final Column DISJOINT = Column.text("disjoint", "disjointness diversity diversitytype");
    private static final Column PRIORITY = Column.of("priority", Quantity.NUMBER, "prio");
    private static final Column MAX_DELAY = Column.of(
                    "maxDelay", Quantity.DELAY, "maxlatency maximumdelay maximumlatency delay latency")
            .like(
                    "(max|maximum|sla) (one way )?(delay|latency)|(delay|latency) (limit|budget|sla|max|bound|cap|requirement|target)")
            .unless("rtt|round");
    private static final String SITES = "( (site|node|hop|point)s?)?( \\d+)?";
    private static final Column VIA = Column.text("via", "")
            .like(
                    "^(route |go |must go |must )?(via|through|pass|pass through|transit|way ?points?)" + SITES
                            + "$|^(include|included|required|mandatory|intermediate|strict|loose) (site|node|hop)s?$|^(explicit|required|fixed|forced) (route|path)$|^via (strict|loose)$")
            .many();
    private static final Column LOOSE = Column.text("loose", "isloose");
    private static final Column AVOID = Column.text("avoid", "")
            .like(
                    "^(must )?(avoid|avoided|exclude|excluded|exclusions?|forbidden|not via)( \\w+){0,2}$|^\\w+ to (avoid|exclude)$")
            .many();
    private static final Column APART = Column.text("apartFrom", "apart")
            .like("(apart|disjoint|diverse|diversity|separate|separated) (from|with|to|of)")
            .many();
    private static final Column APART_GROUP =
            Column.text("apartGroup", "").like("(apart|disjoint|disjointness|diverse|diversity) (group|set|pair)");

    static final List<Column> COLUMNS =
            List.of(PROTECTION, DISJOINT, PRIORITY, MAX_DELAY, VIA, LOOSE, AVOID, APART, APART_GROUP);

    /** Declines the protection of the parameters, which an empty cell takes. */
    private static final String NONE = "none";

    private static final Map<String, Integer> LEVELS = Map.of(
            "low",
            0,
            "bronze",
            0,
            "normal",
            1,
            "medium",
            1,
            "silver",
            1,
            "high",
            2,
            "gold",
            2,
            "critical",
            3,
            "platinum",
            3);
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*[|;,]\\s*");
    private static final Pattern BETWEEN_SITES = Pattern.compile(" ?(<?-+>?|[>/–→↔]| to | and ) ?");
    private static final Pattern MANNER = Pattern.compile("(?i) ?[(\\[:](loose|strict)[)\\]]?$");

    /** The most rows of one group, each of which must stay apart from all the others. */
    private static final int GROUP_SIZE = 50;

    private final Scenario network;
    private final NodeNames nodes;
    private final Map<String, Set<String>> linksByName = new HashMap<>();
    private final Map<String, List<String>> groups = new HashMap<>();

    RowRules(Scenario network, NodeNames nodes) {
        this.network = network;
        this.nodes = nodes;
    }

    /** Whether rows refer to each other, and so need names. */
    static boolean referToRows(Table table) {
        return table.has(APART) || table.has(APART_GROUP);
    }

    /** A rule in a column whose header is nearly right must not be lost with it. */
    static void checkSpelling(Sheet.Row header, ImportOptions options, Findings findings) {
        List<String> rules = List.of("protection", "priority", "disjoint", "maxDelayMs", "apartFrom", "bidirectional");
        for (String name : header.filled()) {
            if (name.length() >= 7
                    && Text.nearest(name, rules).isPresent()
                    && options.all(Hint.IGNORE_COLUMN).stream().noneMatch(name::equalsIgnoreCase)
                    && options.all(Hint.COLUMN).stream().noneMatch(hint -> hint.endsWith("=" + name))
                    && PairTable.columns(header).stream().noneMatch(new Header(name)::names)) {
                findings.error(header.line(), name, Text.unknown("column", name, rules));
            }
        }
    }

    /** Whether a column that no reader knows holds routes, which may be required or only today's. */
    boolean holdsRoutes(Header header, List<String> values) {
        return header.has(Header.words("route|routing|path|hops"))
                && values.stream()
                        .limit(100)
                        .anyMatch(value -> Table.items(value)
                                .flatMap(this::sites)
                                .anyMatch(name -> nodes.find(name).isPresent()));
    }

    /**
     * The rules of a row's demand, and then those of its way back.
     *
     * @param own the ids of the row's demands
     * @param idsByName the ids of each row's demands, by the row's name
     */
    List<UnaryOperator<Demand>> of(Table.Entry entry, List<String> own, Map<String, List<String>> idsByName) {
        List<String> others = apart(entry, own, idsByName);
        boolean disjointIsForOthers =
                entry.isFilled(APART_GROUP) || !entry.texts(APART).isEmpty();
        String word = protectionWord(entry);
        Protection protection = protection(entry, word, disjointIsForOthers);
        Protection between = others.isEmpty() ? Protection.LINK : protection(entry, "1+1", false);
        int priority = priority(entry);
        double delayMs = entry.number(MAX_DELAY, Double.NaN);
        RequiredRoute route = avoided(entry)
                .withApartFrom(others.stream()
                        .map(id -> new RequiredRoute.Apart(id, between == Protection.NONE ? Protection.LINK : between))
                        .toList());
        List<RequiredRoute.Hop> out = via(entry);
        List<RequiredRoute.Hop> back = new ArrayList<>(out);
        Collections.reverse(back);
        return Stream.of(out, back)
                .<UnaryOperator<Demand>>map(hops ->
                        demand -> (word.equals(NONE) ? demand.decliningProtection() : demand.withProtection(protection))
                                .withPriority(priority)
                                .withMaxDelayMs(Double.isNaN(delayMs) ? null : delayMs)
                                .withRequiredRoute(route.withVia(hops.stream()
                                        .filter(hop -> !hop.node().equals(demand.from())
                                                && !hop.node().equals(demand.to()))
                                        .toList())))
                .toList();
    }

    private List<RequiredRoute.Hop> via(Table.Entry entry) {
        List<RequiredRoute.Hop> hops = new ArrayList<>();
        entry.texts(VIA)
                .forEach((label, text) -> names(text, Table.items(text)).forEach(item -> {
                    String name = MANNER.matcher(item).replaceFirst("");
                    boolean loose = (name.equals(item) ? label : item.substring(name.length())).matches("(?i).*loose.*")
                            || entry.flag(LOOSE);
                    sites(name)
                            .forEach(site -> nodes.find(site, cause -> entry.error(label, cause + leaveOut(label)))
                                    .ifPresent(node -> hops.add(new RequiredRoute.Hop(node, loose))));
                }));
        return hops;
    }

    private RequiredRoute avoided(Table.Entry entry) {
        Set<String> links = new LinkedHashSet<>();
        Set<String> sites = new LinkedHashSet<>();
        entry.texts(AVOID)
                .forEach((label, text) -> names(text, BETWEEN_NAMES.splitAsStream(text))
                        .forEach(name -> {
                            Optional<String> site = nodes.find(name);
                            Set<String> named = links(name);
                            if (site.isPresent() && (named.isEmpty() || !label.matches("(?i).*(link|srlg|risk).*"))) {
                                sites.add(site.get());
                            } else if (named.isEmpty()) {
                                entry.error(
                                        label,
                                        Text.unknown("site, link or risk group", name, nodes.ids()) + leaveOut(label));
                            } else {
                                links.addAll(named);
                            }
                        }));
        return RequiredRoute.NONE.withAvoided(List.copyOf(links), List.copyOf(sites));
    }

    /** The links that a name stands for: one by its id, those of a risk group, or all between two sites. */
    private Set<String> links(String name) {
        if (linksByName.isEmpty()) {
            for (Link link : network.links()) {
                Stream.concat(
                                Stream.of(link.id(), link.from() + "\n" + link.to(), link.to() + "\n" + link.from()),
                                link.riskGroups().stream())
                        .forEach(key -> linksByName
                                .computeIfAbsent(key.toLowerCase(Locale.ROOT), absent -> new LinkedHashSet<>())
                                .add(link.id()));
            }
        }
        Stream<String> pairs = BETWEEN_SITES
                .matcher(name)
                .results()
                .limit(10)
                .map(cut -> name.substring(0, cut.start()) + "\n" + name.substring(cut.end()));
        return Stream.concat(pairs, Stream.of(name))
                .map(key -> linksByName.getOrDefault(key.toLowerCase(Locale.ROOT), Set.of()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(Set.of());
    }

    private List<String> apart(Table.Entry entry, List<String> own, Map<String, List<String>> idsByName) {
        List<String> others = new ArrayList<>();
        entry.texts(APART)
                .forEach((label, text) -> BETWEEN_NAMES.splitAsStream(text).forEach(name -> {
                    List<String> ids = idsByName.get(NodeNames.fold(name));
                    if (ids == null) {
                        entry.error(
                                label,
                                "no row that is read is called \"" + name + "\"; " + Hint.COLUMN.flag()
                                        + " id=HEADER says which column names the rows");
                    } else {
                        others.addAll(ids);
                    }
                }));
        if (entry.isFilled(APART_GROUP)) {
            List<String> earlier =
                    groups.computeIfAbsent(NodeNames.fold(entry.text(APART_GROUP)), key -> new ArrayList<>());
            if (earlier.size() > 2 * GROUP_SIZE) {
                entry.refuse(APART_GROUP, "has more rows than can stay apart from each other");
            } else {
                others.addAll(earlier);
                earlier.addAll(own);
            }
        }
        return others.stream().distinct().toList();
    }

    /** A name with a comma in it is one name, if a site has it. */
    private Stream<String> names(String text, Stream<String> pieces) {
        return nodes.find(text).isPresent() ? Stream.of(text) : pieces.filter(piece -> !piece.isEmpty());
    }

    /** The sites of {@code Lyon-Dijon} or {@code Lyon Dijon}, unless that is one site's name. */
    private Stream<String> sites(String text) {
        if (nodes.find(text).isPresent()) {
            return Stream.of(text);
        }
        return Stream.of(text.split(" [-–/] "), BETWEEN_SITES.split(text), text.split(" "))
                .filter(parts -> parts.length > 0
                        && Stream.of(parts).allMatch(part -> nodes.find(part).isPresent()))
                .findFirst()
                .map(Stream::of)
                .orElseGet(() -> Stream.of(text));
    }

    private static String leaveOut(String label) {
        return "; " + Table.hint(Hint.IGNORE_COLUMN, label) + " leaves the column out";
    }

    private static int priority(Table.Entry entry) {
        Integer level = LEVELS.get(entry.text(PRIORITY).toLowerCase(Locale.ROOT));
        return level != null ? level : entry.isFilled(PRIORITY) ? entry.whole(PRIORITY) : 0;
    }

    private static String protectionWord(Table.Entry entry) {
        String word = entry.text(PROTECTION).replace(" ", "");
        if (word.matches("(?i)protected|dedicated|sncp|osncp|1\\+1\\p{L}+")) {
            return "1+1";
        }
        if (word.matches("(?i)(ip|fast)?-?re-?rout(e|ed|ing)|frr")) {
            return "reroute";
        }
        if (word.matches("(?i)none|unprotected|noprotection|notprotected|1\\+0|0\\+1")) {
            return NONE;
        }
        return Sheet.isBlank(word)
                ? ""
                : entry.yesOrNo(PROTECTION).map(yes -> yes ? "1+1" : NONE).orElse(word);
    }

    private static Protection protection(Table.Entry entry, String word, boolean disjointIsForOthers) {
        String disjoint = !entry.isFilled(DISJOINT)
                        || (disjointIsForOthers && (word.isEmpty() || word.equals(NONE) || word.equals("reroute")))
                ? ""
                : entry.text(DISJOINT)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[ -]|disjoint|diverse", "")
                        .replace("srlg", "risk");
        try {
            return ProtectionWords.parse(word, disjoint);
        } catch (InvalidInputException e) {
            e.problems()
                    .forEach(problem ->
                            entry.refuse(problem.place().equals("disjoint") ? DISJOINT : PROTECTION, problem.cause()));
            return Protection.NONE;
        }
    }
}
