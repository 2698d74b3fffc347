package io.wattpath.formats.export;

import io.wattpath.formats.export.PlanTables.Grid;
import io.wattpath.planner.explain.Explainer;
import io.wattpath.planner.explain.LightpathExplanation.Bundle;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.BundleLoad;
import io.wattpath.planner.routers.IgpMetrics;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan as its routers see it: the bundles, and the tunnels unless the IGP chooses the paths. */
final class RouterTables {
    /** @param cut empty with every link up */
    private record Tunnel(List<String> cut, String role, Flow flow, List<String> chain, double share) {}

    private RouterTables() {}

    static List<Grid> of(Scenario scenario, Plan plan) {
        return scenario.parameters().igp()
                ? List.of(bundles(scenario, plan))
                : List.of(bundles(scenario, plan), tunnels(plan));
    }

    private static Grid bundles(Scenario scenario, Plan plan) {
        Map<List<String>, List<String>> members = new LinkedHashMap<>();
        plan.lightpaths()
                .forEach(each -> members.computeIfAbsent(
                                List.of(each.route().get(0), last(each)), ends -> new ArrayList<>())
                        .add(each.id()));
        Function<List<String>, Bundle> bundle = bundleOf(scenario, plan);
        Map<Bundle, List<String>> rows = new LinkedHashMap<>();
        members.values().forEach(ids -> rows.put(bundle.apply(ids), ids));
        PlanTables.Builder<Bundle> table = new PlanTables.Builder<Bundle>()
                .column("from", each -> each.everyLinkUp().from())
                .column("to", each -> each.everyLinkUp().to())
                .column("members", each -> String.join(" | ", rows.getOrDefault(each, List.of())))
                .column("gbps", each -> each.everyLinkUp().gbps())
                .column("capacityGbps", each -> each.everyLinkUp().capacityGbps())
                .column("utilisation", each -> each.everyLinkUp().utilisation());
        if (scenario.hasRouterRules()) {
            table.column("worstCut", Bundle::cut)
                    .column(
                            "worstUtilisation",
                            each -> Objects.requireNonNullElse(each.afterCut(), each.everyLinkUp())
                                    .utilisation());
        }
        if (scenario.parameters().igp()) {
            Topology topology = Topology.of(scenario);
            IgpMetrics metrics = new IgpMetrics(scenario, topology);
            table.column(
                    "metric",
                    each -> metrics.between(
                            topology.node(each.everyLinkUp().from()),
                            topology.node(each.everyLinkUp().to())));
        }
        return table.build("bundles", rows.keySet());
    }

    /** From the ids of its members. Only where routers have a say are the cuts worked out. */
    private static Function<List<String>, Bundle> bundleOf(Scenario scenario, Plan plan) {
        if (scenario.hasRouterRules()) {
            Explainer explainer = new Explainer(scenario, plan);
            return ids -> explainer.bundle(ids.get(0));
        }
        // Both come in the order of their first members.
        Iterator<BundleLoad> loads = BundleLoad.of(plan).iterator();
        return ids -> new Bundle(ids.size(), loads.next(), null, null, null);
    }

    private static Grid tunnels(Plan plan) {
        Map<String, Lightpath> lightpaths =
                plan.lightpaths().stream().collect(Collectors.toMap(Lightpath::id, each -> each));
        Function<Tunnel, List<String>> routers = tunnel -> {
            List<Lightpath> chain = tunnel.chain().stream()
                    .map(id -> Objects.requireNonNull(lightpaths.get(id)))
                    .toList();
            return Stream.concat(
                            Stream.of(chain.get(0).route().get(0)),
                            chain.stream().map(RouterTables::last))
                    .toList();
        };
        List<Tunnel> tunnels = new ArrayList<>(tunnels(List.of(), "working", plan.flows()));
        plan.reroutes().forEach(each -> tunnels.addAll(tunnels(each.links(), "detour", each.flows())));
        return new PlanTables.Builder<Tunnel>()
                .column("demand", each -> each.flow().demand())
                .column("role", Tunnel::role)
                .column("cut", each -> String.join(" | ", each.cut()))
                .column("gbps", each -> each.flow().gbps())
                .column("share", Tunnel::share)
                .column("routers", each -> String.join(PlanTables.ARROW, routers.apply(each)))
                .column("over", each -> String.join(PlanTables.ARROW, each.chain()))
                .build("tunnels", tunnels);
    }

    private static List<Tunnel> tunnels(List<String> cut, String role, List<Flow> flows) {
        Map<String, Double> gbps = flows.stream().collect(Collectors.toMap(Flow::demand, Flow::gbps, Double::sum));
        List<Tunnel> tunnels = new ArrayList<>();
        for (Flow flow : flows) {
            double share = flow.gbps() / gbps.getOrDefault(flow.demand(), flow.gbps());
            tunnels.add(new Tunnel(cut, role, flow, flow.lightpaths(), share));
            if (!flow.backup().isEmpty()) {
                tunnels.add(new Tunnel(cut, "backup", flow, flow.backup(), share));
            }
        }
        return tunnels;
    }

    private static String last(Lightpath lightpath) {
        return lightpath.route().get(lightpath.route().size() - 1);
    }
}
