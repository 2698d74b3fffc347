package io.wattpath.formats.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for.
 *
 * @param name also its role in {@code --column ROLE=HEADER}
 * @param quantity null for text
 * @param spellings in lower case, letters and digits only, best first; none to take any header
 * @param occurrence which of several columns with one header is meant, from 1; 0 where there may be only one
 */
public record Column(String name, @Nullable Quantity quantity, List<String> spellings, int occurrence, Clues clues) {
    /**
     * What else shows a header to be this column. The patterns are sought in {@link Header#phrase}.
     *
     * @param unless stands over {@code like}, and over a header that is known by its unit alone
     * @param weak counts only where no other header names the column
     * @param values holds for every filled cell of such a column, whatever its header
     * @param byUnit whether a header that names the quantity's unit, such as {@code Busy hour Mbps}, is this column
     * @param many whether all such columns are read together
     */
    public record Clues(
            Pattern like, Pattern unless, Pattern weak, Predicate<String> values, boolean byUnit, boolean many) {
        private static final Pattern NEVER = Pattern.compile("(?!)");
        private static final Clues NONE = new Clues(NEVER, NEVER, NEVER, text -> false, true, false);
    }

    private static final String PLACE =
            "(site|node|city|town|pop|location|loc|router|roadm|station|office|clli|end|side|point|endpoint|terminal|ne|dc)";

    public static final Column FROM = text(
                    "from",
                    "source src origin fromnode sourcenode srcnode originnode nodea aend enda sitea a node1 ingress ingressnode sourceid srcid fromsite sourcesite fromcity von quelle origine origen origem start u")
            .like(end(
                    "from|source|src|origin|origine|origen|depart|von|orig|originating|ingress|start|head|near|local|a",
                    1));
    public static final Column TO = text(
                    "to",
                    "destination dst dest target tonode destinationnode dstnode destnode targetnode nodez nodeb zend bend endz endb sitez siteb z b node2 egress egressnode targetid dstid destinationid tosite destinationsite tocity sink nach ziel destino vers end v")
            .like(end(
                    "to|destination|destino|arrivee|extremite|nach|dst|dest|target|terminating|egress|end|tail|far|remote|z|b",
                    2));

    /** A column of text; {@code others} are further spellings, parted by spaces. */
    public static Column text(String name, String others) {
        return new Column(name, null, spellings(name, others), 0, Clues.NONE);
    }

    public static Column of(String name, Quantity quantity, String others) {
        return new Column(name, quantity, spellings(name, others), 0, Clues.NONE);
    }

    /** The column at one place of a header, from 0, whatever it is called. */
    public static Column at(int index, String name, Quantity quantity) {
        return new Column(name, quantity, List.of(), index + 1, Clues.NONE);
    }

    public Column occurrence(int value) {
        return new Column(name, quantity, spellings, value, clues);
    }

    /** Also a header with these whole words in it. */
    public Column like(String words) {
        return with(new Clues(Header.words(words), clues.unless, clues.weak, clues.values, clues.byUnit, clues.many));
    }

    public Column unless(String words) {
        return with(new Clues(clues.like, Header.words(words), clues.weak, clues.values, clues.byUnit, clues.many));
    }

    public Column weakly(String words) {
        return with(new Clues(clues.like, clues.unless, Header.words(words), clues.values, clues.byUnit, clues.many));
    }

    public Column orHolding(Predicate<String> values) {
        return with(new Clues(clues.like, clues.unless, clues.weak, values, clues.byUnit, clues.many));
    }

    public Column notByUnit() {
        return with(new Clues(clues.like, clues.unless, clues.weak, clues.values, false, clues.many));
    }

    public Column many() {
        return with(new Clues(clues.like, clues.unless, clues.weak, clues.values, clues.byUnit, true));
    }

    /** Tables look a column up for every cell, and its spellings are many. */
    @Override
    public int hashCode() {
        return name.hashCode() + occurrence;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Column column
                        && name.equals(column.name)
                        && occurrence == column.occurrence
                        && quantity == column.quantity
                        && spellings.equals(column.spellings));
    }

    /** Whether {@code --column} means this one by {@code role}. */
    boolean hasRole(String role) {
        String key = Header.key(role);
        return spellings.contains(key)
                || (quantity != null && clues.byUnit && quantity.factor(role).isPresent());
    }

    private Column with(Clues value) {
        return new Column(name, quantity, spellings, occurrence, value);
    }

    private static String end(String side, int number) {
        return "^((" + side + ")( " + PLACE + "){0,2}|(" + PLACE + " ){1,2}(" + side + "|" + number
                + "))( name| id| code)?$";
    }

    private static List<String> spellings(String name, String others) {
        return List.of((Header.key(name) + " " + others).split(" "));
    }
}
