package io.wattpath.planner.search;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.routing.Exclusion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A state with the tools that every move uses, and the random numbers that drive them. */
final class Workbench {
    private static final Comparator<Part> LARGEST_FIRST = (a, b) -> Double.compare(b.gbps, a.gbps);

    final State state;
    final Router router;
    final Inserter inserter;
    final SplittableRandom random;

    Workbench(State state, SplittableRandom random) {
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

    /** Mostly the largest first, since small parts fit in anywhere; sometimes at random. */
    void order(List<Part> parts) {
        shuffle(parts);
        if (chance(0.7)) {
            parts.sort(LARGEST_FIRST);
        }
    }

    <T> void shuffle(List<T> items) {
        for (int i = items.size() - 1; i > 0; i--) {
            Collections.swap(items, i, random.nextInt(i + 1));
        }
    }

    /** Takes a part off the network and adds it to a list, unless it is off already. */
    void lift(Part part, List<Part> lifted) {
        if (part.carried()) {
            state.lift(part);
            lifted.add(part);
        }
    }

    void liftRiders(Trunk trunk, List<Part> lifted) {
        while (!trunk.riders.isEmpty()) {
            lift(trunk.riders.get(trunk.riders.size() - 1).part, lifted);
        }
    }

    /** The cheapest route for a trunk that keeps every rider within its length cap and apart from its partner. */
    int @Nullable [] routeFor(Trunk trunk, double channelGhz, double slotGhz, double wakeShare) {
        double maxKm = Double.POSITIVE_INFINITY;
        Exclusion exclusion = null;
        state.work += trunk.riders.size() / 2;
        for (Strand rider : trunk.riders) {
            if (Double.isFinite(rider.maxKm)) {
                maxKm = Math.min(maxKm, rider.maxKm - rider.km() + trunk.route.km());
            }
            Strand partner = rider.partner();
            if (partner != null) {
                exclusion = partner.exclude(exclusion != null ? exclusion : new Exclusion(state.terrain.topology));
            }
        }
        double neededGhz = state.fitter.spectrum() == null ? slotGhz : channelGhz;
        return router.find(new Router.Query(
                trunk.from, trunk.to, trunk.totalGbps(), neededGhz, maxKm, exclusion, wakeShare, true));
    }

    /** Moves a trunk to its cheapest route. After a failure the caller rolls back. */
    boolean reroute(Trunk trunk, double wakeShare) {
        Fit fit = trunk.fit;
        state.suspend(trunk);
        return resume(trunk, fit, wakeShare);
    }

    /** Lays a suspended trunk, which had the given fit, on its cheapest route. */
    boolean resume(Trunk trunk, Fit before, double wakeShare) {
        int[] fibres = routeFor(trunk, before.slotGhz() / Math.max(1, before.count()), before.slotGhz(), wakeShare);
        return fibres != null && state.reroute(trunk, state.sizing.route(fibres));
    }

    /** The trunks on any lane that passes a test. */
    List<Trunk> trunksOn(IntPredicate lanes) {
        List<Trunk> found = new ArrayList<>();
        Topology topology = state.terrain.topology;
        state.work += state.trunks.size();
        for (Trunk trunk : state.trunks) {
            for (int fibre : trunk.route.fibres()) {
                if (lanes.test(topology.lane(fibre)) && trunk.fit.count() > 0) {
                    found.add(trunk);
                    break;
                }
            }
        }
        return found;
    }
}
