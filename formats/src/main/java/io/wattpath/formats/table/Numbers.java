package io.wattpath.formats.table;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.ImportOptions.DecimalMark;
import io.wattpath.formats.input.Decimals;
import io.wattpath.planner.network.InvalidInputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one sheet, with a decimal point or comma, grouped thousands and a unit. Whether 1,234 is near
 * one or above a thousand is settled by the user's option or by the sheet's other numbers, and never guessed.
 */
public final class Numbers {
    private static final int MAX_LENGTH = 60;
    private static final Pattern SHAPE =
            Pattern.compile("([+-]?) ?([\\d.,][\\d.,'’ ]*?)([eE][+-]?\\d{1,3})? ?([\\p{L}][\\p{L}/ ]*)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = Pattern.compile("(\\d*|[1-9]\\d{0,2}([,'’ ]\\d{3})+)(\\.\\d*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}([.'’ ]\\d{3})+)(,\\d*)?");

    private static final Pattern PLUS = Pattern.compile("(?<=[\\w ])(?<!\\d[eE](?=\\+\\d))(?<!ZR) ?\\+ ?");
    private static final Pattern TIMES = Pattern.compile(" ?[xX×*] ?");
    private static final Pattern ANGLE =
            Pattern.compile("([-NSEW]?) ?([\\d.]++)[°º ]*+(?:([\\d.]++)['′’ ]*+)?(?:([\\d.]++)[\"″”' ]*+)?([NSEW]?)");

    private final @Nullable DecimalMark mark;
    private final boolean pointIsDecimal;

    /** Learns the decimal mark from {@code cells}, which are all that will be read as numbers. */
    public Numbers(Sheet sheet, Stream<Sheet.Cell> cells, ImportOptions options) {
        Set<DecimalMark> seen = cells.filter(cell -> !cell.typed())
                .map(cell -> shape(cell.text()))
                .filter(Matcher::matches)
                .flatMap(parts -> evidence(parts.group(2)).stream())
                .collect(Collectors.toSet());
        DecimalMark chosen = options.decimalMark();
        mark = chosen != null ? chosen : seen.size() == 1 ? seen.iterator().next() : null;
        pointIsDecimal = !sheet.semicolons() && !seen.contains(DecimalMark.COMMA);
    }

    public static boolean looksNumeric(String text) {
        return shape(text).matches();
    }

    /** Whether a text is an amount: a number, a share, a rate or a length, but no code such as 12A. */
    public static boolean isFigure(String text) {
        Matcher parts = shape(text.replace("%", ""));
        return (parts.matches()
                        && parts.group(2).matches(".*\\d.*")
                        && !parts.group(2).matches(".*\\..*\\..*")
                        && (parts.group(4) == null || Quantity.isUnit(parts.group(4))))
                || Quantity.RATE.factor(text).isPresent()
                || (text.length() <= MAX_LENGTH && text.matches("\\d+ ?[x×*] ?\\d+ ?[GT].*"));
    }

    /**
     * A cell in the quantity's own unit, or NaN after handing the cause to {@code error}.
     *
     * @param factor for a cell that names no unit
     */
    double read(Sheet.Cell cell, Quantity quantity, BigDecimal factor, Consumer<String> error) {
        try {
            return (cell.typed() ? new BigDecimal(cell.text()).multiply(factor) : sum(cell.text(), quantity, factor))
                    .doubleValue();
        } catch (InvalidInputException e) {
            error.accept(e.problems().get(0).cause());
        } catch (NumberFormatException e) {
            error.accept(cell.text().isEmpty() ? "is empty" : "must be a number, got \"" + cell.text() + "\"");
        }
        return Double.NaN;
    }

    /** Whether a cell is a number with no unit of its own. */
    public static boolean lacksUnit(Sheet.Cell cell) {
        Matcher parts = shape(cell.text());
        return cell.typed()
                || (parts.matches()
                        ? parts.group(4) == null
                        : cell.text().length() <= MAX_LENGTH
                                && cell.text().matches("\\d[\\d., ]*+([x×*+][\\d., ]++)++"));
    }

    /** Rates and lengths are also typed as {@code 4x100G}, {@code 2 x 100GE + 10GE} or {@code ODU4}. */
    private BigDecimal sum(String text, Quantity quantity, BigDecimal factor) {
        if (text.chars().allMatch(c -> c < 'A' && c != '+' && c != '*') && quantity != Quantity.DEGREES) {
            return parse(text, quantity, factor);
        } else if (quantity == Quantity.DEGREES && !lacksUnit(Sheet.Cell.of(text))) {
            return degrees(text);
        } else if (quantity.unit().isEmpty()) {
            return parse(text.replaceFirst("(?i) ?(db(/km)?|x|×|pcs)$", ""), quantity, factor);
        } else if (text.length() > MAX_LENGTH) {
            throw new NumberFormatException(text);
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (String term : PLUS.split(text.replaceFirst(" [\\w-]+:(CAPACITY_UNIT_)?", " "), -1)) {
            String[] sides = TIMES.split(term, -1);
            if (sides.length == 1) {
                sum = sum.add(amount(term, quantity, factor));
            } else if (sides.length == 2 && (sides[0].matches("\\d+") || sides[1].matches("\\d+"))) {
                int count = sides[0].matches("\\d+") ? 0 : 1;
                sum = sum.add(new BigDecimal(sides[count]).multiply(amount(sides[1 - count], quantity, factor)));
            } else {
                throw new NumberFormatException(text);
            }
        }
        return sum;
    }

    private BigDecimal amount(String text, Quantity quantity, BigDecimal factor) {
        Matcher parts = shape(text);
        boolean plain = parts.matches() && (parts.group(4) == null || quantity.isPlainUnit(parts.group(4)));
        return plain || quantity.isPlainUnit(text)
                ? parse(text, quantity, factor)
                : quantity.factor(text).orElseGet(() -> parse(text, quantity, factor));
    }

    /** Such as {@code 45.76 N} or {@code 4°50'10"W}. */
    private static BigDecimal degrees(String text) {
        Matcher parts = ANGLE.matcher(text.length() > MAX_LENGTH ? "" : text.replace(',', '.'));
        if (!parts.matches()) {
            throw new NumberFormatException(text);
        }
        double angle = 0;
        for (int part = 0; part < 3; part++) {
            angle += parts.group(2 + part) == null ? 0 : Double.parseDouble(parts.group(2 + part)) / Math.pow(60, part);
        }
        boolean negative = (parts.group(1) + parts.group(5)).matches(".*[-SW].*");
        return BigDecimal.valueOf(Decimals.round(negative ? -angle : angle, 6));
    }

    private BigDecimal parse(String text, Quantity quantity, BigDecimal factor) {
        Matcher parts = shape(text);
        if (!parts.matches()) {
            throw new NumberFormatException(text);
        }
        String digits = parts.group(2);
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        String plain = markOf(digits, !exponent.isEmpty() || quantity == Quantity.DEGREES) == DecimalMark.POINT
                ? digits.replaceAll("[^\\d.]", "")
                : digits.replaceAll("[^\\d,]", "").replace(',', '.');
        String unit = parts.group(4);
        return new BigDecimal(parts.group(1) + plain + exponent)
                .multiply(
                        unit == null
                                ? factor
                                : quantity.factor(unit)
                                        .orElseThrow(() -> new InvalidInputException("", quantity.unknownUnit(unit))));
    }

    private DecimalMark markOf(String digits, boolean neverGrouped) {
        if (!AMBIGUOUS.matcher(digits).matches()) {
            if (WITH_POINT.matcher(digits).matches()) {
                return DecimalMark.POINT;
            } else if (WITH_COMMA.matcher(digits).matches()) {
                return DecimalMark.COMMA;
            }
            throw new NumberFormatException(digits);
        }
        boolean point = digits.contains(".");
        if (neverGrouped || (mark == null && point && pointIsDecimal)) {
            return point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (mark == null) {
            throw new InvalidInputException(
                    "",
                    "\"" + digits + "\" could be " + digits.replace(',', '.') + " or " + digits.replaceAll("\\D", "")
                            + "; say which with --decimal-mark point or comma");
        }
        return mark;
    }

    /** The mark, if the digits can be read with only one. */
    private static Optional<DecimalMark> evidence(String digits) {
        boolean point = WITH_POINT.matcher(digits).matches();
        return point == WITH_COMMA.matcher(digits).matches()
                ? Optional.empty()
                : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    private static Matcher shape(String text) {
        String plain = text.length() > MAX_LENGTH ? "" : Normalizer.normalize(text, Normalizer.Form.NFKC);
        return SHAPE.matcher((plain.startsWith("'") ? plain.substring(1) : plain).replace('−', '-'));
    }
}
