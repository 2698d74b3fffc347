package io.wattpath.planner.network;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One-way traffic between two nodes.
 *
 * @param protection its own; with none, that of the parameters holds
 * @param declinesProtection whether it wants none even if the parameters name some
 * @param priority when not everything fits, lower numbers are blocked first; 0 unless set
 */
public record Demand(
        String id,
        String from,
        String to,
        double gbps,
        @Nullable Double maxDelayMs,
        Protection protection,
        int priority,
        RequiredRoute requiredRoute,
        boolean declinesProtection) {
    /** Propagation delay in fibre. */
    public static final double DELAY_MS_PER_KM = 0.005;

    public Demand {
        Problems problems = new Problems()
                .name("id", id)
                .range("gbps", gbps, 0, Limits.DEMAND_GBPS)
                .range("maxDelayMs", maxDelayMs, 0, 1e6);
        if (from.equals(to)) {
            problems.add("to", "a demand cannot lead from \"" + from + "\" to itself");
        }
        requiredRoute.check(problems, id, from, to);
        problems.throwIfAny();
        declinesProtection &= protection == Protection.NONE;
    }

    public Demand(
            String id,
            String from,
            String to,
            double gbps,
            @Nullable Double maxDelayMs,
            Protection protection,
            int priority,
            RequiredRoute requiredRoute) {
        this(id, from, to, gbps, maxDelayMs, protection, priority, requiredRoute, false);
    }

    /** A demand that may take any route. */
    public Demand(
            String id,
            String from,
            String to,
            double gbps,
            @Nullable Double maxDelayMs,
            Protection protection,
            int priority) {
        this(id, from, to, gbps, maxDelayMs, protection, priority, RequiredRoute.NONE);
    }

    public static Demand of(String from, String to, double gbps) {
        return of(defaultId(from, to), from, to, gbps);
    }

    public static Demand of(String id, String from, String to, double gbps) {
        return new Demand(id, from, to, gbps, null, Protection.NONE, 0);
    }

    public static String defaultId(String from, String to) {
        return from + ">" + to;
    }

    /** The sites that its route is asked to pass, in order: its source, those of {@code via}, and its target. */
    public List<String> requiredSites() {
        return Stream.of(Stream.of(from), requiredRoute.via().stream().map(RequiredRoute.Hop::node), Stream.of(to))
                .flatMap(sites -> sites)
                .toList();
    }

    public Demand withGbps(double value) {
        return new Demand(id, from, to, value, maxDelayMs, protection, priority, requiredRoute, declinesProtection);
    }

    public Demand withMaxDelayMs(@Nullable Double value) {
        return new Demand(id, from, to, gbps, value, protection, priority, requiredRoute, declinesProtection);
    }

    public Demand withProtection(Protection value) {
        return new Demand(id, from, to, gbps, maxDelayMs, value, priority, requiredRoute);
    }

    /** With no protection, whatever the parameters say. */
    public Demand decliningProtection() {
        return new Demand(id, from, to, gbps, maxDelayMs, Protection.NONE, priority, requiredRoute, true);
    }

    public Demand withPriority(int value) {
        return new Demand(id, from, to, gbps, maxDelayMs, protection, value, requiredRoute, declinesProtection);
    }

    public Demand withRequiredRoute(RequiredRoute value) {
        return new Demand(id, from, to, gbps, maxDelayMs, protection, priority, value, declinesProtection);
    }
}
