package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.line.FibreType;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A link, or one direction of one, as a file gives it. Its reader fills in what the file has. */
final class Edge {
    private static final double SAME_KM = 0.0015;
    private static final double SAME_DB_PER_KM = 1e-4;

    /** No fibre loses less. A lower figure is that of one span, or one km. */
    private static final double LEAST_DB_PER_KM = 0.14;

    /** The range of a fibre's loss per km, by which such a figure is known under a header with no unit. */
    private static final double MOST_DB_PER_KM = 0.6;

    private static final int MOST_SPANS = 1000;

    /** The loss of the whole link, and the label of the column that gave it. */
    record Loss(double db, String label) {}

    /** A stretch between two amplifiers. A figure that is not known is NaN. */
    record Span(double km, double lossDb) {}

    final int line;
    final String from;
    final String to;
    String id = "";

    @Nullable
    Double km;

    boolean oneWay;
    boolean down;
    boolean alwaysOn;
    List<Double> spansKm = List.of();

    @Nullable
    Double lossDbPerKm;

    @Nullable
    Loss measuredLoss;

    /** A weight that was passed over for the sites' coordinates, and may yet prove to be a length; else NaN. */
    double weight = Double.NaN;

    /** Null for the fibre that the parameters describe. */
    @Nullable
    FibreType fibre;

    /** Of equal spans, where their lengths are not given; 0 if it is not known. */
    int spanCount;

    final Set<String> riskGroups = new LinkedHashSet<>();
    final Set<FrequencyRange> reserved = new LinkedHashSet<>();

    Edge(int line, String from, String to) {
        this.line = line;
        this.from = from;
        this.to = to;
    }

    String ends() {
        return Link.defaultId(from, to);
    }

    /** The same for both directions. */
    String sortedEnds() {
        return from.compareTo(to) < 0 ? ends() : Link.defaultId(to, from);
    }

    /** Takes its length and loss from its spans, if all of them have a length. */
    boolean takeSpans(List<Span> spans) {
        if (spans.isEmpty() || !spans.stream().allMatch(span -> span.km() > 0)) {
            return false;
        }
        spansKm = spans.stream().map(Span::km).toList();
        km = Decimals.round(spans.stream().mapToDouble(Span::km).sum(), 6);
        if (spans.stream().allMatch(span -> span.lossDb() > 0)) {
            lossDbPerKm = equivalentDbPerKm(spans);
        }
        return true;
    }

    /** A link of several types of fibre is planned as the noisiest. */
    void takeFibre(FibreType type) {
        fibre = fibre == null ? type : fibre.orNoisier(type);
    }

    /** Works out what had to wait for the length. */
    void settle(Findings findings) {
        double length = km == null ? Double.NaN : km;
        if (spanCount > MOST_SPANS) {
            findings.error(line, "spans", "must be at most " + MOST_SPANS + ", got " + spanCount);
        } else if (spanCount > 0 && spansKm.isEmpty() && length > 0) {
            spansKm = Collections.nCopies(spanCount, Decimals.round(length / spanCount, 6));
        }
        Loss loss = measuredLoss;
        if (loss == null || !(length > 0)) {
            return;
        }
        double db = loss.db();
        if (db / length >= LEAST_DB_PER_KM) {
            lossDbPerKm = Decimals.round(db / length, 6);
        } else if (db >= LEAST_DB_PER_KM
                && db <= MOST_DB_PER_KM
                && !loss.label().matches("(?i).*db.*")) {
            lossDbPerKm = db;
            findings.warn("\"" + loss.label() + "\" is taken as dB/km");
        } else {
            findings.error(
                    line,
                    loss.label(),
                    "a loss of " + Text.number(db) + " dB is implausibly low for " + Text.number(length) + " km; give "
                            + Table.hint(Hint.COLUMN, "lossDbPerKm=" + loss.label()) + " if it is per km, or "
                            + Table.hint(Hint.IGNORE_COLUMN, loss.label()));
        }
    }

    /** Becomes the link of both directions, with the worse figures of the two. */
    void takeWayBack(Edge back) {
        oneWay = false;
        down |= back.down;
        alwaysOn |= back.alwaysOn;
        riskGroups.addAll(back.riskGroups);
        reserved.addAll(back.reserved);
        if (back.fibre != null) {
            takeFibre(back.fibre);
        }
        Double ownKm = km;
        if (back.km != null && (ownKm == null || back.km > ownKm + SAME_KM)) {
            km = back.km;
            List<Double> spans = new ArrayList<>(back.spansKm);
            Collections.reverse(spans);
            spansKm = spans;
        }
        if (back.lossDbPerKm != null && (lossDbPerKm == null || back.lossDbPerKm > lossDbPerKm + SAME_DB_PER_KM)) {
            lossDbPerKm = back.lossDbPerKm;
        }
        if (back.measuredLoss != null && (measuredLoss == null || back.measuredLoss.db() > measuredLoss.db())) {
            measuredLoss = back.measuredLoss;
        }
    }

    /** Amplifier noise follows the sum of the spans' linear losses, so this finds the figure that keeps that sum. */
    private static double equivalentDbPerKm(List<Span> spans) {
        double target = spans.stream()
                .mapToDouble(span -> Math.pow(10, span.lossDb() / 10))
                .sum();
        double low = 0;
        double high = 1000;
        while (high - low > 1e-8) {
            double middle = (low + high) / 2;
            if (spans.stream()
                            .mapToDouble(span -> Math.pow(10, span.km() * middle / 10))
                            .sum()
                    < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Decimals.round(low, 5);
    }

    /** Whether one link can stand for both. The order of spans does not change their noise. */
    boolean isLike(Edge other) {
        List<Double> spans = spansKm.stream().sorted().toList();
        List<Double> otherSpans = other.spansKm.stream().sorted().toList();
        return near(km, other.km, SAME_KM)
                && near(lossDbPerKm, other.lossDbPerKm, SAME_DB_PER_KM)
                && Objects.equals(measuredLoss, other.measuredLoss)
                && down == other.down
                && alwaysOn == other.alwaysOn
                && spans.size() == otherSpans.size()
                && IntStream.range(0, spans.size()).allMatch(i -> near(spans.get(i), otherSpans.get(i), SAME_KM));
    }

    private static boolean near(@Nullable Double first, @Nullable Double second, double tolerance) {
        return (first == null || second == null)
                ? Objects.equals(first, second)
                : Math.abs(first - second) <= tolerance;
    }
}
