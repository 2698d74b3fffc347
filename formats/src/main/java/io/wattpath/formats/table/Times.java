package io.wattpath.formats.table;

import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.ImportOptions.DateOrder;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.planner.network.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one sheet in their usual spellings. Whether 01/02/2026 is in January is settled by the user's
 * option or by the sheet's other dates, and never guessed.
 */
public final class Times {
    private static final int MAX_LENGTH = 80;
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:^|t|,? |_)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)? ?(z|utc|gmt)? ?([+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[t _-]?(\\d\\d)(\\d\\d)(\\d\\d)?(z|[+-]\\d{4})?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_MONTH = Pattern.compile(
            "(?<day>\\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3})[a-z]*[-/., ]*(?<year>\\d{4}|\\d\\d)");
    private static final Pattern MONTH_DAY = Pattern.compile(
            "(?<month>[a-z]{3})[a-z]*[-/. ]*(?<day>\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(?<year>\\d{4}|\\d\\d)");
    private static final Instant EXCEL_EPOCH = Instant.parse("1899-12-30T00:00:00Z");

    private final @Nullable DateOrder order;
    private final Findings findings;
    private boolean askedForOrder;

    /** Learns the order of day and month from {@code texts}, which are all that will be read. */
    public Times(Collection<String> texts, ImportOptions options, Findings findings) {
        Set<DateOrder> seen = new HashSet<>();
        for (String text : texts) {
            Matcher date = YEAR_LAST.matcher(normal(text));
            if (date.lookingAt() && (number(date, 1) > 12) != (number(date, 3) > 12)) {
                seen.add(number(date, 1) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            }
        }
        DateOrder chosen = options.dateOrder();
        this.order =
                chosen != null ? chosen : seen.size() == 1 ? seen.iterator().next() : null;
        this.findings = findings;
    }

    /** The instant, or empty after handing the cause to {@code error}. */
    public Optional<Instant> read(String text, Consumer<String> error) {
        try {
            String normal = normal(text);
            double number = Decimals.parse(normal.replace(',', '.'));
            return Optional.of(Double.isNaN(number) ? spelt(normal) : counted(number));
        } catch (InvalidInputException e) {
            // One option settles every such date, so it is asked for once.
            if (!askedForOrder) {
                error.accept(e.problems().get(0).cause());
            }
            askedForOrder = true;
        } catch (DateTimeException e) {
            error.accept(
                    text.isEmpty() ? "is empty" : "\"" + text + "\" is not a time; write it like 2026-01-05T14:30:00Z");
        }
        return Optional.empty();
    }

    private static String normal(String text) {
        String normal = text.length() > MAX_LENGTH
                ? ""
                : NodeNames.fold(text).replaceFirst("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "");
        Matcher compact = COMPACT.matcher(normal);
        return compact.matches()
                ? compact.replaceFirst(
                        compact.group(4) == null
                                ? "$1-$2-$3"
                                : compact.group(6) == null ? "$1-$2-$3 $4:$5$7" : "$1-$2-$3 $4:$5:$6$7")
                : normal;
    }

    /** Unix seconds or milliseconds, or Excel's days: from 1973 to 2118 their ranges lie far apart. */
    private Instant counted(double number) {
        if (number >= 1e8 && number < 1e10) {
            return Instant.ofEpochMilli(Math.round(number * 1000));
        } else if (number >= 1e11 && number < 1e13) {
            return Instant.ofEpochMilli(Math.round(number));
        } else if (number >= 25_000 && number < 80_000) {
            findings.warn("times are plain numbers, taken as Excel's days, in UTC");
            return EXCEL_EPOCH.plusSeconds(Math.round(number * 86_400));
        }
        throw new DateTimeException("out of range");
    }

    private Instant spelt(String text) {
        Matcher clock = CLOCK.matcher(text);
        boolean hasClock = clock.find();
        if (!hasClock || (clock.group(6) == null && clock.group(7) == null)) {
            findings.warn("times name no zone, so they are taken as UTC");
        }
        if (!hasClock) {
            return date(text).atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        LocalDate date = clock.start() == 0
                ? LocalDate.EPOCH
                : date(text.substring(0, clock.start()).replaceFirst(" at$", ""));
        int hour = number(clock, 1);
        if (clock.group(5) != null) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        boolean endOfDay = hour == 24;
        return date.plusDays(endOfDay ? 1 : 0)
                .atTime(LocalTime.of(endOfDay ? 0 : hour, number(clock, 2), number(clock, 3), nanos))
                .toInstant(clock.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(clock.group(7)));
    }

    private LocalDate date(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            boolean dayFirst = dayFirst(date);
            return LocalDate.of(year(date.group(4)), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
        }
        if (date.usePattern(DAY_MONTH).matches() || date.usePattern(MONTH_DAY).matches()) {
            return LocalDate.of(
                    year(date.group("year")),
                    MONTHS.indexOf(date.group("month")) + 1,
                    Integer.parseInt(date.group("day")));
        }
        throw new DateTimeException(text);
    }

    private boolean dayFirst(Matcher date) {
        if (order != null) {
            return order == DateOrder.DAY_FIRST;
        }
        // No country puts the month first between dots.
        if (date.group(2).equals(".") || number(date, 1) == number(date, 3)) {
            return true;
        }
        throw new InvalidInputException(
                "",
                "the date " + date.group()
                        + " could have its day or its month first; say which with --date-order day-first or month-first");
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
