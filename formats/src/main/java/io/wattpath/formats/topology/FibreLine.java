package io.wattpath.formats.topology;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.physics.Decibels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One direction of a GNPy link, built up element by element into spans between amplifiers. */
final class FibreLine {
    /** GNPy's defaults. */
    static final double JOINT_DB = 1;

    static final double FIBRE_DB_PER_KM = 0.2;
    private static final double LONGEST_SPAN_KM = 150;

    private static final double MIN_DB_PER_KM = 0.01;
    private static final double MAX_DB_PER_KM = 100;

    private record Span(double km, double lossDb) {}

    private final List<Span> spans = new ArrayList<>();
    private final Set<Double> coefficients = new HashSet<>();
    private int fibres;
    private boolean spanIsOpen;
    private boolean fused;
    private boolean hasLumpedLoss;
    private boolean wasCut;
    private double waitingDb;

    /**
     * Adds a fibre. As in GNPy, an amplifier is taken to stand between two fibres that no joint fuses, and at even
     * steps along one that is too long for a span, each part with the fibre's connectors.
     */
    void fibre(double km, double dbPerKm, double connectorsDb, double alongDb) {
        fibres++;
        coefficients.add(dbPerKm);
        hasLumpedLoss |= connectorsDb + alongDb > 0;
        int parts =
                km > LONGEST_SPAN_KM && km <= Limits.LINK_KM ? (int) Math.ceil(km / Parameters.DEFAULTS.spanKm()) : 1;
        wasCut |= parts > 1;
        for (int part = 0; part < parts; part++) {
            Span span = new Span(km / parts, (km * dbPerKm + alongDb) / parts + connectorsDb + waitingDb);
            if (fused && spanIsOpen) {
                extendLast(span.km(), span.lossDb());
            } else {
                spans.add(span);
            }
            waitingDb = 0;
            fused = false;
            spanIsOpen = true;
        }
    }

    void joint(double lossDb) {
        hasLumpedLoss |= lossDb > 0;
        fused = true;
        if (spanIsOpen) {
            extendLast(0, lossDb);
        } else {
            waitingDb += lossDb;
        }
    }

    void amplifier() {
        spanIsOpen = false;
    }

    boolean hasFibre() {
        return fibres > 0;
    }

    void describe(Edge edge, Findings findings) {
        edge.oneWay = true;
        double km = Decimals.round(spans.stream().mapToDouble(Span::km).sum(), 3);
        edge.km = km;
        if (!(km > 0)) {
            return;
        }
        extendLast(0, waitingDb);
        boolean uniform = coefficients.size() == 1 && !hasLumpedLoss;
        edge.lossDbPerKm = equivalentDbPerKm();
        if (!(wasCut && fibres == 1 && uniform)) {
            edge.spansKm = spans.stream()
                    .map(span -> Math.max(0.001, Decimals.round(span.km(), 3)))
                    .toList();
        }
        if (wasCut) {
            findings.warn(
                    "fibres over " + Text.number(LONGEST_SPAN_KM) + " km with no amplifier are cut into equal spans",
                    edge.sortedEnds());
        }
        if (!uniform) {
            findings.warn(
                    "connector, joint and per-fibre losses are folded into one loss per km that gives the same amplifier noise",
                    edge.sortedEnds());
        }
    }

    /** Amplifier noise follows the sum of the spans' linear losses, so this finds the figure that keeps that sum. */
    private double equivalentDbPerKm() {
        double target = spans.stream()
                .mapToDouble(span -> Decibels.toRatio(span.lossDb()))
                .sum();
        double low = MIN_DB_PER_KM;
        double high = MAX_DB_PER_KM;
        while (high - low > 1e-8) {
            double middle = (low + high) / 2;
            if (spans.stream()
                            .mapToDouble(span -> Decibels.toRatio(span.km() * middle))
                            .sum()
                    < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Decimals.round(low, 5);
    }

    private void extendLast(double km, double lossDb) {
        Span last = spans.remove(spans.size() - 1);
        spans.add(new Span(last.km() + km, last.lossDb() + lossDb));
    }
}
