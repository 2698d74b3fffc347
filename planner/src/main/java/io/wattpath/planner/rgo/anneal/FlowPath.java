package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.Exclusion;
import org.jspecify.annotations.Nullable;

/** The chain of virtual links that a part rides, or the one that backs it up. */
final class FlowPath {
    static final VirtualLink[] NO_LEGS = {};

    final DemandPart part;
    final double maxKm;
    VirtualLink[] legs = NO_LEGS;

    FlowPath(DemandPart part, double maxKm) {
        this.part = part;
        this.maxKm = maxKm;
    }

    /** The other chain of a protected part. */
    @Nullable
    FlowPath partner() {
        return this == part.working ? part.backup : part.working;
    }

    double km() {
        double km = 0;
        for (VirtualLink leg : legs) {
            km += leg.route.km();
        }
        return km;
    }

    /** Adds to an exclusion whatever this chain rules out for its partner. */
    Exclusion exclude(Exclusion exclusion) {
        for (VirtualLink leg : legs) {
            exclusion.add(leg.route.fibres(), part.request.protection(), part.request.from(), part.request.to());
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
