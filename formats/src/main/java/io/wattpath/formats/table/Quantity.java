package io.wattpath.formats.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column measures, and the units that it may be written in. */
public enum Quantity {
    NUMBER(""),
    RATE("Gb/s"),
    LENGTH("km"),
    DELAY("ms");

    /** A capital B before a small letter means bytes to some and bits to others, so it is not taken. */
    private static final Pattern BYTES = Pattern.compile(".*B(/s|ps).*");

    private static final Pattern RATE_UNIT = Pattern.compile(
            "([kmgt])(?:be?|e|ig)?|(?:([kmgt])|(k)ilo|(m)ega|(g)iga|(t)era)?(?:bits?|b(?=[/p]|s$))(?:/s|/sec|ps|s|persec|persecond)?");

    private final String unit;

    Quantity(String unit) {
        this.unit = unit;
    }

    /** The unit that values are turned into. */
    public String unit() {
        return unit;
    }

    /** How many of {@link #unit} one of the given unit is; empty if that is no unit of this quantity. */
    public Optional<BigDecimal> factor(String written) {
        String name = written.toLowerCase(Locale.ROOT).replace(" ", "");
        return Optional.ofNullable(
                switch (this) {
                    case NUMBER -> null;
                    case RATE -> BYTES.matcher(written).matches() ? null : rateFactor(name);
                    case LENGTH ->
                        switch (name) {
                            case "km", "kms", "kilometres", "kilometers" -> BigDecimal.ONE;
                            case "m", "metres", "meters" -> new BigDecimal("0.001");
                            case "mi", "mile", "miles" -> new BigDecimal("1.609344");
                            default -> null;
                        };
                    case DELAY ->
                        switch (name) {
                            case "ms", "msec" -> BigDecimal.ONE;
                            case "us", "µs", "μs" -> new BigDecimal("0.001");
                            case "s", "sec" -> new BigDecimal("1000");
                            default -> null;
                        };
                });
    }

    String unknownUnit(String written) {
        if (this == RATE && BYTES.matcher(written).matches()) {
            return "\"" + written + "\" could mean bytes or bits; write bits, as in Gb/s";
        }
        return "\"" + written + "\" is not a known unit" + (this == NUMBER ? "" : "; write one such as " + unit);
    }

    private static @Nullable BigDecimal rateFactor(String name) {
        Matcher parts = RATE_UNIT.matcher(name);
        if (!parts.matches()) {
            return null;
        }
        int thousands = 0;
        for (int group = 1; group <= parts.groupCount(); group++) {
            thousands += parts.group(group) == null ? 0 : 1 + "kmgt".indexOf(parts.group(group));
        }
        return BigDecimal.ONE.scaleByPowerOfTen(3 * thousands - 9);
    }
}
