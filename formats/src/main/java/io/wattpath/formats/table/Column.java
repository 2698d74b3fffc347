package io.wattpath.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that a reader looks for.
 *
 * @param quantity null for text
 * @param spellings in lower case, letters and digits only, best first; none to take any header
 * @param occurrence which of several columns with one header is meant, from 1; 0 where there may be only one
 */
public record Column(String name, @Nullable Quantity quantity, List<String> spellings, int occurrence) {
    public static final Column FROM = text(
            "from",
            "source src origin fromnode sourcenode srcnode originnode nodea aend enda sitea a node1 ingress ingressnode sourceid srcid fromsite sourcesite fromcity start von u");
    public static final Column TO = text(
            "to",
            "destination dst dest target tonode destinationnode dstnode destnode targetnode nodez nodeb zend bend endz endb sitez siteb z b node2 egress egressnode targetid dstid destinationid tosite destinationsite tocity sink end nach v");

    /** A column of text; {@code others} are further spellings, parted by spaces. */
    public static Column text(String name, String others) {
        return new Column(name, null, spellings(name, others), 0);
    }

    public static Column of(String name, Quantity quantity, String others) {
        return new Column(name, quantity, spellings(name, others), 0);
    }

    /** The column at one place of a header, from 0, whatever it is called. */
    public static Column at(int index, String name, Quantity quantity) {
        return new Column(name, quantity, List.of(), index + 1);
    }

    public Column occurrence(int value) {
        return new Column(name, quantity, spellings, value);
    }

    private static List<String> spellings(String name, String others) {
        return List.of((Header.key(name) + " " + others).split(" "));
    }
}
