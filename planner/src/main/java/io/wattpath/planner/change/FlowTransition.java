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
final class FlowTransition extends Task {
    private final String demand;
    private final double wantedGbps;
    private final Map<List<LightpathTransition>, ChainLoad> legs = new LinkedHashMap<>();
    private double flowedGbps;
    private double carriedGbps;

    FlowTransition(String demand, double wantedGbps) {
        this.demand = demand;
        this.wantedGbps = wantedGbps;
    }

    /** Adds a flow of the earlier or the later plan, whose lightpaths are {@code channels}. */
    void add(Flow flow, Map<String, LightpathTransition> channels, boolean before) {
        boolean flowed = false;
        for (List<String> chain : List.of(flow.lightpaths(), flow.backup())) {
            if (!chain.isEmpty() && channels.keySet().containsAll(chain)) {
                ChainLoad leg = legs.computeIfAbsent(
                        chain.stream().map(channels::get).toList(), key -> new ChainLoad(this, key));
                leg.add(flow.gbps(), before);
                flowed |= before && leg.working();
            }
        }
        flowedGbps += flowed ? flow.gbps() : 0;
        carriedGbps += before ? 0 : flow.gbps();
    }

    /** Puts the traffic on its chains, and says whether there is anything to do. A new rate alone needs nothing. */
    boolean start() {
        boolean shifts = legs.values().stream().anyMatch(ChainLoad::gains)
                && legs.values().stream().anyMatch(ChainLoad::loses);
        boolean needed = shifts || losesTraffic() || legs.values().stream().anyMatch(ChainLoad::comesOrGoes);
        legs.values().forEach(leg -> leg.start(needed && wantedGbps > 0));
        return needed;
    }

    @Override
    Optional<Task> obstacle() {
        Map<LightpathTransition, Double> moreGbps = new LinkedHashMap<>();
        Set<LightpathTransition> entered = new LinkedHashSet<>();
        for (ChainLoad leg : legs.values()) {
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
                .filter(ChainLoad::working)
                .mapToDouble(ChainLoad::surplusGbps)
                .sum();
    }

    @Override
    Change.Step giveWay() {
        String detail = "take " + list(ChainLoad::surplusGbps, "off") + " until its new lightpaths have room";
        boolean interrupts = flowingGbps() > 0;
        legs.values().forEach(ChainLoad::dropSurplus);
        return new Change.Step(Change.Action.MOVE_FLOW, demand, detail, interrupts);
    }

    @Override
    Change.Step perform() {
        legs.values().forEach(ChainLoad::arrive);
        String detail = carriedGbps > 0 ? "carry " + list(ChainLoad::afterGbps, "on") : "carry it no longer";
        return new Change.Step(Change.Action.MOVE_FLOW, demand, detail, losesTraffic());
    }

    /** Whether traffic that flowed, and is still wanted, is blocked from now on. */
    private boolean losesTraffic() {
        return carriedGbps < Math.min(flowedGbps, wantedGbps) - Tolerance.GBPS;
    }

    private String list(ToDoubleFunction<ChainLoad> gbps, String preposition) {
        return legs.values().stream()
                .filter(leg -> gbps.applyAsDouble(leg) > 0)
                .map(leg -> Text.number(gbps.applyAsDouble(leg)) + " Gb/s " + preposition + " " + leg.describe())
                .collect(Collectors.joining(", "));
    }
}
