package io.wattpath.formats.topology;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Holds lengths against the distance between their ends, and against what fibres are like, to catch a wrong unit. */
final class LengthCheck {
    /** Sites nearer than this may share rounded coordinates. */
    private static final double NEAREST_KM = 1;

    /** The range of fibre km for each great-circle km. Less than 1 allows for rough coordinates. */
    private static final double LEAST_DETOUR = 0.9;

    private static final double MOST_DETOUR = 20;
    private static final double MOST_USUAL_DETOUR = 2.8;

    /** An Atlantic cable. Numbers with no unit that are mostly above it are more likely metres. */
    private static final double LIKELY_KM = 6000;

    private static final String ADVICE = "; give the unit with --length-unit km, m or mi";

    private LengthCheck() {}

    /**
     * @param apartKm the great-circle distance between an edge's ends, or NaN
     * @param unitAssumed whether the file named no unit, so that lengths which only fit as metres are taken as such
     */
    static void run(List<Edge> edges, ToDoubleFunction<Edge> apartKm, boolean unitAssumed, Findings findings) {
        List<Edge> measured =
                edges.stream().filter(edge -> edge.km != null && edge.km > 0).toList();
        ToDoubleFunction<Edge> detour = edge -> km(edge) / apartKm.applyAsDouble(edge);
        List<Edge> placed = measured.stream()
                .filter(edge -> apartKm.applyAsDouble(edge) > NEAREST_KM)
                .sorted(Comparator.comparingDouble(detour))
                .toList();
        if (placed.isEmpty()) {
            List<Edge> sorted = measured.stream()
                    .sorted(Comparator.comparingDouble(LengthCheck::km))
                    .toList();
            if (unitAssumed && !sorted.isEmpty()) {
                Edge longest = sorted.get(sorted.size() - 1);
                if (km(sorted.get((sorted.size() - 1) / 2)) > LIKELY_KM
                        || km(longest) > Limits.LINK_KM / 2
                        || isFarTooLong(longest, apartKm.applyAsDouble(longest))) {
                    throw findings.fatal(
                            longest.line,
                            "a length of " + Text.number(km(longest)) + " is implausible as km, and may be metres"
                                    + ADVICE);
                }
            }
            return;
        }
        Edge middle = placed.get(placed.size() / 2);
        double usual = detour.applyAsDouble(middle);
        if (unitAssumed && usual >= 1000 * LEAST_DETOUR && usual <= 1000 * MOST_USUAL_DETOUR) {
            findings.warn("the lengths fit the sites' coordinates only as metres, so they are taken as metres");
            measured.forEach(edge -> edge.km = Decimals.round(km(edge) / 1000, 6));
        }
        Edge worst = detour.applyAsDouble(middle) < LEAST_DETOUR ? middle : placed.get(placed.size() - 1);
        double ratio = detour.applyAsDouble(worst);
        if (ratio < LEAST_DETOUR || isFarTooLong(worst, apartKm.applyAsDouble(worst))) {
            throw findings.fatal(
                    worst.line,
                    Text.number(km(worst)) + " km is implausible for " + worst.ends() + ", whose sites lie "
                            + Text.number(Decimals.round(apartKm.applyAsDouble(worst), 1))
                            + " km apart on a great-circle; the lengths may be metres or miles" + ADVICE);
        }
        placed.stream()
                .filter(edge -> detour.applyAsDouble(edge) < LEAST_DETOUR)
                .forEach(edge ->
                        findings.warn("links that are shorter than the distance between their sites", edge.ends()));
    }

    /** Weights are lengths if every one of them fits the distance between its sites. */
    static void takeFittingWeights(List<Edge> edges, ToDoubleFunction<Edge> apartKm, Findings findings) {
        if (edges.stream().allMatch(edge -> {
            double detour = edge.weight / apartKm.applyAsDouble(edge);
            return edge.km == null && edge.weight > 1 && detour >= LEAST_DETOUR && detour <= MOST_USUAL_DETOUR;
        })) {
            findings.warn("the weights fit the sites' coordinates, so they are taken as km");
            edges.forEach(edge -> edge.km = edge.weight);
        } else if (edges.stream().anyMatch(edge -> !Double.isNaN(edge.weight))) {
            findings.unused("columns", LinkRows.WEIGHT.name());
        }
    }

    /** Sites in one town may share coordinates, but those that are given apart are not joined by a long haul. */
    private static boolean isFarTooLong(Edge edge, double apartKm) {
        return apartKm > 0 && km(edge) > 10 * MOST_DETOUR && km(edge) > MOST_DETOUR * apartKm;
    }

    private static double km(Edge edge) {
        return Objects.requireNonNull(edge.km);
    }
}
