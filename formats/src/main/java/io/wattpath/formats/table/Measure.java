package io.wattpath.formats.table;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column or matrix in their unit. That is the first which is named by the cell's text, its
 * number format, the cell beside it, the user, the header, or the sheet's titles, notes and name, or the file's name.
 */
public final class Measure {
    /** Half of what a fibre carries. A larger number with no unit is more likely in Mb/s or bit/s. */
    private static final double LIKELY_GBPS = 20_000;

    private static final double POSSIBLE_GBPS = 1e6;

    private static final Pattern RATE_IN_TEXT = Pattern.compile(
            "(?i)(?<![\\d\\p{L}]|\\d )([kmgt]?b(ps|(its?|ytes?)?/s)|([kmgt]|kilo|mega|giga|tera)bits?|(?<=[(\\[]|in )[kmgt]b(?![/\\p{L}]))(?!\\p{L})"
                    + "|(?<=units of |multiples of |number of |\\(x)\\d+ ?g(b?e|bps|b/s)?(?!\\p{L})");
    private static final Pattern LENGTH_IN_TEXT = Pattern.compile(
            "(?i)(?<![\\d\\p{L}/]|\\d |per )(km|(kilo)?met(re|er)s|(nautical )?miles|feet|(?<=[(\\[]|in )(m|mi|ft))(?![\\p{L}/])");

    /** Away from a table a unit counts only where it is stated as one, and not in a price per Mb/s. */
    private static final Pattern STATED = Pattern.compile("(?i)\\b(in|units?:?) [\\p{L}/]{1,12}+");

    /** A year or a label such as Q4, which is no amount of the unit that follows it. */
    private static final Pattern LABEL = Pattern.compile("\\b(20[1-4]\\d|(?!x\\d)\\p{L}{1,20}+\\d{1,4}+) ");

    private static final Pattern BEFORE_JOINED_UNIT =
            Pattern.compile("(?<=\\p{Ll}{2}|20\\d\\d)(?=[KMGT]b(ps|it)|Km|Miles|Met(re|er)s)");

    private final Quantity quantity;
    private final Numbers numbers;
    private final Findings findings;
    private final String name;
    private final boolean unitIsGiven;
    private final boolean scaled;
    private final Set<String> cellUnits = new LinkedHashSet<>();

    /** Of cells that name none; empty if nothing else does either. */
    private String unit = "";

    private String origin = "";
    private BigDecimal factor = BigDecimal.ONE;

    /** Why cells that name no unit cannot be read; empty if they can. */
    private String doubt = "";

    /** A service that a title names, such as 100GE, of which small numbers may be counts. */
    private String service = "";

    private boolean usedOwnUnit;
    private boolean assumed;
    private boolean hasBareAmount;
    private boolean refused;

    /** {@code name} stands for the cells in a warning. */
    Measure(Quantity quantity, String name, Numbers numbers, ImportOptions options, Findings findings) {
        this.quantity = quantity;
        this.name = name;
        this.numbers = numbers;
        this.findings = findings;
        Optional<String> given = hint().flatMap(options::last);
        given.ifPresent(word -> take(word, "as given"));
        unitIsGiven = given.isPresent();
        scaled = options.totalTbps() != null;
    }

    /** Takes the unit from a header, and else from the words around the table. */
    Measure under(Header header, boolean onlyInBrackets, Sheet sheet, Sheet.Row headerRow) {
        if (unitIsGiven) {
            return this;
        }
        Optional<String> strange = onlyInBrackets ? Optional.empty() : header.strangeUnit(quantity);
        Optional<String> own = onlyInBrackets ? header.bracketedUnit(quantity) : header.unit(quantity);
        if (strange.isPresent()) {
            doubt = quantity.unknownUnit(strange.get());
        } else if (own.isPresent()) {
            take(own.get(), "");
        } else if (hint().isPresent()) {
            Map<String, String> found = new LinkedHashMap<>();
            sheet.remarks(headerRow).forEach(text -> unitsIn(text).forEach(word -> found.put(word, "a title or note")));
            unitsIn(sheet.name().replaceFirst("[ _](m|mi|ft)$", " ($1)"))
                    .forEach(word -> found.putIfAbsent(word, "the sheet's name"));
            if (found.isEmpty()) {
                sheet.asides(headerRow)
                        .flatMap(text -> STATED.matcher(text).results().map(MatchResult::group))
                        .flatMap(this::unitsIn)
                        .forEach(word -> found.put(word, "a note"));
            }
            if (found.isEmpty()) {
                unitsIn(findings.stem()).forEach(word -> found.put(word, "the file's name"));
            }
            takeTheOnly(found);
            service = Stream.concat(sheet.remarks(headerRow), Stream.of(sheet.name()))
                    .flatMap(text -> new Header(text).service().stream())
                    .filter(word -> quantity == Quantity.RATE)
                    .findFirst()
                    .orElse("");
        }
        return this;
    }

    /**
     * A cell in the quantity's own unit, or NaN after handing the cause to {@code error}.
     *
     * @param beside the unit in a cell of its own; null if there is no such cell
     */
    public double read(Sheet.Cell cell, @Nullable String beside, Consumer<String> error) {
        if (!cell.fault().isEmpty()) {
            error.accept(cell.fault());
            return Double.NaN;
        }
        Optional<NumberFormat> format = NumberFormat.of(cell.format())
                .filter(shown -> quantity.factor(shown.unit()).isPresent()
                        || (quantity == Quantity.RATE && shown.unit().matches("%|.?B(/s|ps)")));
        String own = format.map(NumberFormat::unit).orElse(beside == null ? "" : beside);
        boolean bare = Numbers.lacksUnit(cell);
        BigDecimal times = factor;
        if (bare && !own.isEmpty() && (quantity.factor(own).isPresent() || !unitIsGiven)) {
            if (quantity.factor(own).isEmpty()) {
                error.accept(quantity.unknownUnit(own) + advice());
                return Double.NaN;
            }
            cellUnits.add(own);
            times = quantity.factor(own)
                    .orElseThrow()
                    .movePointLeft(format.map(NumberFormat::droppedDigits).orElse(0));
        } else if (bare && !doubt.isEmpty()) {
            return refuse(doubt, error);
        } else if (bare && beside != null && unit.isEmpty() && !cellUnits.isEmpty()) {
            return refuse("has no unit beside it, as other rows have", error);
        } else if (bare) {
            usedOwnUnit = true;
        }
        double value = numbers.read(cell, quantity, times, error);
        boolean unnamed =
                bare && own.isEmpty() && unit.isEmpty() && !quantity.unit().isEmpty();
        if (unnamed && !assumed) {
            assumed = true;
            findings.warn("numbers that name no unit are taken as " + quantity.unit(), name);
        }
        Optional<String> other = cellUnits.stream()
                .filter(word -> quantity.factor(word).orElseThrow().compareTo(BigDecimal.ONE) != 0)
                .findFirst();
        hasBareAmount |= unnamed && value > 0;
        if (hasBareAmount && other.isPresent()) {
            return refuse("some cells are shown in " + other.get() + ", and others name no unit", error);
        }
        if (unnamed
                && value > 0
                && value % 1 == 0
                && value < quantity.factor(service).orElse(BigDecimal.ZERO).doubleValue()) {
            return refuse(
                    Text.number(value) + " could be Gb/s, or a count of the " + service + " that the title names",
                    error);
        }
        if (quantity == Quantity.RATE && !unitIsGiven && !scaled && value > (unnamed ? LIKELY_GBPS : POSSIBLE_GBPS)) {
            return refuse(
                    Text.number(value)
                            + " Gb/s is implausible for one pair of sites, and may be bit/s, kb/s, Mb/s or a counter's reading",
                    error);
        }
        return value;
    }

    /** Whether some cell was read in the quantity's own unit only because nothing named another. */
    public boolean isAssumed() {
        return assumed;
    }

    /** Such as {@code in Mb/s (from the sheet's name)}; empty for a plain number. */
    public String account() {
        if (quantity.unit().isEmpty()) {
            return "";
        } else if (!usedOwnUnit) {
            return cellUnits.size() == 1
                    ? " in " + quantity.spelling(cellUnits.iterator().next())
                    : " in each cell's unit";
        }
        return unit.isEmpty()
                ? " in " + quantity.unit() + " (assumed)"
                : " in " + quantity.spelling(unit) + (origin.isEmpty() ? "" : " (" + origin + ")");
    }

    /** One hint settles every such cell, so it is asked for once. */
    private double refuse(String cause, Consumer<String> error) {
        if (!refused) {
            error.accept(cause + advice());
        }
        refused = true;
        return Double.NaN;
    }

    private String advice() {
        return hint().map(hint -> "; give the unit with " + hint.flag()).orElse("");
    }

    private void takeTheOnly(Map<String, String> originsByUnit) {
        originsByUnit.forEach((word, place) -> {
            Optional<BigDecimal> known = quantity.factor(word);
            if (known.isEmpty()) {
                doubt = "in " + place + ", " + quantity.unknownUnit(word);
            } else if (unit.isEmpty()) {
                take(word, "from " + place);
            } else if (known.get().compareTo(factor) != 0) {
                doubt = "could be in " + unit + " (" + origin + ") or in " + word + " (from " + place + ")";
            }
        });
    }

    private void take(String word, String from) {
        unit = word;
        origin = from;
        factor = quantity.factor(word).orElseThrow();
    }

    private Stream<String> unitsIn(String text) {
        String spaced = text.replaceAll("(?i)(?<=bit|[kmgt]b)([_ -]| per )s(ec(ond)?)?(?!\\p{L})", "/s")
                .replace('_', ' ');
        String parted = BEFORE_JOINED_UNIT.matcher(spaced).replaceAll(" ");
        return (quantity == Quantity.RATE ? RATE_IN_TEXT : LENGTH_IN_TEXT)
                .matcher(LABEL.matcher(parted).replaceAll(" "))
                .results()
                .map(MatchResult::group);
    }

    private Optional<Hint> hint() {
        return switch (quantity) {
            case RATE -> Optional.of(Hint.RATE_UNIT);
            case LENGTH -> Optional.of(Hint.LENGTH_UNIT);
            default -> Optional.empty();
        };
    }
}
