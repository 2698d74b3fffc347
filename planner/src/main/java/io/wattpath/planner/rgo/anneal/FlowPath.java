package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.RouteLimits;
import io.wattpath.planner.rgo.routing.Separation;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The chain of virtual links that a subflow rides, or the one that backs it up. */
final class FlowPath {
    static final VirtualLink[] NO_LEGS = {};

    final Subflow subflow;
    final RouteLimits limits;
    final double maxKm;
    VirtualLink[] legs = NO_LEGS;

    FlowPath(Subflow subflow, RouteLimits limits) {
        this.subflow = subflow;
        this.limits = limits;
        maxKm = limits.maxKm();
    }

    /** The other chain of a protected subflow. */
    @Nullable
    FlowPath partner() {
        return this == subflow.working ? subflow.backup : subflow.working;
    }

    double km() {
        double km = 0;
        int node = subflow.request.from();
        for (VirtualLink leg : legs) {
            km += leg.route.kmFrom(node);
            node = leg.otherEnd(node);
        }
        return km;
    }

    /** Adds to an exclusion whatever this chain rules out for a route that must stay apart from it. */
    void exclude(Exclusion exclusion, Separation separation) {
        for (VirtualLink leg : legs) {
            exclusion.add(leg.route.fibres(), separation);
        }
    }

    /** Whether a chain would pass the sites that this path must, with each leg on the fibres given for it. */
    boolean passes(Topology topology, VirtualLink[] chain, Function<VirtualLink, int[]> fibresOf) {
        return limits.via().isEmpty() || limits.passes(topology, route(limits.from(), chain, fibresOf));
    }

    /** Its fibres, from the source. */
    int[] route() {
        return route(limits.from(), legs, VirtualLink::fibres);
    }

    static int[] route(int source, VirtualLink[] chain, Function<VirtualLink, int[]> fibresOf) {
        IntStream.Builder route = IntStream.builder();
        int node = source;
        for (VirtualLink leg : chain) {
            int[] fibres = fibresOf.apply(leg);
            IntStream.of(node == leg.from ? fibres : Topology.reversed(fibres)).forEach(route);
            node = leg.otherEnd(node);
        }
        return route.build().toArray();
    }

    /** A fingerprint of the nodes at which it changes virtual link; never 0. */
    long stops() {
        long fingerprint = 1;
        for (VirtualLink leg : legs) {
            fingerprint = fingerprint * 4099 + leg.from + leg.to;
        }
        return fingerprint << 1 | 1;
    }
}
