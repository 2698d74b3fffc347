package io.wattpath.planner.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan against baselines that keep the same rules and carry the same traffic.
 *
 * @param shortest what shortest-path routing with no grooming draws; its amplifiers sleep if the plan's may
 * @param saved that baseline less this plan, by part; a part may be negative
 * @param percent NaN, and absent from files, if that baseline cannot carry what the plan does
 * @param shortestBlockedGbps what of the offered traffic that baseline leaves out
 * @param estimated its transponders are priced with no neighbours, which can only understate its watts
 * @param amplifiersOn this plan against each baseline with every amplifier on, as operators run them
 * @param sleepW what switching off the amplifiers of the plan's unused fibres saves beyond that
 * @param baseline null for shortest paths. Where routers have a say it is {@code hop-by-hop}, and all that is said of shortest paths here is then of a bundle on every link under IGP routing, sized for the same cuts
 */
public record Saving(
        Power shortest,
        Power saved,
        double percent,
        double shortestBlockedGbps,
        boolean estimated,
        List<Comparison> amplifiersOn,
        @Nullable Double sleepW,
        @Nullable String baseline) {
    /**
     * The saving against one baseline. The nullable figures are null unless it carries all that the plan does.
     *
     * @param baseline {@code shortest}, or {@code hop-by-hop}: a router at every node, and no lightpath past one
     * @param unservedGbps what it cannot carry of the plan's traffic
     * @param percent of all the baseline's watts
     * @param changeablePercent of those that a plan can change: all but amplifiers, pinned lightpaths and standby
     */
    public record Comparison(
            String baseline,
            double baselineW,
            double unservedGbps,
            boolean estimated,
            @Nullable Double savedW,
            @Nullable Double percent,
            @Nullable Double changeablePercent) {}

    public Saving {
        amplifiersOn = List.copyOf(amplifiersOn);
    }

    public Saving(Power shortest, Power saved, double percent, double shortestBlockedGbps, boolean estimated) {
        this(shortest, saved, percent, shortestBlockedGbps, estimated, List.of(), null);
    }

    public Saving(
            Power shortest,
            Power saved,
            double percent,
            double shortestBlockedGbps,
            boolean estimated,
            List<Comparison> amplifiersOn,
            @Nullable Double sleepW) {
        this(shortest, saved, percent, shortestBlockedGbps, estimated, amplifiersOn, sleepW, null);
    }

    /** Whether shortest paths carry the same traffic as the plan, so that {@code saved} is a saving. */
    public boolean comparable() {
        return !Double.isNaN(percent);
    }
}
