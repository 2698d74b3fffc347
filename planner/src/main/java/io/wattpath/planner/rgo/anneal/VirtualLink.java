package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.estimate.Route;
import java.util.ArrayList;
import java.util.List;

/** All the traffic on one route, on as many transponders as it needs. Only {@link SearchState} changes it. */
final class VirtualLink {
    final int from;
    final int to;
    final List<FlowPath> paths = new ArrayList<>();
    Route route;
    Fit fit = Fit.NONE;
    double gbps;
    double backGbps;

    /** What the pinned lightpaths on its route carry. If it has any, it keeps that route and stays even when empty. */
    double pinnedGbps;

    /** Whether it keeps a transponder even with no flow paths, to see who comes. */
    boolean held;

    /** The move during which no traffic may be put on it. */
    long closedIn = -1;

    /** Its place in the state's list of virtual links. */
    int index;

    /** The sum of its fibres' {@link SearchNetwork#reaches}. */
    double reach;

    /** Where {@link LinksBySection} has it, and whether that may be out of date. */
    int filedIndex = -1;

    int[] filedFibres;
    boolean noted;

    VirtualLink(Route route) {
        this.route = route;
        filedFibres = route.fibres();
        from = route.from();
        to = route.to();
    }

    int[] fibres() {
        return route.fibres();
    }

    int otherEnd(int node) {
        return node == from ? to : from;
    }

    double totalGbps() {
        return gbps + backGbps;
    }

    /** The slot of one of its lightpaths. */
    double lightpathGhz() {
        return fit.slotGhz() / Math.max(1, fit.count());
    }
}
