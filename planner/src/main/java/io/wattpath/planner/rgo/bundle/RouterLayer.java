package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.routers.Outages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The routers on top of some {@link Bundles}: it judges them, and says what a move means for them. For one thread. */
abstract sealed class RouterLayer permits IgpLayer, TunnelLayer {
    /** A bypass replaces at most so many legs. */
    private static final int MOST_LEGS = 4;

    final Bundles bundles;
    final OfferedTraffic offer;
    final Outages outages;

    /** A lightpath's line rate for each Gb/s that it may carry with every link up. */
    final double lineRate;

    RouterLayer(Bundles bundles, OfferedTraffic offer) {
        this.bundles = bundles;
        this.offer = offer;
        outages = bundles.inventory.outages;
        lineRate = 1 / offer.problem.parameters().maxUtilisation();
    }

    static RouterLayer of(Bundles bundles, OfferedTraffic offer) {
        return offer.problem.parameters().igp() ? new IgpLayer(bundles, offer) : new TunnelLayer(bundles, offer);
    }

    /**
     * Judges the bundles as they are, and may size them. Null as soon as their total is known to pass a limit; otherwise
     * they are the accepted state from now on.
     *
     * @param penaltyW for each Gb/s that a cut leaves without room
     */
    abstract @Nullable Score score(double limitW, double penaltyW);

    final Score score() {
        return Objects.requireNonNull(score(Double.POSITIVE_INFINITY, 0));
    }

    /** Lights a first guess, in place of whatever is lit. */
    abstract void start();

    /** Lights whatever the traffic lacks, as far as there is room, with little regard for watts. */
    abstract void mend(Monitor monitor);

    /** From now on, counts only what each cut lacks beyond what it does now. */
    abstract void tolerate();

    /** One step up for a trunk. These return false if they changed nothing. */
    abstract boolean add(Trunk trunk);

    /** One step down. */
    abstract boolean remove(Trunk trunk);

    /** A trunk's traffic has got another way. */
    abstract boolean relieve(Trunk trunk);

    /** Whether a search must choose the size of each trunk, or only which trunks there are. */
    abstract boolean leavesSizesOpen();

    /** The free traffic of the accepted state with every link up, on trunks. */
    abstract List<PlannedFlow<Ride>> flows();

    abstract double transitGbps();

    /** In steps of about the same time each. */
    abstract long work();

    final double transitW() {
        return transitGbps() * offer.problem.physics().groomingWPerGbps();
    }

    /** The runs of legs that one lightpath could replace, by how much transit that would save, most first. */
    final List<List<List<Integer>>> stretches() {
        Map<List<List<Integer>>, Double> savedGbps = new LinkedHashMap<>();
        for (PlannedFlow<Ride> flow : flows()) {
            List<List<Integer>> legs = flow.working().stream().map(Ride::route).toList();
            for (int first = 0; first < legs.size(); first++) {
                for (int end = first + 2; end <= Math.min(legs.size(), first + MOST_LEGS); end++) {
                    savedGbps.merge(legs.subList(first, end), flow.gbps(), Double::sum);
                }
            }
        }
        double fullGbps = offer.problem.physics().transponder().capacityGbps();
        savedGbps.replaceAll(
                (legs, gbps) -> (legs.size() - 1) * (leavesSizesOpen() ? Math.min(gbps, fullGbps) + gbps / 100 : gbps));
        return savedGbps.entrySet().stream()
                .sorted(Map.Entry.<List<List<Integer>>, Double>comparingByValue()
                        .reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
