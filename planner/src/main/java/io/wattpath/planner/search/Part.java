package io.wattpath.planner.search;

import io.wattpath.planner.routing.Need;
import org.jspecify.annotations.Nullable;

/** A piece of a demand, at most one transponder's worth, that moves as a whole. It is blocked while it has no legs. */
final class Part {
    final Need need;
    final double gbps;
    final Strand working;
    final @Nullable Strand backup;

    /** What a lightpath of its own takes on its shortest route. */
    final double aloneW;

    final double aloneGhz;

    /** Where it is groomed in the lit plan, as {@link Strand#stops()} gives it; 0 if it is not lit. */
    long litStops;

    /** The move that last took it up or laid it down, and whether it was carried before that move. */
    long touchedIn = -1;

    boolean wasCarried;

    Part(Need need, double gbps, double aloneW, double aloneGhz) {
        this.need = need;
        this.gbps = gbps;
        this.aloneW = aloneW;
        this.aloneGhz = aloneGhz;
        working = new Strand(this, need.maxKm());
        backup = need.protection().hasBackup() ? new Strand(this, need.maxBackupKm()) : null;
    }

    boolean carried() {
        return working.legs.length > 0;
    }
}
