package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;
import static io.wattpath.cli.text.Figures.watts;

import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Bounds;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.plan.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The summary of a plan. */
public final class PlanText {
    private static final int MOST_LISTED = 10;

    private PlanText() {}

    /** One line on the size of a scenario. */
    public static String size(Scenario scenario) {
        return scenario.name() + ": " + count(scenario.nodes().size(), "node") + ", "
                + count(scenario.links().size(), "link") + ", "
                + count(scenario.demands().size(), "demand") + ", " + rate(scenario.totalGbps());
    }

    public static List<String> summary(Scenario scenario, Plan plan) {
        List<String> lines = new ArrayList<>(List.of(size(scenario)));
        Plan.Origin origin = plan.origin();
        if (origin != null) {
            String search =
                    origin.strategy().equals("energy") ? ", effort " + origin.effort() + ", seed " + origin.seed() : "";
            lines.add("Strategy " + origin.strategy() + search);
        }
        SavingText.idealModel(scenario).ifPresent(lines::add);
        lines.add("");
        lines.addAll(power(plan));
        lines.add("");
        lines.addAll(figures(scenario, plan));
        if (plan.change() != null) {
            lines.addAll(change(plan.change(), scenario.parameters()));
        }
        lines.addAll(blocked(plan));
        lines.addAll(unprotected(scenario, plan));
        return lines;
    }

    private static List<String> power(Plan plan) {
        Saving saving = plan.saving();
        Table table = new Table("lrrr");
        if (saving != null && saving.comparable()) {
            table.row("", "This plan", saving.baseline() == null ? "Shortest paths" : "Hop by hop", "Saved");
        }
        part(table, "Transponders", Power::transpondersW, plan);
        part(table, "Grooming", Power::groomingW, plan);
        part(table, "Amplifiers", Power::amplifiersW, plan);
        part(table, "Total", Power::totalW, plan);
        return table.lines();
    }

    private static void part(Table table, String name, ToDoubleFunction<Power> part, Plan plan) {
        String own = watts(part.applyAsDouble(plan.power()));
        Saving saving = plan.saving();
        if (saving == null || !saving.comparable()) {
            table.row(name, own);
        } else {
            table.row(
                    name, own, watts(part.applyAsDouble(saving.shortest())), watts(part.applyAsDouble(saving.saved())));
        }
    }

    private static List<String> figures(Scenario scenario, Plan plan) {
        Table table = new Table("ll");
        SavingText.rows(table, plan, scenario);
        Bounds bounds = plan.bounds();
        if (bounds != null && bounds.totalW() > 0) {
            String gap = percent(plan.power().totalW() / bounds.totalW() - 1);
            table.row("Lower bound", watts(bounds.totalW()) + "; this plan is " + gap + " above it");
        }
        Statistics figures = plan.statistics();
        if (figures != null) {
            table.row(
                    "Traffic",
                    rate(figures.carriedGbps()) + " carried, " + rate(figures.groomedGbps()) + " groomed, "
                            + (plan.blocked().isEmpty() ? "nothing" : rate(figures.blockedGbps())) + " blocked");
            table.row(
                    "Lit",
                    count(plan.lightpaths().size(), "lightpath") + " on " + figures.litFibres() + " of "
                            + count(figures.fibres(), "fibre")
                            + (plan.awake().isEmpty()
                                    ? ""
                                    : ", of which " + plan.awake().size() + " idle but awake for a cut"));
            table.row("Transponders", "TUR " + percent(figures.tur()) + ", TGR " + percent(figures.tgr()));
            margins(plan).ifPresent(margins -> table.row("SNR margin", margins));
            table.row(
                    "Route stretch",
                    "mean " + fixed(figures.meanStretch(), 2) + ", worst " + fixed(figures.worstStretch(), 2));
        }
        RouterText.rows(table, scenario, plan);
        return table.lines();
    }

    private static Optional<String> margins(Plan plan) {
        record Margin(String lightpath, double db) {}
        List<Margin> margins = new ArrayList<>();
        for (Lightpath lightpath : plan.lightpaths()) {
            if (lightpath.details() != null) {
                margins.add(new Margin(lightpath.id(), lightpath.details().marginDb()));
            }
        }
        if (margins.isEmpty()) {
            return Optional.empty();
        }
        margins.sort(Comparator.comparingDouble(Margin::db));
        Margin worst = margins.get(0);
        double reserveDb = plan.parameters() == null ? 0 : plan.parameters().marginDb();
        return Optional.of("worst " + fixed(worst.db(), 2) + " dB (" + worst.lightpath() + "), median "
                + fixed(margins.get(margins.size() / 2).db(), 2) + " dB"
                + (reserveDb > 0 ? "; each includes the " + fixed(reserveDb, 2) + " dB reserve" : ""));
    }

    private static List<String> change(Change change, Parameters parameters) {
        List<Change.Step> interrupting =
                change.steps().stream().filter(Change.Step::interrupts).toList();
        List<String> lines = new ArrayList<>(List.of(
                "",
                "Change from the earlier plan: " + (change.deltaW() >= 0.5 ? "+" : "") + watts(change.deltaW()) + " in "
                        + count(change.steps().size(), "step")
                        + (change.durationSeconds() == null
                                ? ""
                                : ", taking " + Figures.duration(change.durationSeconds()))));
        lines.addAll(new Table("ll")
                .row(
                        "Lightpaths",
                        change.setUp() + " set up, " + change.retuned() + " retuned, " + change.resized() + " resized, "
                                + Objects.requireNonNullElse(change.trimmed(), 0) + " trimmed, " + change.tornDown()
                                + " torn down")
                .row("Flows", parameters.igp() ? "the routers move them" : change.flowsMoved() + " moved")
                .row("Fibres", change.fibresWoken() + " woken, " + change.fibresDarkened() + " darkened")
                .row("In all", Objects.requireNonNullElse(change.touched(), 0) + " lightpaths and fibres touched")
                .row("Interruptions", interrupting.isEmpty() ? "none" : count(interrupting.size(), "step") + ":")
                .lines());
        lines.addAll(firstFew(interrupting, step -> "    " + step.subject() + ": " + step.detail()));
        if (change.steps().stream().anyMatch(step -> step.action() == Change.Action.SWITCH_OVER)) {
            lines.add("  Lightpaths on new routes stay out of service until one switch-over step swaps them in.");
        }
        return lines;
    }

    /** Protected traffic that has no backup for now, or no room in some cut, and why; no lines if there is none. */
    public static List<String> unprotected(Scenario scenario, Plan plan) {
        Map<String, List<Flow>> byDemand = plan.flows().stream()
                .filter(flow -> flow.unprotected() != null)
                .collect(Collectors.groupingBy(Flow::demand, LinkedHashMap::new, Collectors.toList()));
        if (byDemand.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(
                "",
                "Unprotected: " + rate(plan.unprotectedGbps()) + " of " + count(byDemand.size(), "demand") + ", with "
                        + lack(scenario, "some cut")));
        lines.addAll(firstFew(
                List.copyOf(byDemand.values()),
                flows -> "  " + flows.get(0).demand() + ", "
                        + rate(flows.stream().mapToDouble(Flow::gbps).sum()) + ": "
                        + flows.get(0).unprotected()));
        return lines;
    }

    /** What unprotected traffic goes without, for the kinds of protection that a scenario asks for. */
    static String lack(Scenario scenario, String cut) {
        boolean backups = scenario.demands().stream()
                .anyMatch(demand -> scenario.protectionOf(demand).hasBackup());
        return !scenario.reroutes() ? "no backup" : (backups ? "no backup or " : "") + "too little room for " + cut;
    }

    /** What is blocked and why, largest first; no lines if nothing is. */
    public static List<String> blocked(Plan plan) {
        if (plan.blocked().isEmpty()) {
            return List.of();
        }
        long demands = plan.blocked().stream().map(Blocked::demand).distinct().count();
        List<String> lines = new ArrayList<>(
                List.of("", "Blocked: " + rate(plan.blockedGbps()) + " of " + count(demands, "demand")));
        List<Blocked> largestFirst = plan.blocked().stream()
                .sorted(Comparator.comparingDouble(Blocked::gbps).reversed())
                .toList();
        lines.addAll(firstFew(
                largestFirst,
                part -> "  " + part.demand() + ", " + rate(part.gbps()) + ": " + part.reason()
                        + (part.proven() ? " (proven)" : " (best found, not proven)")));
        return lines;
    }

    private static <T> List<String> firstFew(List<T> items, Function<T, String> line) {
        List<String> lines =
                new ArrayList<>(items.stream().limit(MOST_LISTED).map(line).toList());
        if (items.size() > MOST_LISTED) {
            lines.add("  ... and " + (items.size() - MOST_LISTED) + " more; the plan file lists them all");
        }
        return lines;
    }
}
