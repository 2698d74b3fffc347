package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.rgo.routing.Exclusion;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A state with the tools that every move uses, and the random numbers that drive them. */
final class MoveContext {
    private static final Comparator<Subflow> LARGEST_FIRST = (a, b) -> Double.compare(b.gbps, a.gbps);

    final SearchState state;
    final Router router;
    final Inserter inserter;
    final SplittableRandom random;

    MoveContext(SearchState state, SplittableRandom random) {
        this.state = state;
        this.random = random;
        router = new Router(state);
        inserter = new Inserter(state, router);
    }

    <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Mostly the largest first, since small subflows fit in anywhere; sometimes at random. */
    void order(List<Subflow> subflows) {
        shuffle(subflows);
        if (chance(0.7)) {
            subflows.sort(LARGEST_FIRST);
        }
    }

    <T> void shuffle(List<T> items) {
        for (int i = items.size() - 1; i > 0; i--) {
            Collections.swap(items, i, random.nextInt(i + 1));
        }
    }

    /** Takes a subflow off the network and adds it to a list, unless it is off already. */
    void lift(Subflow subflow, List<Subflow> lifted) {
        if (subflow.carried()) {
            state.lift(subflow);
            lifted.add(subflow);
        }
    }

    void liftPaths(VirtualLink virtualLink, List<Subflow> lifted) {
        while (!virtualLink.paths.isEmpty()) {
            lift(virtualLink.paths.get(virtualLink.paths.size() - 1).subflow, lifted);
        }
    }

    /** The cheapest route for a virtual link that keeps every flow path within its limits; null if none is found. */
    int @Nullable [] routeFor(VirtualLink virtualLink, double lightpathGhz, double slotGhz, double wakeShare) {
        double maxKm = Double.POSITIVE_INFINITY;
        Exclusion exclusion = null;
        state.work += virtualLink.paths.size() / 2;
        for (FlowPath path : virtualLink.paths) {
            if (Double.isFinite(path.maxKm)) {
                maxKm = Math.min(maxKm, path.maxKm - path.km() + virtualLink.route.km());
            }
            exclusion = state.separations.addTo(exclusion, path, false);
        }
        double neededGhz = state.fitter.spectrum() == null ? slotGhz : lightpathGhz;
        int[] fibres = router.find(new Router.Query(
                virtualLink.from,
                virtualLink.to,
                virtualLink.totalGbps(),
                neededGhz,
                maxKm,
                exclusion,
                wakeShare,
                true));
        for (int i = 0; fibres != null && i < virtualLink.paths.size(); i++) {
            FlowPath path = virtualLink.paths.get(i);
            if (!path.limits.via().isEmpty()
                    && !path.passes(
                            state.network.topology, path.legs, leg -> leg == virtualLink ? fibres : leg.fibres())) {
                return null;
            }
        }
        return fibres;
    }

    /** Moves a virtual link to its cheapest route. After a failure the caller rolls back. */
    boolean reroute(VirtualLink virtualLink, double wakeShare) {
        Fit fit = virtualLink.fit;
        state.suspend(virtualLink);
        return resume(virtualLink, fit, wakeShare);
    }

    /** Lays a suspended virtual link, which had the given fit, on its cheapest route. */
    boolean resume(VirtualLink virtualLink, Fit before, double wakeShare) {
        int[] fibres =
                routeFor(virtualLink, before.slotGhz() / Math.max(1, before.count()), before.slotGhz(), wakeShare);
        boolean wasUneven = virtualLink.route.isUneven();
        if (fibres == null || !state.reroute(virtualLink, state.sizing.route(fibres))) {
            return false;
        }
        // The route was sought one way, and traffic the other way may find it longer.
        return !(wasUneven || virtualLink.route.isUneven())
                || virtualLink.paths.stream().allMatch(path -> path.km() <= path.maxKm);
    }
}
