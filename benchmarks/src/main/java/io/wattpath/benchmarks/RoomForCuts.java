package io.wattpath.benchmarks;

import io.wattpath.formats.Examples;
import io.wattpath.formats.Profiles;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.operations.audit.Audit;
import io.wattpath.operations.audit.Auditor;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * What room for every cut costs in watts and time, and what an audit finds on a hop-by-hop backbone. All is under the
 * operator profile's figures, with no cap on utilisation. A network is an example's name, or a number of nodes.
 */
final class RoomForCuts {
    private RoomForCuts() {}

    static void plans(List<String> arguments) throws IOException, InterruptedException {
        PlanProcess.prepare();
        System.out.println(
                "| Network | Routing | Transceivers and switches, W | Hop by hop, W | Bound, W | Unprotected Gb/s | Seconds | Peak MB |\n|---|---|---|---|---|---|---|---|");
        for (String name : arguments.isEmpty() ? List.of("rhine", "cost239-60", "35") : arguments) {
            Scenario scenario = network(name);
            Map<String, Scenario> cases = new LinkedHashMap<>();
            cases.put("no protection", scenario);
            cases.put("IGP", underIgp(scenario));
            cases.put("tunnels", scenario.withParameter("protection", "reroute").withParameter("maxStretch", null));
            for (Map.Entry<String, Scenario> each : cases.entrySet()) {
                PlanProcess process = PlanProcess.run(ScenarioJson.write(each.getValue()), List.of());
                Plan plan = process.plan();
                double amplifiersW = plan.power().amplifiersW();
                List<Saving.Comparison> baselines =
                        Objects.requireNonNull(plan.saving()).amplifiersOn();
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %,.0f | %,.0f | %,.0f | %,.0f | %.1f | %,d |%n",
                        scenario.name(),
                        each.getKey(),
                        plan.power().totalW() - amplifiersW,
                        baselines.get(baselines.size() - 1).baselineW() - amplifiersW,
                        Objects.requireNonNull(plan.bounds()).totalW() - amplifiersW,
                        plan.unprotectedGbps(),
                        process.seconds(),
                        process.peakMb());
            }
        }
    }

    static void audits(List<String> arguments) {
        System.out.println(
                "| Network | As lit, W | Routing | Actions | Saved | Cuts that lose more | Seconds |\n|---|---|---|---|---|---|---|");
        for (String name : arguments.isEmpty() ? List.of("rhine", "cost239-60", "35") : arguments) {
            Scenario scenario = network(name);
            Plan lit = new Planner()
                    .plan(underIgp(scenario), PlanOptions.defaults().withStrategy(Strategy.SHORTEST));
            for (Scenario rules : List.of(underIgp(scenario), scenario)) {
                long start = System.nanoTime();
                Audit audit = new Auditor(rules, lit, Monitor.NONE).audit(null);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %,.0f | %s | %d | %.1f%% | %d | %.1f |%n",
                        scenario.name(),
                        lit.power().totalW(),
                        rules.parameters().igp() ? "IGP" : "tunnels",
                        audit.actions().size(),
                        100
                                * audit.actions().stream()
                                        .mapToDouble(Audit.RankedAction::savedW)
                                        .sum()
                                / lit.power().totalW(),
                        audit.cuts().afterAll().worsened(),
                        (System.nanoTime() - start) / 1e9);
            }
        }
    }

    /** A generated network has twenty demands and 600 Gb/s for each node. */
    private static Scenario network(String name) {
        int nodes = name.matches("\\d+") ? Integer.parseInt(name) : 0;
        return Profiles.apply(
                        "operator",
                        nodes == 0
                                ? Examples.scenario(name)
                                : GabrielNetworks.of(nodes, Math.min(20, nodes - 1) * nodes, 0.6 * nodes, 1))
                .value();
    }

    private static Scenario underIgp(Scenario scenario) {
        return scenario.withParameter("ipRouting", "igp").withParameter("protection", "reroute");
    }
}
