package io.wattpath.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column measures, and the units that it may be written in. */
public enum Quantity {
    NUMBER(""),
    RATE("Gb/s"),
    LENGTH("km"),
    DELAY("ms"),
    DEGREES("");

    /** A capital B before a small letter means bytes to some and bits to others, so it is not taken. */
    private static final Pattern BYTES = Pattern.compile(".*B(/s|ps).*");

    private static final Pattern RATE_UNIT = Pattern.compile(
            "([kmgt])(?:be?|e|ige?)?|(?:([kmgt])|(k)ilo|(m)ega|(g)iga|(t)era)?(?:bits?|b(?=[/p]|s$))(?:/s|/sec|ps|s|persec|persecond)?");

    private static final Pattern BYTE_RATE = Pattern.compile("([kmgt]?)(?:byte|octet)s?/s(?:ec)?");

    /** A rate that serves as a unit, as in a count of 100GE. */
    private static final Pattern SERVICE =
            Pattern.compile("x?(\\d{1,6}(?:\\.\\d{1,6})?)([a-z/]+?)(?:base.*|-?(?:zr\\+?|[lsefd]r\\d?|lan|wan))?");

    private static final Pattern SIGNAL = Pattern.compile("(o[dt]uc|o[dt]u|stm|oc)-?(\\d{1,3})e?");

    /** The client rates of ODU0 to ODU4. */
    private static final List<String> ODU_GBPS = List.of("1.25", "2.5", "10", "40", "100");

    private static final Pattern YANG_PREFIX = Pattern.compile("^([\\w.-]+:)?(CAPACITY_UNIT_)?");
    private static final int MAX_LENGTH = 80;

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
        String plain = YANG_PREFIX
                .matcher(written.length() > MAX_LENGTH ? "" : written)
                .replaceFirst("");
        String name = plain.toLowerCase(Locale.ROOT).replace(" ", "");
        return Optional.ofNullable(
                switch (this) {
                    case NUMBER, DEGREES -> null;
                    case RATE -> BYTES.matcher(plain).matches() ? null : serviceFactor(name);
                    case LENGTH ->
                        switch (name) {
                            case "km", "kms", "kilometre", "kilometer", "kilometres", "kilometers" -> BigDecimal.ONE;
                            case "m", "metre", "meter", "metres", "meters" -> new BigDecimal("0.001");
                            case "mi", "mile", "miles" -> new BigDecimal("1.609344");
                            case "nmi", "nauticalmiles" -> new BigDecimal("1.852");
                            case "ft", "feet" -> new BigDecimal("0.0003048");
                            case "kft" -> new BigDecimal("0.3048");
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

    /** The usual way to write a unit, such as Mb/s for {@code mbps}. A service such as 100GE stays as it is. */
    String spelling(String written) {
        List<String> usual =
                List.of(unit, "bit/s", "kb/s", "Mb/s", "Tb/s", "m", "miles", "nautical miles", "feet", "µs", "s");
        return usual.stream()
                .filter(each -> isPlainUnit(written)
                        && factor(each)
                                .filter(factor ->
                                        factor.compareTo(factor(written).orElseThrow()) == 0)
                                .isPresent())
                .findFirst()
                .orElse(written);
    }

    /** Whether this is a unit with no figure in it: Gb/s, but not 100GE. */
    boolean isPlainUnit(String written) {
        return factor(written).isPresent() && written.chars().noneMatch(Character::isDigit);
    }

    /** Whether this is a plain unit of any quantity. */
    static boolean isUnit(String written) {
        return Stream.of(values()).anyMatch(quantity -> quantity.isPlainUnit(written));
    }

    String unknownUnit(String written) {
        if (this == RATE && (BYTES.matcher(written).matches() || written.matches("[KMGT]B"))) {
            return "\"" + written + "\" could mean bytes or bits; write bits, as in Gb/s";
        }
        return "\"" + written + "\" is not a known unit" + (unit.isEmpty() ? "" : "; write one such as " + unit);
    }

    private static @Nullable BigDecimal serviceFactor(String name) {
        Matcher signal = SIGNAL.matcher(name);
        if (signal.matches()) {
            int order = Integer.parseInt(signal.group(2));
            return switch (signal.group(1)) {
                case "stm" -> new BigDecimal("0.15552").multiply(BigDecimal.valueOf(order));
                case "oc" -> new BigDecimal("0.05184").multiply(BigDecimal.valueOf(order));
                case "oduc", "otuc" -> BigDecimal.valueOf(100L * order);
                default -> order < ODU_GBPS.size() ? new BigDecimal(ODU_GBPS.get(order)) : null;
            };
        }
        Matcher service = SERVICE.matcher(name);
        Matcher bytes = BYTE_RATE.matcher(name);
        if (service.matches()) {
            BigDecimal each = rateFactor(service.group(2).equals("zr") ? "g" : service.group(2));
            return each == null ? null : each.multiply(new BigDecimal(service.group(1)));
        } else if (bytes.matches()) {
            return Objects.requireNonNull(rateFactor(bytes.group(1) + "bps")).multiply(BigDecimal.valueOf(8));
        }
        return rateFactor(name);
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
