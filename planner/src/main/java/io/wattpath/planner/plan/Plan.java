package io.wattpath.planner.plan;

import io.wattpath.planner.network.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to light. The planner fills in every part but {@code revision}, which the pipeline adds, and {@code change},
 * which needs an earlier plan. A plan made by another tool may lack any nullable part, and {@code fibres}.
 *
 * @param parameters those that the plan was made under
 * @param awake the fibres whose amplifiers stay on with no lightpath, to be ready for a cut
 * @param reroutes with tunnels, the way round each cut for the demands that are rerouted
 */
public record Plan(
        @Nullable Long revision,
        @Nullable Origin origin,
        @Nullable Parameters parameters,
        Power power,
        @Nullable Saving saving,
        @Nullable Bounds bounds,
        @Nullable Statistics statistics,
        List<Lightpath> lightpaths,
        List<Flow> flows,
        List<Blocked> blocked,
        List<FibreUse> fibres,
        @Nullable Change change,
        List<AwakeFibre> awake,
        List<Reroute> reroutes) {
    /**
     * How a plan was made.
     *
     * @param lastLightpath the highest number given to a lightpath so far, so that no later plan uses an id again
     * @param failedSolves convex programs that ended in numerical failure, or null if none did. The plan is valid all
     *     the same, but may draw more, have less margin or block more than it need
     */
    public record Origin(
            String network,
            String strategy,
            String effort,
            long seed,
            long lastLightpath,
            @Nullable Integer failedSolves) {
        public Origin(String network, String strategy, String effort, long seed, long lastLightpath) {
            this(network, strategy, effort, seed, lastLightpath, null);
        }
    }

    public Plan {
        lightpaths = List.copyOf(lightpaths);
        flows = List.copyOf(flows);
        blocked = List.copyOf(blocked);
        fibres = List.copyOf(fibres);
        awake = List.copyOf(awake);
        reroutes = List.copyOf(reroutes);
    }

    /** A plan with no detours. */
    public Plan(
            @Nullable Long revision,
            @Nullable Origin origin,
            @Nullable Parameters parameters,
            Power power,
            @Nullable Saving saving,
            @Nullable Bounds bounds,
            @Nullable Statistics statistics,
            List<Lightpath> lightpaths,
            List<Flow> flows,
            List<Blocked> blocked,
            List<FibreUse> fibres,
            @Nullable Change change,
            List<AwakeFibre> awake) {
        this(
                revision,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                change,
                awake,
                List.of());
    }

    /** A plan that keeps no idle fibre awake. */
    public Plan(
            @Nullable Long revision,
            @Nullable Origin origin,
            @Nullable Parameters parameters,
            Power power,
            @Nullable Saving saving,
            @Nullable Bounds bounds,
            @Nullable Statistics statistics,
            List<Lightpath> lightpaths,
            List<Flow> flows,
            List<Blocked> blocked,
            List<FibreUse> fibres,
            @Nullable Change change) {
        this(
                revision,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                change,
                List.of());
    }

    /** Protected traffic that is carried, but has no backup for now, or no room in some cut. */
    public double unprotectedGbps() {
        return flows.stream()
                .filter(flow -> flow.unprotected() != null)
                .mapToDouble(Flow::gbps)
                .sum();
    }

    public double blockedGbps() {
        return blocked.stream().mapToDouble(Blocked::gbps).sum();
    }

    public Plan withRevision(@Nullable Long value) {
        return new Plan(
                value,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                change,
                awake,
                reroutes);
    }

    public Plan withChange(@Nullable Change value) {
        return new Plan(
                revision,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                value,
                awake,
                reroutes);
    }

    public Plan withAppraisal(Origin newOrigin, Saving newSaving, Bounds newBounds) {
        return new Plan(
                revision,
                newOrigin,
                parameters,
                power,
                newSaving,
                newBounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                change,
                awake,
                reroutes);
    }

    public Plan withBlocked(List<Blocked> value) {
        return new Plan(
                revision,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                value,
                fibres,
                change,
                awake,
                reroutes);
    }

    public Plan withReroutes(List<Reroute> value) {
        return new Plan(
                revision,
                origin,
                parameters,
                power,
                saving,
                bounds,
                statistics,
                lightpaths,
                flows,
                blocked,
                fibres,
                change,
                awake,
                value);
    }
}
