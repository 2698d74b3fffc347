package io.wattpath.formats.input;

import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What GNPy's JSON files have in common, in their plain and their YANG forms. */
public final class GnpyJson {
    private static final Pattern ROLE = Pattern.compile("(?i)^(trx|transceiver|roadm)[ _-]+(?=.)");

    /** YANG's module names, and the containers in which TransportPCE sends a request. */
    private static final Pattern WRAPPER = Pattern.compile("gnpy-.*|request|topology|services?|equipment");

    private static final Pattern MODULE = Pattern.compile("^gnpy-[\\w-]+:");

    private GnpyJson() {}

    /** The object that has a field: the document itself, or one inside its wrappers. */
    public static Optional<Value> section(Value document, String field) {
        if (document.has(field) || !document.isObject()) {
            return Optional.of(document).filter(Value::isObject);
        }
        return document.fields().entrySet().stream()
                .filter(wrapper -> WRAPPER.matcher(wrapper.getKey()).matches())
                .flatMap(wrapper -> section(wrapper.getValue(), field).stream())
                .findFirst();
    }

    /** {@code trx Paris} and {@code roadm_Paris} are both at Paris. */
    public static String siteName(String uid) {
        return ROLE.matcher(uid).replaceFirst("");
    }

    /** A type or a unit, without the module that the YANG form puts before it. */
    public static String word(Value value, String otherwise) {
        return isGiven(value) ? MODULE.matcher(value.text()).replaceFirst("") : otherwise;
    }

    /** Whether a leaf has a value. YANG writes {@code [null]} for none, and old files an empty text. */
    public static boolean isGiven(Value value) {
        if (value.isList()) {
            return value.items().stream().anyMatch(Value::isPresent);
        }
        return value.isObject() || !value.text("").isEmpty();
    }

    /** A list's items; none for YANG's {@code [null]}. */
    public static List<Value> items(Value list) {
        return isGiven(list) ? list.items() : List.of();
    }

    /** A number within bounds, or NaN after noting an error. */
    public static double number(Value value, double min, double max) {
        double number = value.number();
        if (number < min || number > max) {
            String wanted = number < 0 && min == 0
                    ? "must not be negative"
                    : "must be from " + Text.number(min) + " to " + Text.number(max);
            value.error(wanted + ", got " + value.text());
            return Double.NaN;
        }
        return number;
    }

    public static double number(Value value, double min, double max, double otherwise) {
        return isGiven(value) ? number(value, min, max) : otherwise;
    }

    public static @Nullable Double optionalNumber(Value value, double min, double max) {
        return isGiven(value) ? number(value, min, max) : null;
    }

    /** A frequency that the file gives in hertz. */
    public static double thz(Value hertz) {
        return number(hertz, 100e12, 400e12) / 1e12;
    }

    /** The length of a unit of length; a kilometre if none is named. */
    public static double kmPerUnit(Value units) {
        String unit = word(units, "km");
        if (!unit.equals("km") && !unit.equals("m")) {
            units.error(Text.unknown("unit", unit, List.of("km", "m")));
        }
        return unit.equals("m") ? 1e-3 : 1;
    }
}
