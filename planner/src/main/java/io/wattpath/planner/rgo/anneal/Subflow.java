package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.Service;
import org.jspecify.annotations.Nullable;

/** A piece of a demand, at most one transponder's worth, that moves as a whole. It is blocked while it has no legs. */
final class Subflow {
    final RoutingRequest request;
    final Service service;
    final double gbps;
    final FlowPath working;
    final @Nullable FlowPath backup;

    /** What a lightpath of its own takes on its shortest route. */
    final double aloneW;

    final double aloneGhz;

    /** Where it is groomed in the lit plan, as {@link FlowPath#stops()} gives it; 0 if it is not lit. */
    long litStops;

    /** Whether it is lit with no backup to fall back on, so that no saving may disturb it. */
    boolean fragile;

    Subflow(RoutingRequest request, Service service, double gbps, double aloneW, double aloneGhz) {
        this.request = request;
        this.service = service;
        this.gbps = gbps;
        this.aloneW = aloneW;
        this.aloneGhz = aloneGhz;
        working = new FlowPath(this, service.working());
        backup = service.backup() == null ? null : new FlowPath(this, service.backup());
    }

    boolean carried() {
        return working.legs.length > 0;
    }

    boolean unprotected() {
        return backup == null && request.protection().hasBackup();
    }

    /** The legs of its backup, if it has one. */
    VirtualLink[] backupLegs() {
        return backup == null ? FlowPath.NO_LEGS : backup.legs;
    }
}
