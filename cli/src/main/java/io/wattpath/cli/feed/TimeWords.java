package io.wattpath.cli.feed;

import io.wattpath.planner.network.InvalidInputException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads durations and times as Prometheus's users write them. */
public final class TimeWords {
    private static final Pattern PART = Pattern.compile("(\\d{1,6})([smhdw])");
    private static final Pattern DURATION = Pattern.compile("(" + PART + "){1,5}");
    private static final Pattern RATE = Pattern.compile("\\b(rate|increase)\\s*\\(");
    private static final Pattern RANGE = Pattern.compile("\\[\\s*(" + DURATION + ")\\s*[]:]");
    private static final Map<String, Long> SECONDS = Map.of("s", 1L, "m", 60L, "h", 3600L, "d", 86_400L, "w", 604_800L);

    private TimeWords() {}

    /** Such as {@code 90s} or {@code 1h30m}; a plain number is seconds. */
    public static Duration duration(String option, String text) {
        String spelt = text.matches("\\d+") ? text + "s" : text;
        if (!DURATION.matcher(spelt).matches()) {
            throw new InvalidInputException(
                    option, "expected a duration such as 30s, 15m, 2h or 7d, got \"" + text + "\"");
        }
        return Duration.ofSeconds(PART.matcher(spelt)
                .results()
                .mapToLong(part -> Long.parseLong(part.group(1)) * SECONDS.getOrDefault(part.group(2), 0L))
                .sum());
    }

    /** The longest range in a query that calls {@code rate()} or {@code increase()}; zero in any other. */
    public static Duration rateWindow(String query) {
        String code = query.replaceAll("\"[^\"]*\"|'[^']*'|`[^`]*`", "");
        return RATE.matcher(code).find()
                ? RANGE.matcher(code)
                        .results()
                        .map(range -> duration("--query", range.group(1)))
                        .max(Duration::compareTo)
                        .orElse(Duration.ZERO)
                : Duration.ZERO;
    }

    /** An RFC 3339 time, a date in UTC, Unix seconds, or a duration before {@code now}. */
    public static Instant time(String option, String text, Instant now) {
        if (DURATION.matcher(text).matches()) {
            return now.minus(duration(option, text));
        }
        if (text.matches("\\d{9,10}")) {
            return Instant.ofEpochSecond(Long.parseLong(text));
        }
        try {
            return text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    option,
                    "expected a time such as 2026-01-05T14:30:00Z, a date, or a time ago such as 30d, got \"" + text
                            + "\"");
        }
    }
}
