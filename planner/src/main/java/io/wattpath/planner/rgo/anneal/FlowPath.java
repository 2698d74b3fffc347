package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.Exclusion;
import org.jspecify.annotations.Nullable;

/** The chain of virtual links that a subflow rides, or the one that backs it up. */
final class FlowPath {
    static final VirtualLink[] NO_LEGS = {};

    final Subflow subflow;
    final double maxKm;
    VirtualLink[] legs = NO_LEGS;

    FlowPath(Subflow subflow, double maxKm) {
        this.subflow = subflow;
        this.maxKm = maxKm;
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

    /** Adds to an exclusion whatever this chain rules out for its partner. */
    Exclusion exclude(Exclusion exclusion) {
        for (VirtualLink leg : legs) {
            exclusion.add(
                    leg.route.fibres(), subflow.request.protection(), subflow.request.from(), subflow.request.to());
        }
        return exclusion;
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
