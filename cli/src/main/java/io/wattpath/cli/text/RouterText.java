package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.operations.replay.Exposure;
import io.wattpath.operations.survive.CutSummary;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.BundleLoad;
import io.wattpath.planner.routers.FirstSecond;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a plan asks of the routers, and what they carry in the first second of a cut. */
public final class RouterText {
    private static final int MOST_NAMED = 10;

    private RouterText() {}

    /** The same rows as in a plan's summary, by themselves. The plan must be valid. */
    public static List<String> lines(Scenario scenario, Plan plan) {
        Table table = new Table("ll");
        rows(table, scenario, plan);
        return table.lines();
    }

    static void rows(Table table, Scenario scenario, Plan plan) {
        if (plan.flows().isEmpty()) {
            return;
        }
        Parameters parameters = scenario.parameters();
        table.row("Routing", routing(parameters));
        if (plan.lightpaths().stream().allMatch(each -> each.details() != null)) {
            BundleLoad.fullest(BundleLoad.of(plan))
                    .ifPresent(
                            load -> table.row("Fullest bundle", bundle(load) + " with every link up" + caps(scenario)));
        }
        table.row(
                "First second",
                CutSummary.ifQuick(scenario, plan)
                        .map(cuts -> firstSecond(cuts, parameters))
                        .orElse("not worked out for a network of this size; `wattpath survive` judges each cut"));
        severing(table, scenario, plan);
    }

    /** Names the cuts that no plan could survive, which the counts of losses leave out. */
    static void severing(Table table, Scenario scenario, Plan plan) {
        Map<Outage, Double> severing = CutSummary.severing(scenario, plan);
        if (severing.isEmpty()) {
            return;
        }
        String named = severing.entrySet().stream()
                .sorted(Map.Entry.<Outage, Double>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .map(each -> each.getKey().name() + " (" + rate(each.getValue()) + ")")
                .collect(Collectors.joining(", "));
        int more = severing.size() - MOST_NAMED;
        table.row(
                "No way round",
                named + (more > 0 ? " and " + more + " more that `wattpath survive` names" : "")
                        + ": a cut there leaves that traffic no fibre route, and it is not counted above");
    }

    /** The sentences of a replay. */
    static List<String> remarks(Exposure exposure, Scenario scenario) {
        List<String> remarks = new ArrayList<>(List.of("Routing is " + routing(scenario.parameters()) + "."));
        Exposure.Step worst = exposure.worst();
        if (worst != null) {
            remarks.add("First second of a cut, in the " + (scenario.reroutes() ? "worst" : "busiest") + " step ("
                    + worst.time() + "): " + firstSecond(worst.cuts(), scenario.parameters()) + ".");
        }
        if (scenario.reroutes() && exposure.losingSteps() > 0) {
            remarks.add("Some cut would have lost traffic in " + count(exposure.losingSteps(), "step") + ".");
        }
        if (exposure.unprotectedSteps() > 0) {
            remarks.add("The plan leaves traffic unprotected in " + count(exposure.unprotectedSteps(), "step") + ".");
        }
        return remarks;
    }

    static String routing(Parameters parameters) {
        return parameters.igp()
                ? "IGP: routers take shortest paths, and need no tunnels"
                : "engineered: routers follow these flows only with tunnels (SR-TE or RSVP-TE)";
    }

    /** Such as {@code Essen > Cologne at 76%}. */
    static String bundle(BundleLoad load) {
        return load.from() + " > " + load.to() + " at " + percent(load.utilisation());
    }

    /** How many cuts lose traffic, and the worst. */
    static String losses(int cuts, int losing, @Nullable String worstCut, double worstGbps, double worstShare) {
        return losing == 0
                ? "none of " + count(cuts, "cut") + " loses traffic"
                : losing + " of " + count(cuts, "cut") + (losing == 1 ? " loses" : " lose") + " traffic, at worst "
                        + rate(worstGbps) + " (" + percent(worstShare) + ") for " + worstCut;
    }

    private static String firstSecond(CutSummary cuts, Parameters parameters) {
        FirstSecond.WorstCut fullest = cuts.fullest();
        return (parameters.igp() ? "" : "with the best detours, ")
                + losses(cuts.cuts(), cuts.losing(), cuts.worstCut(), cuts.worstGbps(), cuts.worstShare())
                + (fullest == null
                        ? ""
                        : "; fullest is " + bundle(fullest.fullest()) + ", without "
                                + fullest.outage().name());
    }

    private static String caps(Scenario scenario) {
        Parameters parameters = scenario.parameters();
        boolean afterCut = scenario.reroutes() && parameters.maxUtilisationAfterCut() < 1;
        return parameters.maxUtilisation() == 1 && !afterCut
                ? ""
                : "; " + percent(parameters.maxUtilisation()) + " is allowed"
                        + (afterCut ? ", and " + percent(parameters.maxUtilisationAfterCut()) + " after a cut" : "");
    }
}
