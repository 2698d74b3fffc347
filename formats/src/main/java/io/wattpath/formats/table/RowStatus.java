package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a row counts, by its status and by the year or scenario that it belongs to. Later ones weigh more. */
public enum RowStatus {
    LIVE(
            "active|live|in ?service|is|is nr|up|ok|operational|operating|in (use|operation|production)|production|lit|enabled|existing|current|installed|built|deployed|provisioned|commissioned|delivered|completed?|confirmed|open|signed|sold|approved|accepted|firm|committed|working|ready|available|aktiv|in betrieb|actif|en service|activo"),
    PLANNED(
            "planned|planning|plan|proposed|future|forecast|new|ordered|on order|pending|requested|reserved|design|in (progress|build|delivery|design)|(under )?construction|geplant|prevu|planifie"),
    DOWN(
            "down|inactive|disabled|out ?of ?service|oos|not in service|not active|offline|off|failed|faulty?|cut|broken|outage|(in |under )?maintenance|suspended|inaktiv|inactif|hors service"),
    GONE(
            "cancell?ed|cancel|decommissioned|decom|ceased|terminated|disconnected|deleted|removed|retired|withdrawn|rejected|abandoned|obsolete|expired|dismantled|void|storniert|gekundigt|annulee?|resiliee?|cancelado");

    /** A word such as {@code cancelled}, or a yes or no under a header such as {@code active} or {@code cancelled}. */
    public static final Column STATUS = Column.text("status", "state")
            .like(
                    "status|statut|etat|estado|life ?cycle|(admin|administrative|oper|operational|link|service|order) state"
                            + "|^(is )?(active|enabled|in service|in use|included?|live|cancell?ed|deleted|decommissioned|disabled|inactive|removed|retired)$")
            .orHolding(text -> text.length() > 3 && of(text).isPresent())
            .many();

    /** Rows that differ in this are alternatives, and must not be added up. */
    public static final Column PERIOD = Column.text("period", "")
            .like(
                    "^((forecast|plan|planning|target|fiscal|traffic|demand) )?(year|yr|fy|period|quarter|month|week|hour|horizon|jahr|annee|ano)$"
                            + "|^((traffic|demand|growth|forecast) )?(scenario|case|variant|version|option|snapshot)( name| id)?$"
                            + "|^(as (of|at)|phase|season|plan|time ?frame|valid (from|to|until))$|(forecast|horizon|effective|end|rfs|need|target) (date|year|quarter)")
            .orHolding(
                    text -> text.matches(
                            "(?i)fy ?\\d\\d|average|avg|mean|p9\\d|busy hour|(fy|[qh][1-4])? ?20[1-9]\\d([ -]?[qh][1-4]|[-/](20)?\\d\\d)?( (plan|forecast|budget))?|(phase|day|year|yr|y) ?\\d\\d?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[ -]?(20)?\\d\\d|summer|winter|weekday|weekend|low|high|base|baseline|medium|optimistic|pessimistic|day|night|(off-?)?peak"))
            .many();

    public static final List<Column> COLUMNS = List.of(STATUS, PERIOD);

    private static final Pattern ALTERNATIVES = Header.words("scenario|case|variant|option|snapshot");

    /** Headers over rows that exist side by side. */
    private static final Pattern PARTS = Header.words(
            "services?|class|cos|qos|type|kind|category|customer|client|tenant|layer|application|app|product|protocol|segment|owner|operator|provider|carrier|vendor|vlan|port|fib(re|er)|pair|route|path|ring|plane|system|role");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern words;

    RowStatus(String words) {
        this.words = Pattern.compile(
                "(" + words + ")" + (name().equals("GONE") ? "( .*)?" : "( (\\d+|q|in|on|since|for))*"));
    }

    /** The status that a word stands for. */
    public static Optional<RowStatus> of(String word) {
        String phrase = new Header(word).phrase();
        return Stream.of(values()).filter(status -> status.isNamedBy(phrase)).findFirst();
    }

    /**
     * The rows of a table with their status, but for those that are gone. Reading stops at a status that is not known,
     * unless all rows have it. Rows that the user chose by their status are live.
     */
    public static Map<Table.Entry, RowStatus> of(Table table, Findings findings) {
        List<Table.Entry> entries = table.entries();
        Map<String, Set<String>> seen = valuesByLabel(entries, STATUS);
        Map<String, Optional<RowStatus>> known = new HashMap<>();
        // An unknown word is no question if every row has it, or if "State" holds only such words as Texas.
        Set<String> passed = new LinkedHashSet<>(seen.keySet());
        passed.removeIf(label -> {
            Set<String> words = seen.getOrDefault(label, Set.of());
            return (words.size() > 1
                            || entries.stream()
                                    .anyMatch(entry -> !entry.texts(STATUS).containsKey(label)))
                    && (!label.equalsIgnoreCase("state") || words.stream().anyMatch(word -> of(word).isPresent()));
        });
        Map<Table.Entry, RowStatus> kept = new LinkedHashMap<>();
        for (Table.Entry entry : entries) {
            RowStatus worst = LIVE;
            for (Map.Entry<String, String> cell : entry.texts(STATUS).entrySet()) {
                String label = cell.getKey();
                Optional<RowStatus> status =
                        known.computeIfAbsent(label + "=" + cell.getValue(), key -> under(label, cell.getValue()));
                if (table.isFilteredBy(label)) {
                    status = status.filter(DOWN::equals);
                } else if (status.isEmpty() && passed.add(label)) {
                    entry.error(label, "the status \"" + cell.getValue() + "\" is not known; " + advice(label, seen));
                }
                worst = status.filter(worst::isLighterThan).orElse(worst);
            }
            if (worst == GONE) {
                findings.warn("rows that their status cancels are left out, on lines", String.valueOf(entry.line()));
            } else {
                kept.put(entry, worst);
            }
        }
        return kept;
    }

    /** Stops where rows for several years or scenarios are about the same pair of sites. */
    public static void refuseSeveralPeriods(Table table, Set<Table.Entry> entries, Findings findings) {
        Map<String, Set<String>> seen = valuesByLabel(new ArrayList<>(entries), PERIOD);
        seen.forEach((label, values) -> {
            if (table.isFilteredBy(label)) {
                return;
            }
            boolean alternatives = values.size() > 1 && new Header(label).has(ALTERNATIVES);
            Map<String, String> first = new HashMap<>();
            for (Table.Entry entry : entries) {
                String own = entry.texts(PERIOD).getOrDefault(label, "");
                if (!first.computeIfAbsent(alternatives ? "" : pair(entry), key -> own)
                        .equals(own)) {
                    entry.error(
                            label,
                            "has rows for " + Findings.some(values) + (values.size() > 1 ? "" : " and others")
                                    + ", which may not hold at once; " + advice(label, seen));
                    findings.throwIfAny();
                }
            }
            if (values.size() > 1) {
                findings.warn(
                        "no pair comes twice, so the rows of every \"" + label + "\" are read; --where keeps some");
            }
        });
        refuseRepeatedLists(table, entries, findings);
    }

    /**
     * Stops where a column that is not read, or a status, lists every pair once for each of its values. Such lists may
     * be alternatives, as a mean and a peak are, unless the header names parts that add up.
     */
    private static void refuseRepeatedLists(Table table, Set<Table.Entry> entries, Findings findings) {
        Set<List<String>> pairs = new HashSet<>();
        entries.forEach(entry -> pairs.add(List.of(entry.text(Column.FROM), entry.text(Column.TO))));
        if (pairs.size() < 2 || pairs.size() == entries.size() || entries.size() % pairs.size() != 0) {
            return;
        }
        Map<String, Set<String>> seen = new LinkedHashMap<>();
        Map<String, Set<List<String>>> cells = new HashMap<>();
        for (Table.Entry entry : entries) {
            Map<String, String> texts = new LinkedHashMap<>(entry.otherTexts());
            texts.putAll(entry.texts(STATUS));
            texts.forEach((label, text) -> {
                seen.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(text);
                cells.computeIfAbsent(label, key -> new HashSet<>())
                        .add(List.of(entry.text(Column.FROM), entry.text(Column.TO), text));
            });
        }
        List<String> parting = seen.keySet().stream()
                .filter(label -> seen.getOrDefault(label, Set.of()).size() * pairs.size() == entries.size()
                        && cells.getOrDefault(label, Set.of()).size() == entries.size())
                .toList();
        if (!parting.isEmpty()
                && parting.stream().noneMatch(label -> table.isFilteredBy(label) || new Header(label).has(PARTS))) {
            String label = parting.get(0);
            entries.iterator()
                    .next()
                    .error(
                            label,
                            "lists every pair for each of " + Findings.some(seen.getOrDefault(label, Set.of()))
                                    + ", which may not hold at once; " + advice(label, seen));
            findings.throwIfAny();
        }
    }

    /** The same whichever end is named first. */
    private static String pair(Table.Entry entry) {
        return Stream.of(Column.FROM, Column.TO)
                .map(end -> NodeNames.fold(entry.text(end)))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    boolean isNamedBy(String phrase) {
        return words.matcher(phrase).matches();
    }

    private boolean isLighterThan(RowStatus other) {
        return compareTo(other) < 0;
    }

    private static Optional<RowStatus> under(String label, String text) {
        Optional<RowStatus> meaning = of(label.replaceFirst("(?i)^is[ _]?(?=.)", ""))
                .or(() -> Optional.of(LIVE).filter(live -> label.regionMatches(true, 0, "include", 0, 7)));
        Optional<Boolean> flag = meaning.flatMap(word -> Table.yesOrNo(text));
        if (flag.isEmpty()) {
            return of(text);
        }
        return flag.get() ? meaning : Optional.of(meaning.get() == LIVE ? DOWN : LIVE);
    }

    private static Map<String, Set<String>> valuesByLabel(List<Table.Entry> entries, Column column) {
        Map<String, Set<String>> seen = new LinkedHashMap<>();
        entries.forEach(entry -> entry.texts(column)
                .forEach((label, text) -> seen.computeIfAbsent(label, key -> new LinkedHashSet<>())
                        .add(text)));
        return seen;
    }

    private static String advice(String label, Map<String, Set<String>> seen) {
        return "choose the rows, as in "
                + Table.hint(
                        Hint.WHERE,
                        label + "="
                                + seen.getOrDefault(label, Set.of(""))
                                        .iterator()
                                        .next()) + ", or read them all with " + Table.hint(Hint.IGNORE_COLUMN, label);
    }
}
