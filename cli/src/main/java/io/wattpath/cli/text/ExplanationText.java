package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.planner.explain.DemandExplanation;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.explain.SignalBudget;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.routers.BundleLoad;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The explanation of a lightpath or a demand. */
public final class ExplanationText {
    private ExplanationText() {}

    public static List<String> lines(LightpathExplanation lightpath) {
        List<String> lines = new ArrayList<>();
        lines.add("Lightpath " + lightpath.id() + ": " + rate(lightpath.gbps()) + " in mode " + lightpath.mode() + ", "
                + watts(lightpath.watts()));
        if (lightpath.bundle() != null) {
            lines.addAll(bundle(lightpath.bundle()));
        }
        if (lightpath.budget() != null) {
            lines.addAll(budget(lightpath.budget()));
        }
        lines.addAll(noiseByLink(lightpath));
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

    public static List<String> lines(DemandExplanation demand, Parameters parameters) {
        Power power = demand.power();
        List<String> lines = new ArrayList<>();
        lines.add("Demand " + demand.id() + ": " + rate(demand.carriedGbps()) + " carried of " + rate(demand.gbps())
                + (demand.shortestKm() == null
                        ? "; it has no route"
                        : "; its shortest route is " + fixed(demand.shortestKm(), 0) + " km"));
        lines.add(
                "Its share of the power is " + watts(power.totalW()) + ": transponders " + watts(power.transpondersW())
                        + ", grooming " + watts(power.groomingW()) + ", amplifiers " + watts(power.amplifiersW()));
        lines.add("Routing is " + RouterText.routing(parameters));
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
        if (demand.cuts() != null) {
            lines.addAll(cuts(demand.cuts()));
        } else if (!demand.paths().isEmpty() && demand.paths().stream().noneMatch(DemandExplanation.Path::backup)) {
            lines.addAll(List.of("", "No room is kept for it in a cut; `wattpath survive` says what each cut loses."));
        }
        return lines;
    }

    /** Cuts with the same outcome stand together. */
    private static List<String> cuts(List<DemandExplanation.AfterCut> cuts) {
        Map<List<String>, List<String>> byOutcome = cuts.stream()
                .collect(Collectors.groupingBy(
                        ExplanationText::outcome,
                        LinkedHashMap::new,
                        Collectors.mapping(DemandExplanation.AfterCut::cut, Collectors.toList())));
        List<String> lines = new ArrayList<>();
        if (!cuts.isEmpty()) {
            lines.addAll(List.of("", "In the first second of a cut, from router to router; no other cut touches it:"));
        }
        byOutcome.forEach((outcome, names) -> {
            lines.add("  Without " + String.join(", or ", names) + ":");
            outcome.forEach(line -> lines.add("    " + line));
        });
        return lines;
    }

    private static List<String> outcome(DemandExplanation.AfterCut cut) {
        List<String> lines = new ArrayList<>();
        cut.detours()
                .forEach(each -> lines.add(rate(each.gbps()) + ": " + String.join(" > ", each.routers())
                        + (each.lightpaths().isEmpty() ? "" : ", on " + String.join(", ", each.lightpaths()))));
        lines.add(
                cut.severed()
                        ? "it has no fibre route"
                        : "it loses " + (cut.lostGbps() > 0 ? rate(cut.lostGbps()) : "nothing"));
        return lines;
    }

    private static List<String> bundle(LightpathExplanation.Bundle bundle) {
        BundleLoad up = bundle.everyLinkUp();
        Table table = new Table("ll").row("Every link up", load(up));
        if (bundle.afterCut() != null) {
            table.row("Worst cut", load(bundle.afterCut()) + ", without " + bundle.cut());
        }
        table.row(
                "Without it",
                Objects.requireNonNullElse(bundle.litFor(), "the bundle would still have room for its load"));
        List<String> lines = new ArrayList<>(List.of(
                "", "Bundle " + up.from() + " > " + up.to() + ", of " + count(bundle.members(), "member") + ":"));
        lines.addAll(table.lines());
        return lines;
    }

    private static String load(BundleLoad load) {
        return rate(load.gbps()) + " of " + rate(load.capacityGbps()) + " (" + percent(load.utilisation()) + ")";
    }

    private static List<String> budget(SignalBudget budget) {
        List<String> lines = new ArrayList<>(List.of("", "Budget:"));
        lines.addAll(new Table("lrl")
                .row("GSNR", decibels(budget.gsnrDb()), "at the receiver, with all noise")
                .row("- Penalties", decibels(budget.penaltyDb()), "of dispersion, PMD and PDL")
                .row("- Threshold", decibels(budget.thresholdDb()), "of the mode")
                .row("= Margin", decibels(budget.marginDb()), "as in the plan and its exports")
                .row("- Reserve", decibels(budget.reserveDb()), "the parameter marginDb")
                .row("= Left", decibels(budget.spareDb()), "above the reserve")
                .lines());
        lines.addAll(List.of("", "Noise by source:"));
        Table sources = new Table("lrr").row("Source", "SNR alone", "Share");
        budget.sources()
                .forEach(source -> sources.row(source.name(), decibels(source.snrDb()), percent(source.share())));
        lines.addAll(sources.lines());
        lines.addAll(List.of("", "Impairments:"));
        Table impairments = new Table("lrrr").row("Kind", "On this route", "Mode's limit", "Penalty");
        for (SignalBudget.Distortion each : budget.impairments()) {
            impairments.row(
                    each.name(),
                    amount(each.value(), each.unit()),
                    each.limit() == null ? "none given" : amount(each.limit(), each.unit()),
                    decibels(each.penaltyDb()));
        }
        lines.addAll(impairments.lines());
        return lines;
    }

    /** The columns of a full load and of output caps appear only where there are any. */
    private static List<String> noiseByLink(LightpathExplanation lightpath) {
        boolean filled = lightpath.links().stream().anyMatch(link -> link.fullLoadShare() > 0);
        boolean capped = lightpath.links().stream().anyMatch(link -> link.outputHeadroomDb() != null);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of(
                "Fibre",
                "km",
                "Lit beside",
                "SNR alone",
                "Amplifiers",
                "Own",
                "Neighbours",
                "Full load",
                "Output left")));
        for (LightpathExplanation.LinkNoise link : lightpath.links()) {
            rows.add(new ArrayList<>(List.of(
                    link.from() + " > " + link.to(),
                    fixed(link.km(), 0),
                    link.neighbours(),
                    decibels(link.snrDb()),
                    percent(link.amplifierShare()),
                    percent(link.ownShare()),
                    percent(link.neighbourShare()),
                    percent(link.fullLoadShare()),
                    link.outputHeadroomDb() == null ? "no cap" : decibels(link.outputHeadroomDb()))));
        }
        Table table = new Table("lrrrrrr" + (filled ? "r" : "") + (capped ? "r" : ""));
        for (List<Object> row : rows) {
            row.subList(filled ? 8 : 7, 8).clear();
            table.row(row.subList(0, row.size() - (capped ? 0 : 1)).toArray());
        }
        List<String> lines = new ArrayList<>(List.of("", "Noise by link, as shares of the whole:"));
        lines.addAll(table.lines());
        if (lightpath.equipmentShare() > 0) {
            lines.add("  The transmitter and the ROADMs add the other " + percent(lightpath.equipmentShare()) + ".");
        }
        return lines;
    }

    private static String amount(double value, String unit) {
        return fixed(value, value < 100 ? 2 : 0) + " " + unit;
    }

    private static String decibels(double db) {
        return fixed(db, 2) + " dB";
    }

    private static String watts(double watts) {
        return fixed(watts, 1) + " W";
    }
}
