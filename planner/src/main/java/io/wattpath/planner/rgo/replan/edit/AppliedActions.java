package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.PlanWriter;
import io.wattpath.planner.rgo.replan.edit.EditableLightpath.LitSetting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plan that some actions leave. A fibre that none of them darkens by itself stays awake, so their watts add up. */
public final class AppliedActions {
    private AppliedActions() {}

    public static Plan plan(NetworkAsLit network, List<Remedy> remedies) {
        Map<EditableLightpath, LitSetting> settings = new LinkedHashMap<>();
        network.lightpaths.forEach(lightpath -> settings.put(lightpath, lightpath.lit()));
        Map<Chain, List<Detour>> detours = new HashMap<>();

        for (Remedy remedy : remedies) {
            remedy.edits().forEach(edit -> settings.compute(edit.lightpath(), (key, old) -> edit.after()));
            remedy.detours()
                    .forEach(detour -> detours.computeIfAbsent(detour.chain(), key -> new ArrayList<>())
                            .add(detour));
        }
        List<Flow> flows = new ArrayList<>();
        network.flows.forEach(flow -> flows.addAll(pieces(flow, detours)));
        List<Blocked> blocked = new ArrayList<>();
        for (Chain part : network.blocked) {
            List<Detour> carried = detours.get(part);
            if (carried == null) {
                blocked.add(NetworkAsLit.notCarried(part.demand, part.gbps));
            } else {
                carried.get(0)
                        .pieces()
                        .forEach(piece -> flows.add(
                                new Flow(part.demand.id(), piece.gbps(), Chain.ids(piece.legs()), List.of())));
            }
        }
        return assembled(
                network,
                settings,
                flows,
                blocked,
                remedies.stream().flatMap(remedy -> remedy.darkened().stream()).toList());
    }

    static Plan assembled(
            NetworkAsLit network,
            Map<EditableLightpath, LitSetting> settings,
            List<Flow> flows,
            List<Blocked> blocked,
            Collection<Integer> darkened) {
        BitSet awake = (BitSet) network.lit.clone();
        darkened.forEach(awake::clear);
        Map<String, Double> loads = new HashMap<>();
        flows.forEach(flow -> flow.ridden().forEach(id -> loads.merge(id, flow.gbps(), Double::sum)));
        List<ResolvedLightpath> lit = new ArrayList<>();
        settings.forEach((lightpath, setting) -> {
            lit.add(lightpath.as(network.physics, setting, loads.getOrDefault(lightpath.id, 0.0)));
            IntStream.of(lightpath.route).forEach(awake::clear);
        });
        awake.stream()
                .filter(fibre -> network.topology.alwaysLit(fibre)
                        || network.topology.link(fibre).down())
                .boxed()
                .toList()
                .forEach(awake::clear);
        return PlanWriter.assemble(network.scenario, network.physics, lit, flows, blocked, awake);
    }

    /** Cuts a flow wherever one of its detours does, so that each lightpath gets just what its action counted on. */
    private static List<Flow> pieces(NetworkAsLit.CarriedFlow carried, Map<Chain, List<Detour>> detours) {
        Flow flow = carried.flow();
        List<Detour> working = detours.getOrDefault(carried.working(), List.of());
        List<Detour> backup = detours.getOrDefault(carried.backup(), List.of());
        SortedSet<Double> cuts = new TreeSet<>(List.of(flow.gbps()));
        for (Detour detour : Stream.concat(working.stream(), backup.stream()).toList()) {
            double passed = 0;
            for (Detour.Piece piece : detour.pieces().subList(0, detour.pieces().size() - 1)) {
                passed += piece.gbps();
                cuts.add(passed);
            }
        }
        List<Flow> pieces = new ArrayList<>();
        double low = 0;
        for (double high : cuts) {
            if (high - low > 1e-9 || pieces.isEmpty()) {
                double middle = (low + high) / 2;
                pieces.add(new Flow(
                        flow.demand(),
                        high - low,
                        legs(carried.working(), working, middle),
                        legs(carried.backup(), backup, middle),
                        flow.unprotected()));
                low = high;
            }
        }
        return pieces;
    }

    private static List<String> legs(Chain chain, List<Detour> detours, double atGbps) {
        List<EditableLightpath> legs = new ArrayList<>(chain.legs);
        for (Detour detour : detours.stream()
                .sorted(Comparator.comparingInt(each -> -each.first()))
                .toList()) {
            legs.subList(detour.first(), detour.end()).clear();
            legs.addAll(detour.first(), detour.legsAt(atGbps));
        }
        return Chain.ids(legs);
    }
}
