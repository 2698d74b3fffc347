package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.planner.explain.DemandExplanation;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.plan.Power;
import java.util.ArrayList;
import java.util.List;

/** The explanation of a lightpath or a demand. */
public final class ExplanationText {
    private ExplanationText() {}

    public static List<String> lines(LightpathExplanation lightpath) {
        List<String> lines = new ArrayList<>();
        lines.add("Lightpath " + lightpath.id() + ": " + rate(lightpath.gbps()) + " in mode " + lightpath.mode() + ", "
                + watts(lightpath.watts()));
        lines.add(
                "SNR " + decibels(lightpath.snrDb()) + ", where " + decibels(lightpath.requiredSnrDb()) + " is needed");
        lines.addAll(List.of("", "Noise by link, as shares of the whole:"));
        Table noise =
                new Table("lrrrrrr").row("Fibre", "km", "Lit beside", "SNR alone", "Amplifiers", "Own", "Neighbours");
        for (LightpathExplanation.LinkNoise link : lightpath.links()) {
            noise.row(
                    link.from() + " > " + link.to(),
                    fixed(link.km(), 0),
                    link.neighbours(),
                    decibels(link.snrDb()),
                    percent(link.amplifierShare()),
                    percent(link.ownShare()),
                    percent(link.neighbourShare()));
        }
        lines.addAll(noise.lines());
        if (lightpath.equipmentShare() > 0) {
            lines.add("  The transmitter and the ROADMs add the other " + percent(lightpath.equipmentShare()) + ".");
        }
        lines.add("");
        if (lightpath.cheaperModes().isEmpty()) {
            lines.add("No mode carries this load for fewer watts.");
        } else {
            lines.add("Cheaper modes:");
            Table modes = new Table("lrl").row("Mode", "Would save", "Why not");
            lightpath.cheaperModes().forEach(mode -> modes.row(mode.mode(), watts(mode.savedW()), mode.reason()));
            lines.addAll(modes.lines());
        }
        return lines;
    }

    public static List<String> lines(DemandExplanation demand) {
        Power power = demand.power();
        List<String> lines = new ArrayList<>();
        lines.add("Demand " + demand.id() + ": " + rate(demand.carriedGbps()) + " carried of " + rate(demand.gbps())
                + (demand.shortestKm() == null
                        ? "; it has no route"
                        : "; its shortest route is " + fixed(demand.shortestKm(), 0) + " km"));
        lines.add(
                "Its share of the power is " + watts(power.totalW()) + ": transponders " + watts(power.transpondersW())
                        + ", grooming " + watts(power.groomingW()) + ", amplifiers " + watts(power.amplifiersW()));
        for (DemandExplanation.Path path : demand.paths()) {
            lines.add("");
            lines.add("  " + (path.backup() ? "Backup for " : "") + rate(path.gbps()) + ": "
                    + String.join(" > ", path.route()));
            lines.add("    on " + String.join(", ", path.lightpaths())
                    + (path.groomedAt().isEmpty()
                            ? ""
                            : "; changes lightpath at " + String.join(", ", path.groomedAt())));
            lines.add("    " + fixed(path.km(), 0) + " km, " + fixed(path.delayMs(), 2) + " ms, stretch "
                    + fixed(path.stretch(), 2) + ", " + watts(path.watts()));
        }
        demand.blocked()
                .forEach(part -> lines.addAll(List.of("", "  " + rate(part.gbps()) + " blocked: " + part.reason())));
        return lines;
    }

    private static String decibels(double db) {
        return fixed(db, 2) + " dB";
    }

    private static String watts(double watts) {
        return fixed(watts, 1) + " W";
    }
}
