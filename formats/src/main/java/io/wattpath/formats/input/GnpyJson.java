package io.wattpath.formats.input;

import java.util.Optional;
import java.util.regex.Pattern;

/** What GNPy's JSON files have in common, in their plain and their YANG forms. */
public final class GnpyJson {
    private static final Pattern ROLE = Pattern.compile("(?i)^(trx|transceiver|roadm)[ _-]+(?=.)");

    private GnpyJson() {}

    /** The object that has a field: the document itself, or one inside its {@code gnpy-...} wrappers. */
    public static Optional<Value> section(Value document, String field) {
        if (document.has(field) || !document.isObject()) {
            return Optional.of(document).filter(Value::isObject);
        }
        return document.fields().entrySet().stream()
                .filter(wrapper -> wrapper.getKey().startsWith("gnpy-"))
                .flatMap(wrapper -> section(wrapper.getValue(), field).stream())
                .findFirst();
    }

    /** {@code trx Paris} and {@code roadm_Paris} are both at Paris. */
    public static String siteName(String uid) {
        return ROLE.matcher(uid).replaceFirst("");
    }
}
