package io.wattpath.planner.search;

import io.wattpath.planner.routing.Exclusion;
import org.jspecify.annotations.Nullable;

/** The chain of trunks that a part rides, or the one that backs it up. */
final class Strand {
    static final Trunk[] NO_LEGS = {};

    final Part part;
    final double maxKm;
    Trunk[] legs = NO_LEGS;

    Strand(Part part, double maxKm) {
        this.part = part;
        this.maxKm = maxKm;
    }

    /** The other chain of a protected part. */
    @Nullable
    Strand partner() {
        return this == part.working ? part.backup : part.working;
    }

    double km() {
        double km = 0;
        for (Trunk leg : legs) {
            km += leg.route.km();
        }
        return km;
    }

    /** Adds to an exclusion whatever this chain rules out for its partner. */
    Exclusion exclude(Exclusion exclusion) {
        for (Trunk leg : legs) {
            exclusion.add(leg.route.fibres(), part.need.protection(), part.need.from(), part.need.to());
        }
        return exclusion;
    }

    /** A fingerprint of the nodes at which it changes trunk; never 0. */
    long stops() {
        long fingerprint = 1;
        for (Trunk leg : legs) {
            fingerprint = fingerprint * 4099 + leg.from + leg.to;
        }
        return fingerprint << 1 | 1;
    }
}
