package io.wattpath.cli.text;

import io.wattpath.planner.exact.ExactPlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What an exact solver found and proved, for a person. */
public final class ExactText {
    private ExactText() {}

    public static List<String> lines(ExactPlanner.Routing routing) {
        List<String> lines = new ArrayList<>();
        lines.add("Routing and grooming ILP: " + (routing.optimal() ? "optimal" : "stopped at the time limit"));
        lines.add("  objective " + km(routing.objectiveKm()) + ", bound " + km(routing.boundKm()) + ", gap "
                + gap(routing.objectiveKm(), routing.boundKm()));
        routing.heuristicsKm()
                .forEach((strategy, km) ->
                        lines.add("  " + strategy.name().toLowerCase(Locale.ROOT) + " scores " + km(km)));
        lines.add(
                "The objective is km of lightpath plus a charge for each one. It is not watts, and knows no spectrum or noise.");
        return lines;
    }

    public static List<String> lines(ExactPlanner.ExactOptions settings) {
        double watts = settings.plan().power().transpondersW();
        String status = switch (settings.status()) {
            case OPTIMAL -> "optimal";
            case UNDECIDED -> "ended, but some cheaper modes are too near their thresholds to be lit or ruled out";
            case OUT_OF_TIME -> "stopped at the time limit";
            case INFEASIBLE -> "no setting lights every lightpath";
        };
        String bound = Double.isFinite(settings.boundW())
                ? ", bound " + Figures.fixed(settings.boundW(), 2) + " W, gap " + gap(watts, settings.boundW())
                : "";
        return List.of(
                "TPA MINLP: " + status,
                "  branch and bound: transponders " + Figures.fixed(watts, 2) + " W in "
                        + settings.exactTime().toMillis() + " ms" + bound,
                "  convex stage:     transponders " + Figures.fixed(settings.convexW(), 2) + " W in "
                        + settings.convexTime().toMillis() + " ms",
                "The bound holds for these routes, loads and spectrum order, and says nothing of others.");
    }

    private static String km(double km) {
        return Figures.fixed(km, 0) + " km";
    }

    private static String gap(double value, double bound) {
        return Figures.fixed(value > bound ? 100 * (1 - bound / value) : 0, 2) + "%";
    }
}
