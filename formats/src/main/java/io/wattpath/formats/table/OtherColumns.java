package io.wattpath.formats.table;

import io.wattpath.formats.input.Decimals;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a column that cannot change a plan from one that could, among those that no reader knows. */
final class OtherColumns {
    private static final String FREE_TEXT =
            "comments?|notes?|remarks?|descr?|description|info|details?|kommentar|bemerkung|commentaire|customer|owner|name|label";

    /** Free text, in which any word may stand. */
    static final Pattern REMARKS = Header.words(FREE_TEXT);

    /** Who, where, when and for how much. */
    static final Pattern BOOKKEEPING = Header.words(
            FREE_TEXT
                    + "|client|operator|provider|carrier|vendor|supplier|contact|phone|account|tenant|department|project|contract|order|ticket|po|ref|reference"
                    + "|(id|uuid|key|code|index|idx|row|line|seq|item)$|\\w+ (no|nr|num|number)$|unnamed|class|cos|qos|tier|rev|revision"
                    + "|costs?|price|capex|opex|revenue|fee|lease|leased|owned|rent|mrc|nrc|eur|usd|gbp|chf|term"
                    + "|date|since|built|installed|commissioned|created|updated|modified|surveyed|checked|verified|age|rfs"
                    + "|region|country|state|area|zone|address|zip|postcode|population|altitude|elevation|lat|latitude|lon|lng|longitude"
                    + "|sla|availability|mtbf|mttr|port|shelf|rack|odf|panel|tray|room|floor|vlan|asn|ip|colou?r|url|encrypted|encryption");

    private static final Set<String> FLAGS = Set.of("yes", "no", "y", "n", "true", "false", "x", "✓", "✔");

    private static final Pattern RULING = Pattern.compile(
            "(?i)((cancell?ed|decommissioned|ceased|deleted|withdrawn|do not use|no longer|not (needed|required))\\b.*|(closed[ -]+)?lost|remove|delete|dropped|cease|disconnect|both (ways|directions)|(each|two)[ -]way|bi-?directional)");

    /** A header under which any filled cell may end its row, or scale it. */
    private static final Pattern RULES_ITS_ROW = Header.words(
            "^(?!.*(fee|notice|costs?|charge)).*(cancell?(ed|ation)?|decom(mission(ed|ing)?)?|ceased?|terminated|termination date|disconnect(ed|ion)?|retire(d|ment)|deleted)|^(scale|magnitude)$");

    /** What is counted or measured, whoever it belongs to: {@code customer circuits} is no customer's name. */
    private static final Pattern AMOUNT = Header.words(
            "^(?!.*(cost|price)).*(count|ports|interfaces|connections|circuits|services|channels|wavelengths|waves|lambdas|db)");

    /** A header over the numbers by which rows are known. */
    private static final Pattern NUMBERING = Header.words(
            "^$|no|nr|num|number|sn|pos|position|rank|circuit|service|demand|request|flow|link|edge|route|path|section|segment|span|site|node");

    private OtherColumns() {}

    /**
     * Numbers and yes or no could be a count, a rate or a rule, and so could a lone word such as {@code cancelled}.
     * Other text only describes.
     *
     * @param leading whether the column stands before all that are read, where different numbers name the rows
     */
    static boolean couldMatter(Header header, List<String> values, boolean leading) {
        Set<String> distinct = new HashSet<>(values);
        if (distinct.stream().anyMatch(OtherColumns::isRuling)
                || (header.has(RULES_ITS_ROW)
                        && distinct.stream()
                                .anyMatch(value -> Table.yesOrNo(value).orElse(true)))) {
            return true;
        } else if (values.isEmpty()
                || (header.has(BOOKKEEPING) && !header.has(AMOUNT))
                || (leading && distinct.size() == values.size() && namesRows(header, values))) {
            return false;
        }
        long telling = values.stream()
                .filter(value -> Numbers.isFigure(value.replaceFirst("(?i) ?dB(/km)?$", ""))
                        || value.startsWith("=")
                        || FLAGS.contains(value.toLowerCase(Locale.ROOT)))
                .count();
        return 2 * telling > values.size();
    }

    /** Whether whole numbers name their rows: by their header, by counting from 0 or 1, or by being too long for counts. */
    private static boolean namesRows(Header header, List<String> values) {
        return values.stream().allMatch(value -> value.matches("\\d+"))
                && (header.has(NUMBERING)
                        || values.stream().allMatch(value -> value.length() > 2)
                        || (values.get(0).matches("[01]")
                                && IntStream.range(1, values.size())
                                        .allMatch(i ->
                                                Decimals.parse(values.get(i)) > Decimals.parse(values.get(i - 1)))));
    }

    /** The cell that best shows why a column could matter. */
    static String example(List<String> values) {
        return values.stream().filter(OtherColumns::isRuling).findFirst().orElse(values.isEmpty() ? "" : values.get(0));
    }

    private static boolean isRuling(String value) {
        return RULING.matcher(value).matches()
                || (value.indexOf(' ') < 0 && RowStatus.GONE.isNamedBy(value.toLowerCase(Locale.ROOT)));
    }
}
