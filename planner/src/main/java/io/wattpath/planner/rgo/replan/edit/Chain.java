package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Topology;
import java.util.List;

/** The working or backup lightpaths of one flow; with no legs, traffic that is not carried. Compared by identity. */
public final class Chain {
    public final Demand demand;
    public final double gbps;
    final List<EditableLightpath> legs;
    final int from;
    final int to;

    /** How much longer it may get. */
    final double slackKm;

    /** Whether protection or a required route keeps it to the links that it has. */
    final boolean keepsLinks;

    /** One place in a chain. */
    public record Leg(Chain chain, int index) {}

    Chain(
            Demand demand,
            double gbps,
            List<EditableLightpath> legs,
            Topology topology,
            double maxKm,
            boolean keepsLinks) {
        this.demand = demand;
        this.gbps = gbps;
        this.legs = legs;
        this.keepsLinks = keepsLinks;
        from = topology.node(demand.from());
        to = topology.node(demand.to());
        slackKm = Math.max(0, maxKm - km(legs));
    }

    static double km(List<EditableLightpath> legs) {
        double km = 0;
        for (EditableLightpath leg : legs) {
            km += leg.km;
        }
        return km;
    }

    public static List<String> ids(List<EditableLightpath> legs) {
        return legs.stream().map(leg -> leg.id).toList();
    }
}
