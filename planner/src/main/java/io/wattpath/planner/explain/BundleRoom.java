package io.wattpath.planner.explain;

import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.routers.BundleLoad;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The load of one lightpath's bundle with every link up and in each cut, and so the line rate that it asks of that member. */
final class BundleRoom {
    private static final double SLACK_GBPS = 1e-3;

    /**
     * @param cut null with every link up
     * @param othersGbps the line rate of the other members that stay lit
     * @param allowed the share of the capacity that traffic may fill; infinite if no room is promised
     */
    private record Moment(@Nullable String cut, double gbps, double othersGbps, boolean memberIsUp, double allowed) {
        double neededGbps() {
            return memberIsUp ? gbps / allowed - othersGbps : 0;
        }
    }

    private final String from;
    private final String to;
    private final double lineGbps;
    private final int members;
    private final List<Moment> states = new ArrayList<>();

    /** @param loadsGbps for each cut in turn, as {@link AfterCuts#loadsGbps}; empty where routers have no say */
    BundleRoom(
            Scenario scenario,
            Topology topology,
            ResolvedLightpath lit,
            List<ResolvedLightpath> bundle,
            Map<Outage, Map<List<Integer>, Double>> loadsGbps,
            double allowedAfterCut) {
        List<Integer> ends = AfterCuts.ends(topology, lit);
        from = topology.nodeId(ends.get(0));
        to = topology.nodeId(ends.get(1));
        lineGbps = lit.signal().lineGbps();
        members = bundle.size();
        List<ResolvedLightpath> others =
                bundle.stream().filter(each -> !each.id().equals(lit.id())).toList();
        states.add(new Moment(
                null,
                bundle.stream().mapToDouble(ResolvedLightpath::gbps).sum(),
                lineGbps(others.stream()),
                true,
                scenario.parameters().maxUtilisation()));
        loadsGbps.forEach((cut, loads) -> states.add(new Moment(
                cut.name(),
                loads.getOrDefault(ends, 0.0),
                lineGbps(others.stream().filter(each -> !cut.hits(topology, each.route()))),
                !cut.hits(topology, lit.route()),
                allowedAfterCut)));
    }

    /** The least line rate with which this member keeps its bundle within the caps. */
    double neededGbps() {
        return tightest().neededGbps();
    }

    boolean fits(double otherLineGbps) {
        return neededGbps() <= otherLineGbps + SLACK_GBPS;
    }

    /** What a line rate that does not {@link #fits fit} would do. */
    String shortfall(double otherLineGbps) {
        Moment state = tightest();
        String when = state.cut() == null ? "with every link up" : "after a cut of " + state.cut();
        double capacityGbps = state.othersGbps() + otherLineGbps;
        return capacityGbps == 0
                ? Text.number(Rounding.to(1, state.gbps())) + " Gb/s would need another way " + when
                : "the bundle from " + from + " to " + to + " would be at " + percent(state.gbps() / capacityGbps) + " "
                        + when + ", past the " + percent(state.allowed()) + " allowed";
    }

    LightpathExplanation.Bundle explanation(@Nullable String litFor) {
        Optional<Moment> worst = states.stream()
                .skip(1)
                .filter(state -> capacityGbps(state) > 0)
                .max(Comparator.comparingDouble(state -> state.gbps() / capacityGbps(state)))
                .filter(state -> load(state).utilisation() > load(states.get(0)).utilisation() + 1e-6);
        return new LightpathExplanation.Bundle(
                members,
                load(states.get(0)),
                worst.map(this::load).orElse(null),
                worst.map(Moment::cut).orElse(null),
                litFor);
    }

    private Moment tightest() {
        return Collections.max(states, Comparator.comparingDouble(Moment::neededGbps));
    }

    private BundleLoad load(Moment state) {
        return new BundleLoad(from, to, Rounding.to(3, state.gbps()), Rounding.to(3, capacityGbps(state)));
    }

    private double capacityGbps(Moment state) {
        return state.othersGbps() + (state.memberIsUp() ? lineGbps : 0);
    }

    private static double lineGbps(Stream<ResolvedLightpath> lightpaths) {
        return lightpaths.mapToDouble(each -> each.signal().lineGbps()).sum();
    }

    private static String percent(double share) {
        return Text.number(Math.ceil(1000 * share - 1e-6) / 10) + "%";
    }
}
