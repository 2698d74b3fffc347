package io.wattpath.formats.table;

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
    static final Pattern BOOKKEEPING = Header.words(FREE_TEXT
            + "|client|operator|provider|carrier|vendor|supplier|contact|phone|account|tenant|department|project|contract|order|ticket|po|ref|reference"
            + "|(id|uuid|key|code|index|idx|row|line|seq|item|no|nr|num|number)$|unnamed|rev|revision"
            + "|costs?|price|capex|opex|revenue|fee|lease|leased|owned|rent|mrc|nrc|eur|usd|gbp|chf|term"
            + "|date|since|built|installed|commissioned|created|updated|modified|surveyed|checked|verified|age|rfs"
            + "|region|country|state|area|zone|address|zip|postcode|population|altitude|elevation|lat|latitude|lon|lng|longitude"
            + "|sla|availability|mtbf|mttr|port|shelf|rack|vlan|asn|ip|colou?r|url|encrypted|encryption");

    private static final Set<String> FLAGS = Set.of("yes", "no", "y", "n", "true", "false");

    private OtherColumns() {}

    /** Numbers and yes or no could be a count, a rate or a rule. Other text, and row numbers, only describe. */
    static boolean couldMatter(Header header, List<String> values) {
        if (values.isEmpty() || header.has(BOOKKEEPING) || countsRows(values)) {
            return false;
        }
        long telling = values.stream()
                .filter(value -> Numbers.isFigure(value) || FLAGS.contains(value.toLowerCase(Locale.ROOT)))
                .count();
        return 2 * telling > values.size();
    }

    private static boolean countsRows(List<String> values) {
        return values.size() > 2
                && IntStream.rangeClosed(0, 1)
                        .anyMatch(first -> IntStream.range(0, values.size())
                                .allMatch(i -> values.get(i).equals(String.valueOf(first + i))));
    }
}
