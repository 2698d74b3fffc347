package io.wattpath.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Protection;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How files spell a demand's {@code protection} and {@code disjoint}. Internal. */
public final class ProtectionWords {
    static final String ONE_PLUS_ONE = "1+1";
    static final String NONE = "none";
    private static final String REROUTE = "reroute";

    private ProtectionWords() {}

    /** Either word may be empty. */
    public static Protection parse(String protection, String disjoint) {
        if (protection.isEmpty() || protection.equalsIgnoreCase(NONE) || protection.equalsIgnoreCase(REROUTE)) {
            if (!disjoint.isEmpty()) {
                throw new InvalidInputException("disjoint", "needs protection \"1+1\"");
            }
            return protection.equalsIgnoreCase(REROUTE) ? Protection.REROUTE : Protection.NONE;
        }
        if (!protection.equals(ONE_PLUS_ONE)) {
            throw new InvalidInputException(
                    "protection", "must be \"1+1\", \"reroute\" or \"none\", got \"" + protection + "\"");
        }
        return switch (disjoint.toLowerCase(Locale.ROOT)) {
            case "", "link" -> Protection.LINK;
            case "node" -> Protection.NODE;
            case "risk" -> Protection.RISK;
            case "node+risk" -> Protection.NODE_AND_RISK;
            default ->
                throw new InvalidInputException(
                        "disjoint", "must be link, node, risk or node+risk, got \"" + disjoint + "\"");
        };
    }

    /** Writes those of a demand's two fields that are needed. */
    static void write(Demand demand, JsonGenerator out) throws IOException {
        Protection protection = demand.protection();
        if (protection != Protection.NONE || demand.declinesProtection()) {
            out.writeStringField(
                    "protection", protection.hasBackup() ? ONE_PLUS_ONE : demand.declinesProtection() ? NONE : REROUTE);
        }
        if (disjoint(protection) != null) {
            out.writeStringField("disjoint", disjoint(protection));
        }
    }

    /** Null where files leave the field out. */
    static @Nullable String disjoint(Protection protection) {
        return switch (protection) {
            case NONE, LINK, REROUTE -> null;
            case NODE -> "node";
            case RISK -> "risk";
            case NODE_AND_RISK -> "node+risk";
        };
    }
}
