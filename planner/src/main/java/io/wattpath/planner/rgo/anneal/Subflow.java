package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.RoutingRequest;
import org.jspecify.annotations.Nullable;

/** A piece of a demand, at most one transponder's worth, that moves as a whole. It is blocked while it has no legs. */
final class Subflow {
    final RoutingRequest request;
    final double gbps;
    final FlowPath working;
    final @Nullable FlowPath backup;

    /** What a lightpath of its own takes on its shortest route. */
    final double aloneW;

    final double aloneGhz;

    /** Where it is groomed in the lit plan, as {@link FlowPath#stops()} gives it; 0 if it is not lit. */
    long litStops;

    /** The move that last took it up or laid it down, and whether it was carried before that move. */
    long touchedIn = -1;

    boolean wasCarried;

    Subflow(RoutingRequest request, double gbps, double aloneW, double aloneGhz) {
        this.request = request;
        this.gbps = gbps;
        this.aloneW = aloneW;
        this.aloneGhz = aloneGhz;
        working = new FlowPath(this, request.maxKm());
        backup = request.protection().hasBackup() ? new FlowPath(this, request.maxBackupKm()) : null;
    }

    boolean carried() {
        return working.legs.length > 0;
    }
}
