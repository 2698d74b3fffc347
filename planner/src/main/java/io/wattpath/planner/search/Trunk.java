package io.wattpath.planner.search;

import io.wattpath.planner.sizing.Route;
import java.util.ArrayList;
import java.util.List;

/** All the traffic on one route, on as many transponders as it needs. Only {@link State} changes it. */
final class Trunk {
    final int from;
    final int to;
    final List<Strand> riders = new ArrayList<>();
    Route route;
    Fit fit = Fit.NONE;
    double gbps;
    double backGbps;

    /** Whether it keeps a transponder even with no riders, to see who comes. */
    boolean held;

    /** The move during which no traffic may be put on it. */
    long closedIn = -1;

    /** Its place in the state's list of trunks. */
    int index;

    Trunk(Route route) {
        this.route = route;
        from = route.from();
        to = route.to();
    }

    int otherEnd(int node) {
        return node == from ? to : from;
    }

    double totalGbps() {
        return gbps + backGbps;
    }

    /** The slot of one of its channels. */
    double channelGhz() {
        return fit.slotGhz() / Math.max(1, fit.count());
    }
}
