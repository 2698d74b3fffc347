package io.wattpath.operations.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts every demand from the samples so far, and keeps count of its own errors.
 *
 * <p>The logarithm of a rate is a level that all demands have in common, plus the demand's own. The change of each is
 * regressed on its recent trend and on what it did at that time on earlier days. All demands share one regression for
 * their own levels, so it learns within a few samples whether their noise lasts or falls back. A sample costs time in
 * proportion to the number of demands.
 */
final class Forecast {
    /** Added before taking logarithms, so that an idle demand has a level and a trickle no great swings. */
    private static final double FLOOR_GBPS = 1;

    /** The errors assumed over {@link #FIRST_LEAD_SECONDS} until real ones are known. */
    private static final double FIRST_OWN_ERROR = 0.045;

    private static final double FIRST_COMMON_ERROR = 0.025;
    private static final double FIRST_LEAD_SECONDS = 900;

    /** Assumed of the rates that a network states. */
    private static final double STATED_ERROR = 0.035;

    private static final double LEAST_ERROR = 0.002;
    private static final double MOST_ERROR = 0.3;

    /** A change of more standard errors than this is a jump, and counts as only so many. */
    private static final double JUMP = 4.5;

    /** Traffic that has dropped at a stroke may be back as quickly, so it is still expected for this long. */
    private static final Duration DROP_DOUBTED = Duration.ofMinutes(30);

    /** A demand that has been idle for longer is expected to stay so, and needs no lightpath. */
    private static final Duration IDLE_DOUBTED = Duration.ofHours(25);

    /** A trend is carried no further than this. */
    private static final double TREND_SECONDS = 7200;

    /** Leads within this factor of each other are scored as one. */
    private static final double LIKE_LEAD = 1.6;

    private static final int COMMON = 0;

    private final Duration lead;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final NavigableMap<Instant, Snapshot> origins = new TreeMap<>();
    private final EarlierDays earlierDays = new EarlierDays();
    private final Regression commonModel = new Regression(0.4, 0.8, 0, 0, 0.2);
    private final Regression ownModel = new Regression(0.5, 0, 0, 0, 0);
    private final ErrorMemory commonErrors = new ErrorMemory(16);
    private final ErrorMemory pooledErrors = new ErrorMemory(48);
    private final Deque<Double> leadsSeconds = new ArrayDeque<>();
    private double leadSeconds = FIRST_LEAD_SECONDS;
    private double stepSeconds = FIRST_LEAD_SECONDS;
    private double scoredDemands;
    private long scoredSamples;
    private Trend common = Trend.flat(0);

    /** One demand. In {@link EarlierDays} its whole level is at {@code index}, and its own level next to that. */
    private static final class Series {
        final int index;
        final ErrorMemory errors = new ErrorMemory(128);
        double level;
        Trend own;
        Instant activeUntil = Instant.MIN;
        Instant dropDoubtedUntil = Instant.MIN;
        double levelBeforeDrop;

        Series(int index, double level, double commonLevel) {
            this.index = index;
            this.level = level;
            own = Trend.flat(level - commonLevel);
        }
    }

    /** What was known at a sample: a later one is scored against the forecast from here. */
    private record Snapshot(Instant time, Trend common, Map<Series, Trend> own) {}

    /** @param lead each sample is scored against the newest forecast that was made at least this long before */
    Forecast(Duration lead) {
        this.lead = lead;
    }

    /** Takes the rates measured at one time, by demand id. A sample that is no newer than the last is passed over. */
    void observe(Instant time, Map<String, Double> gbps) {
        if (gbps.isEmpty() || (!origins.isEmpty() && !time.isAfter(origins.lastKey()))) {
            return;
        }
        Map<Series, Double> levels = new LinkedHashMap<>();
        gbps.forEach((id, rate) -> {
            double level = StrictMath.log(rate + FLOOR_GBPS);
            Series one = series.computeIfAbsent(id, key -> new Series(1 + 2 * series.size(), level, common.level()));
            one.activeUntil = rate > 0 ? time.plus(IDLE_DOUBTED) : one.activeUntil;
            levels.put(one, level);
        });
        double commonChange = commonChange(levels);
        Map.Entry<Instant, Snapshot> scored = origins.floorEntry(time.minus(lead));
        if (scored != null) {
            noteTiming(time, scored.getKey());
            score(scored.getValue(), time, common.level() + commonChange, levels);
            origins.headMap(scored.getKey()).clear();
        }
        advance(time, commonChange, levels);
    }

    /** The forecast for {@code time} of each demand that was in the last sample. */
    Map<String, Expected> at(Instant time) {
        Map<String, Expected> expected = new LinkedHashMap<>();
        if (origins.isEmpty()) {
            return expected;
        }
        Snapshot origin = origins.lastEntry().getValue();
        EarlierDays.Stretches days = earlierDays.between(origin.time(), time);
        double leads = Math.max(1, seconds(origin.time(), time) / leadSeconds);
        double commonError = Math.min(MOST_ERROR, commonError() * leads);
        double[] features = commonFeatures(origin, time, days);
        double commonChange = commonModel.predict(features);
        // An earlier day's fall, as into a weekend, is followed only as far as the trend bears it out.
        features[features.length - 1] = features[0];
        commonChange = Math.max(commonChange, commonModel.predict(features) - commonError);
        for (Map.Entry<String, Series> entry : series.entrySet()) {
            Series one = entry.getValue();
            Trend own = origin.own().get(one);
            if (own != null) {
                double ownError = Math.min(MOST_ERROR, ownError(one) * Math.sqrt(Math.min(leads, 4)));
                double usual = Math.max(-JUMP * ownError, days.usualChange(one.index + 1));
                double change = commonChange + ownModel.predict(own.features(1, usual));
                double jump = Math.max(0, change) + JUMP * (ownError + commonError);
                double level = Math.max(one.level + change, days.levelAfterJump(one.index, jump));
                if (origin.time().isBefore(one.dropDoubtedUntil)) {
                    level = Math.max(level, one.levelBeforeDrop);
                }
                double least = time.isBefore(one.activeUntil) ? FLOOR_GBPS / 10 : 0;
                boolean idle = least == 0 && level <= one.level + change;
                double gbps = idle ? 0 : Math.max(least, StrictMath.exp(level) - FLOOR_GBPS);
                expected.put(entry.getKey(), new Expected(gbps, ownError, commonError));
            }
        }
        return expected;
    }

    /** What to expect of a stated rate, when nothing has been measured yet. */
    static Expected unmeasured(double gbps) {
        return new Expected(gbps, 0, STATED_ERROR);
    }

    /**
     * The mean change of the demands that moved, with outliers clipped so that one surge does not move all. A demand that
     * stands exactly still is idle or not measured, and says nothing of the others.
     */
    private double commonChange(Map<Series, Double> levels) {
        List<Map.Entry<Series, Double>> moved = levels.entrySet().stream()
                .filter(sample -> sample.getValue() != sample.getKey().level && wasInLastSample(sample.getKey()))
                .toList();
        if (moved.isEmpty() || (moved.size() < 3 && moved.size() < levels.size())) {
            return 0;
        }
        double[] changes = moved.stream()
                .mapToDouble(sample -> sample.getValue() - sample.getKey().level)
                .toArray();
        double[] sorted = Arrays.stream(changes).sorted().toArray();
        double median = (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < changes.length; i++) {
            Series one = moved.get(i).getKey();
            double error = ownError(one);
            // The floor damps the changes of a trickle.
            double weight = (1 - FLOOR_GBPS / StrictMath.exp(one.level) + 1e-6) / (error * error);
            sum += weight * clipped(changes[i] - median, error);
            weights += weight;
        }
        return median + sum / weights;
    }

    private boolean wasInLastSample(Series one) {
        return !origins.isEmpty() && origins.lastEntry().getValue().own().containsKey(one);
    }

    /** The usual lead is the median of the last few, so that a gap does not change it and a new step length does. */
    private void noteTiming(Instant time, Instant origin) {
        leadsSeconds.add(seconds(origin, time));
        if (leadsSeconds.size() > 5) {
            leadsSeconds.remove();
        }
        leadSeconds = leadsSeconds.stream()
                .sorted()
                .skip((leadsSeconds.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
        if (isUsualLead(origin, time)) {
            stepSeconds = seconds(origin, time) / origins.tailMap(origin).size();
        }
    }

    private boolean isUsualLead(Instant origin, Instant time) {
        double ratio = seconds(origin, time) / leadSeconds;
        return ratio < LIKE_LEAD && ratio > 1 / LIKE_LEAD;
    }

    /** Learns from how the forecast that was made at {@code origin} has turned out. */
    private void score(Snapshot origin, Instant time, double commonLevel, Map<Series, Double> levels) {
        if (!isUsualLead(origin.time(), time)) {
            return;
        }
        EarlierDays.Stretches days = earlierDays.between(origin.time(), time);
        double commonChange = commonLevel - origin.common().level();
        double commonError = learn(commonModel, commonFeatures(origin, time, days), commonChange, commonError());
        // The first forecast had no trend to go by, so its error says little of later ones.
        if (scoredSamples++ > 0) {
            commonErrors.add(commonError);
        }
        double squares = 0;
        int moved = 0;
        for (Map.Entry<Series, Double> sample : levels.entrySet()) {
            Series one = sample.getKey();
            Trend own = origin.own().get(one);
            if (own != null && sample.getValue() == one.level) {
                one.errors.add(0);
            } else if (own != null) {
                double spread = ownError(one);
                double[] features = own.features(1, clipped(days.usualChange(one.index + 1), spread));
                double error = learn(ownModel, features, sample.getValue() - commonLevel - own.level(), spread);
                one.errors.add(error);
                squares += error * error;
                moved++;
            }
        }
        pooledErrors.add(moved == 0 ? 0 : Math.sqrt(squares / moved));
        scoredDemands = Math.max(scoredDemands, moved);
        commonModel.fit(0.99);
        ownModel.fit(0.99);
    }

    /** Returns the error that the model made. */
    private static double learn(Regression model, double[] features, double change, double spread) {
        double predicted = model.predict(features);
        double error = clipped(change - predicted, spread);
        model.add(features, predicted + error, spread);
        return error;
    }

    private void advance(Instant time, double commonChange, Map<Series, Double> levels) {
        @Nullable Instant last = origins.isEmpty() ? null : origins.lastKey();
        double steps = last == null ? 1 : Math.max(1, seconds(last, time) / stepSeconds);
        double drift = common.slope();
        double gradual = drift + clipped(commonChange / steps - drift, commonError());
        common = common.next(common.level() + commonChange, gradual);
        float[] sample = new float[1 + 2 * series.size()];
        Arrays.fill(sample, Float.NaN);
        sample[COMMON] = (float) common.level();
        Map<Series, Trend> own = new HashMap<>();
        levels.forEach((one, level) -> {
            double error = ownError(one);
            if (steps < LIKE_LEAD && level < one.level + drift - JUMP * (error + commonError())) {
                one.levelBeforeDrop =
                        time.isBefore(one.dropDoubtedUntil) ? Math.max(one.levelBeforeDrop, one.level) : one.level;
                one.dropDoubtedUntil = time.plus(DROP_DOUBTED);
            }
            double ownLevel = level - common.level();
            boolean moved = level != one.level && wasInLastSample(one);
            one.own = one.own.next(ownLevel, moved ? clipped(ownLevel - one.own.level(), error) : 0);
            one.level = level;
            own.put(one, one.own);
            sample[one.index] = level.floatValue();
            sample[one.index + 1] = (float) ownLevel;
        });
        origins.put(time, new Snapshot(time, common, own));
        earlierDays.add(time, sample);
    }

    private double[] commonFeatures(Snapshot origin, Instant time, EarlierDays.Stretches days) {
        double steps = Math.min(seconds(origin.time(), time), Math.max(TREND_SECONDS, leadSeconds)) / stepSeconds;
        double trend = steps * origin.common().slope();
        double usual = days.knows(COMMON) ? days.usualChange(COMMON) : trend;
        double leads = Math.max(1, seconds(origin.time(), time) / leadSeconds);
        return origin.common().features(steps, trend + clipped(usual - trend, leads * commonError()));
    }

    private double commonError() {
        double first = FIRST_COMMON_ERROR * Math.max(1, leadSeconds / FIRST_LEAD_SECONDS);
        return Math.max(LEAST_ERROR, commonErrors.rms(first, 1.0 / Math.max(1, scoredSamples - 1)));
    }

    /** A demand's few errors are filled up with those of all demands. */
    private double ownError(Series one) {
        double pooled = pooledErrors.rms(FIRST_OWN_ERROR, Math.min(1, 10 / (scoredDemands + 1)));
        return Math.max(LEAST_ERROR, one.errors.rms(pooled, 20));
    }

    private static double clipped(double value, double error) {
        return Math.max(-JUMP * error, Math.min(JUMP * error, value));
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1e3;
    }
}
