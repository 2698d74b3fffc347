package io.wattpath.planner.change;

import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Flow;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A demand on its way from one set of chains to another. It switches them all at once. */
final class Move extends Task {
    private final String demand;
    private final double wantedGbps;
    private final Map<List<Channel>, Leg> legs = new LinkedHashMap<>();
    private double flowedGbps;
    private double carriedGbps;

    Move(String demand, double wantedGbps) {
        this.demand = demand;
        this.wantedGbps = wantedGbps;
    }

    /** Adds a flow of the earlier or the later plan, whose lightpaths are {@code channels}. */
    void add(Flow flow, Map<String, Channel> channels, boolean before) {
        boolean flowed = false;
        for (List<String> chain : List.of(flow.lightpaths(), flow.backup())) {
            if (!chain.isEmpty() && channels.keySet().containsAll(chain)) {
                Leg leg = legs.computeIfAbsent(chain.stream().map(channels::get).toList(), key -> new Leg(this, key));
                leg.add(flow.gbps(), before);
                flowed |= before && leg.working();
            }
        }
        flowedGbps += flowed ? flow.gbps() : 0;
        carriedGbps += before ? 0 : flow.gbps();
    }

    /** Puts the traffic on its chains, and says whether there is anything to do. A new rate alone needs nothing. */
    boolean start() {
        boolean shifts = legs.values().stream().anyMatch(Leg::gains)
                && legs.values().stream().anyMatch(Leg::loses);
        boolean needed = shifts || losesTraffic() || legs.values().stream().anyMatch(Leg::comesOrGoes);
        legs.values().forEach(leg -> leg.start(needed && wantedGbps > 0));
        return needed;
    }

    @Override
    Optional<Task> obstacle() {
        Map<Channel, Double> moreGbps = new LinkedHashMap<>();
        Set<Channel> entered = new LinkedHashSet<>();
        for (Leg leg : legs.values()) {
            leg.channels().forEach(channel -> moreGbps.merge(channel, leg.afterGbps() - leg.nowGbps(), Double::sum));
            // A chain that stays but is cut must be restored before the others give up their traffic.
            if (leg.afterGbps() > leg.nowGbps() || (leg.afterGbps() > 0 && !leg.working())) {
                entered.addAll(leg.channels());
            }
        }
        return entered.stream()
                .map(channel -> channel.obstacleTo(this, moreGbps.getOrDefault(channel, 0.0)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    @Override
    boolean holds() {
        return legs.values().stream().anyMatch(leg -> leg.surplusGbps() > 0);
    }

    @Override
    double flowingGbps() {
        return legs.values().stream()
                .filter(Leg::working)
                .mapToDouble(Leg::surplusGbps)
                .sum();
    }

    @Override
    Change.Step giveWay() {
        String detail = "take " + list(Leg::surplusGbps, "off") + " until its new lightpaths have room";
        boolean interrupts = flowingGbps() > 0;
        legs.values().forEach(Leg::dropSurplus);
        return new Change.Step(Change.Action.MOVE_FLOW, demand, detail, interrupts);
    }

    @Override
    Change.Step perform() {
        legs.values().forEach(Leg::arrive);
        String detail = carriedGbps > 0 ? "carry " + list(Leg::afterGbps, "on") : "carry it no longer";
        return new Change.Step(Change.Action.MOVE_FLOW, demand, detail, losesTraffic());
    }

    /** Whether traffic that flowed, and is still wanted, is blocked from now on. */
    private boolean losesTraffic() {
        return carriedGbps < Math.min(flowedGbps, wantedGbps) - Tolerance.GBPS;
    }

    private String list(ToDoubleFunction<Leg> gbps, String preposition) {
        return legs.values().stream()
                .filter(leg -> gbps.applyAsDouble(leg) > 0)
                .map(leg -> Text.number(gbps.applyAsDouble(leg)) + " Gb/s " + preposition + " " + leg.describe())
                .collect(Collectors.joining(", "));
    }
}
