package io.wattpath.operations.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The levels of many series over the last week, to look up what they did at this time of day. */
final class EarlierDays {
    private static final int DAYS = 7;
    private static final Duration KEPT = Duration.ofDays(DAYS + 1);

    /** Samples closer than this are thinned out, which bounds the memory. */
    private static final Duration SPACING = Duration.ofSeconds(290);

    /** Nothing is read into a longer gap between samples. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    private final NavigableMap<Instant, float[]> levels = new TreeMap<>();

    /** @param sample a level for each series, NaN where there is none */
    void add(Instant time, float[] sample) {
        if (levels.isEmpty() || !levels.lastKey().plus(SPACING).isAfter(time)) {
            levels.put(time, sample);
            levels.headMap(time.minus(KEPT)).clear();
        }
    }

    /** The same stretch of the clock on each of the last days that has data for it. */
    Stretches between(Instant from, Instant to) {
        List<Period> stretches = new ArrayList<>();
        for (int days = 1; days <= DAYS; days++) {
            Duration back = Duration.ofDays(days);
            if (covers(from.minus(back)) && covers(to.minus(back))) {
                stretches.add(new Period(days, moment(from.minus(back)), moment(to.minus(back))));
            }
        }
        return new Stretches(stretches);
    }

    private boolean covers(Instant time) {
        Instant before = levels.floorKey(time);
        Instant after = levels.ceilingKey(time);
        return before != null && after != null && !before.plus(LONGEST_GAP).isBefore(after);
    }

    private Moment moment(Instant time) {
        Map.Entry<Instant, float[]> before = levels.floorEntry(time);
        Map.Entry<Instant, float[]> after = levels.ceilingEntry(time);
        double share = (double) Duration.between(before.getKey(), time).toMillis()
                / Math.max(1, Duration.between(before.getKey(), after.getKey()).toMillis());
        return series -> series < before.getValue().length
                ? (1 - share) * before.getValue()[series] + share * after.getValue()[series]
                : Double.NaN;
    }

    private interface Moment {
        double level(int series);
    }

    private record Period(int daysAgo, Moment from, Moment to) {
        double change(int series) {
            return to.level(series) - from.level(series);
        }
    }

    /** One stretch of the clock on earlier days. A series with no data there has changed by 0. */
    static final class Stretches {
        private final List<Period> days;

        private Stretches(List<Period> days) {
            this.days = days;
        }

        boolean knows(int series) {
            return days.stream().anyMatch(day -> !Double.isNaN(day.change(series)));
        }

        /** The median change; the higher of the middle two, so that one day's fall is not taken for the rule. */
        double usualChange(int series) {
            double[] changes = new double[days.size()];
            int known = 0;
            for (Period day : days) {
                changes[known] = day.change(series);
                known += Double.isNaN(changes[known]) ? 0 : 1;
            }
            Arrays.sort(changes, 0, known);
            return known == 0 ? 0 : changes[known / 2];
        }

        /** The highest level that a rise of more than {@code least} led to yesterday or a week ago, if any did. */
        double levelAfterJump(int series, double least) {
            double level = Double.NEGATIVE_INFINITY;
            for (Period day : days) {
                if ((day.daysAgo() == 1 || day.daysAgo() == DAYS) && day.change(series) > least) {
                    level = Math.max(level, day.to().level(series));
                }
            }
            return level;
        }
    }
}
